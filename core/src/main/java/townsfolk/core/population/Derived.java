package townsfolk.core.population;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;

/** The columns that follow from who lives with whom. Tables and rules name them like any other. */
public final class Derived {
    public static final Attribute CHILDREN = Attribute.range("children", 0, 1000);
    public static final Attribute OTHERS = Attribute.range("others", 0, 1000);
    /** The members whose role is not child. */
    public static final Attribute ADULTS = Attribute.range("adults", 0, 1000);
    /** Partners or lone parent, and children. */
    public static final Attribute FAMILY_SIZE = Attribute.range("family_size", 0, 1000);

    public static final Attribute COUPLE = Attribute.of("couple", List.of("mixed", "men", "women"));
    /** In a mixed couple, his age less hers. */
    public static final Attribute AGE_GAP = Attribute.range("age_gap", -120, 120);
    /** For a child, its mother's age less its own. */
    public static final Attribute MOTHER_GAP = Attribute.range("mother_gap", -120, 120);

    public static final Attribute FATHER_GAP = Attribute.range("father_gap", -120, 120);

    /** For a child, the years to its next older sibling. */
    public static final Attribute SIBLING_GAP = Attribute.range("sibling_gap", 0, 120);

    /** For a child, the younger parent's age less its own. */
    public static final Attribute PARENT_GAP = Attribute.range("parent_gap", -120, 120);
    /** For a child, 1 if it is the oldest in the household, 2 if it is the next, and so on. */
    public static final Attribute BIRTH_ORDER = Attribute.range("birth_order", 1, 1000);
    /** The age of the household's respondent less one's own. */
    public static final Attribute RESPONDENT_GAP = Attribute.range("respondent_gap", -120, 120);

    public static final String RESPONDENT = Relatives.RESPONDENT.name() + ".";
    public static final String HOUSEHOLD = "household.";
    public static final String HEAD = "head.";
    public static final String PARTNER = "partner.";

    /** Whose value a column holds, by the prefix of its name: that of {@code mother.age} is the mother's. */
    @Internal
    public enum Whose {
        HOUSEHOLD(Derived.HOUSEHOLD),
        HEAD(Derived.HEAD),
        PARTNER(Derived.PARTNER),
        OLDEST("oldest."),
        RESPONDENT(Derived.RESPONDENT),
        MOTHER("mother."),
        FATHER("father."),
        YOUNGER_PARENT("younger_parent."),
        OLDER_SIBLING("older_sibling."),
        OWN("");

        private final String prefix;

        Whose(String prefix) {
            this.prefix = prefix;
        }

        public static Whose of(String column) {
            return Stream.of(values())
                    .filter(whose -> column.startsWith(whose.prefix))
                    .findFirst()
                    .orElseThrow();
        }

        /** The name without its first prefix. */
        public static String rest(String column) {
            return column.substring(of(column).prefix.length());
        }

        public String column(String attribute) {
            return prefix + attribute;
        }
    }

    private static final Set<Whose> MEMBERS = Set.of(Whose.HEAD, Whose.PARTNER, Whose.OLDEST, Whose.RESPONDENT);
    private static final Set<Whose> KIN =
            Set.of(Whose.MOTHER, Whose.FATHER, Whose.YOUNGER_PARENT, Whose.OLDER_SIBLING, Whose.RESPONDENT);

    private final Population people;
    private @Nullable Relatives relatives;

    public Derived(Population people) {
        this.people = people;
    }

    public static List<Attribute> attributes(Unit unit) {
        return unit == Unit.PERSON
                ? List.of(MOTHER_GAP, FATHER_GAP, PARENT_GAP, SIBLING_GAP, BIRTH_ORDER, RESPONDENT_GAP)
                : List.of(CHILDREN, ADULTS, OTHERS, FAMILY_SIZE, COUPLE, AGE_GAP);
    }

    /** The attribute in a name such as {@code household.head.age}. */
    public static String attributeIn(String name) {
        return Whose.of(name) == Whose.OWN ? name : attributeIn(Whose.rest(name));
    }

    /** Whether the name means something for the unit, given the columns that persons and households have. */
    public static boolean exists(Unit unit, String name, Collection<String> persons, Collection<String> households) {
        if ((unit == Unit.PERSON ? persons : households).contains(name)) {
            return true;
        }
        boolean surveyed = name.startsWith(RESPONDENT) || name.equals(RESPONDENT_GAP.name());
        if (households.isEmpty() || (surveyed && !persons.contains(Relatives.RESPONDENT.name()))) {
            return false;
        }
        String rest = Whose.rest(name);
        if (name.startsWith(HOUSEHOLD)) {
            return exists(Unit.HOUSEHOLD, rest, persons, households);
        }
        if ((unit == Unit.PERSON ? KIN : MEMBERS).contains(Whose.of(name))) {
            return persons.contains(rest);
        }
        return attributes(unit).stream().anyMatch(attribute -> attribute.name().equals(name));
    }

    /** Whether this population has the named column, or all that it takes to derive it. */
    public boolean has(Unit unit, String name) {
        if (people.frame(unit).find(name).isPresent()) {
            return true;
        }
        if (name.startsWith(HOUSEHOLD)) {
            return people.isHoused() && has(Unit.HOUSEHOLD, Whose.rest(name));
        }
        List<String> persons = people.persons().names();
        boolean needsTraits = name.contains(".") || name.endsWith("_gap") || name.equals(COUPLE.name());
        return isCoded(people.persons(), Role.ATTRIBUTE)
                && (!needsTraits
                        || persons.containsAll(
                                List.of(people.traits().age(), people.traits().sex())))
                && exists(unit, name, persons, people.households().names());
    }

    /** Whether a frame has a built-in attribute in its own levels, as another tool's population need not. */
    public static boolean isCoded(Frame frame, Attribute builtIn) {
        return frame.find(builtIn.name()).orElse(null) instanceof Levels column
                && column.attribute().levels().equals(builtIn.levels());
    }

    /** A frame of the named columns, each of which {@link #exists}. */
    public Frame view(Unit unit, Collection<String> names) {
        return new Frame(
                people.frame(unit).size(),
                names.stream()
                        .distinct()
                        .map(name -> column(unit, name).named(name))
                        .toList());
    }

    /** Who is who in a housed population, found on first use. */
    public Relatives relatives() {
        if (relatives == null) {
            relatives = new Relatives(people);
        }
        return relatives;
    }

    private Column column(Unit unit, String name) {
        Optional<Column> own = people.frame(unit).find(name);
        if (own.isPresent()) {
            return own.get();
        }
        String rest = Whose.rest(name);
        if (name.startsWith(HOUSEHOLD)) {
            Column column = column(Unit.HOUSEHOLD, rest);
            return unit == Unit.PERSON ? column.select(people.householdOf()) : column;
        }
        int size = people.frame(unit).size();
        if (rest.equals(name)) {
            Attribute attribute = attributes(unit).stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("No column " + name));
            return Levels.of(attribute, size, codes(attribute, relatives()));
        }
        return column(Unit.PERSON, rest)
                .select(IntStream.range(0, size)
                        .map(relative(unit, name, relatives()))
                        .toArray());
    }

    private static IntUnaryOperator relative(Unit unit, String name, Relatives kin) {
        return switch (Whose.of(name)) {
            case HEAD -> kin::head;
            case PARTNER -> kin::partner;
            case OLDEST -> household -> kin.oldest(household, person -> true);
            case RESPONDENT -> row -> kin.respondent(unit == Unit.PERSON ? kin.household(row) : row);
            case YOUNGER_PARENT -> kin::youngerParent;
            case OLDER_SIBLING -> kin::olderSibling;
            case MOTHER -> child -> kin.parent(child, true);
            case FATHER -> child -> kin.parent(child, false);
            case HOUSEHOLD, OWN -> throw new IllegalArgumentException("No column " + name);
        };
    }

    private static IntUnaryOperator codes(Attribute attribute, Relatives kin) {
        return switch (attribute.name()) {
            case "children" -> household -> code(attribute, kin.count(household, Role.CHILD));
            case "adults" ->
                household -> code(attribute, kin.members().size(household) - kin.count(household, Role.CHILD));
            case "sibling_gap" -> gap(attribute, kin, kin::olderSibling);
            case "parent_gap" -> gap(attribute, kin, kin::youngerParent);
            case "respondent_gap" -> gap(attribute, kin, person -> kin.respondent(kin.household(person)));
            case "birth_order" ->
                child -> kin.has(child, Role.CHILD) ? code(attribute, kin.birthOrder(child)) : Levels.NONE;
            case "others" -> household -> code(attribute, kin.count(household, Role.OTHER));
            case "family_size" ->
                household -> code(
                        attribute,
                        kin.members().size(household)
                                - kin.count(household, Role.OTHER)
                                - kin.count(household, Role.SINGLE));
            case "couple" -> household -> couple(kin, kin.head(household), kin.partner(household));
            case "age_gap" ->
                household -> {
                    int head = kin.head(household);
                    int partner = kin.partner(household);
                    return couple(kin, head, partner) != 0
                            ? Levels.NONE
                            : code(attribute, (kin.age(head) - kin.age(partner)) * (kin.isFemale(head) ? -1 : 1));
                };
            default -> gap(attribute, kin, child -> kin.parent(child, attribute.equals(MOTHER_GAP)));
        };
    }

    private static IntUnaryOperator gap(Attribute range, Relatives kin, IntUnaryOperator relative) {
        return person -> {
            int other = relative.applyAsInt(person);
            return other < 0 ? Levels.NONE : code(range, kin.age(other) - kin.age(person));
        };
    }

    private static int couple(Relatives kin, int head, int partner) {
        if (partner < 0) {
            return Levels.NONE;
        }
        return kin.isFemale(head) != kin.isFemale(partner) ? 0 : kin.isFemale(head) ? 2 : 1;
    }

    /** The code of a number in a range, or of the nearer end. */
    public static int code(Attribute range, int number) {
        return Math.max(0, Math.min(range.size() - 1, number - range.number(0)));
    }
}
