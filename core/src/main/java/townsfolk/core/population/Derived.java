package townsfolk.core.population;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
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
        YOUNGEST("youngest."),
        // Not by way of Derived, whose own start needs this enum.
        RESPONDENT(Relatives.RESPONDENT.name() + "."),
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

    private static final String LIKE_KIN = "_like_kin";
    private static final Set<Whose> MEMBERS =
            Set.of(Whose.HEAD, Whose.PARTNER, Whose.OLDEST, Whose.YOUNGEST, Whose.RESPONDENT);
    private static final Set<Whose> KIN =
            Set.of(Whose.MOTHER, Whose.FATHER, Whose.YOUNGER_PARENT, Whose.OLDER_SIBLING, Whose.RESPONDENT);

    private final Population people;
    private final List<Formula> formulas;
    private @Nullable Relatives relatives;
    private @Nullable Buckets members;

    public Derived(Population people) {
        this(people, List.of());
    }

    /** A {@link #reader} takes these columns from their formulas, and not as they were last written. */
    @Internal
    public Derived(Population people, List<Formula> formulas) {
        this.people = people;
        this.formulas =
                formulas.stream().filter(formula -> !formula.isBuiltIn()).toList();
    }

    /** For a child or one of two partners, whether they have the same level as their parent or the other partner. */
    @Internal
    public static Attribute likeKin(String attribute) {
        return Formula.answers(attribute + LIKE_KIN);
    }

    /** Reads that answer where the row of each person's parent or partner is known, or is -1. */
    @Internal
    public static IntUnaryOperator sameAs(int[] models, Levels column) {
        return KinReaders.sameAs(person -> models[person], column::code);
    }

    private static Optional<String> resembled(Unit unit, String name) {
        return unit == Unit.PERSON && name.endsWith(LIKE_KIN)
                ? Optional.of(name.substring(0, name.length() - LIKE_KIN.length()))
                : Optional.empty();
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
        return resembled(unit, name).filter(persons::contains).isPresent()
                || attributes(unit).stream()
                        .anyMatch(attribute -> attribute.name().equals(name));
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
    public synchronized Relatives relatives() {
        if (relatives == null) {
            relatives = new Relatives(people);
        }
        return relatives;
    }

    /** The rows of each household's members. */
    @Internal
    public synchronized Buckets members() {
        if (members == null) {
            members = relatives == null ? people.members() : relatives.members();
        }
        return members;
    }

    /** Reads the code of a column that {@link #exists} from the population's columns as they are at that moment. */
    @Internal
    public IntUnaryOperator reader(Unit unit, String name) {
        Optional<Formula> formula = formula(unit, name);
        if (formula.isPresent()) {
            return formula.get().reader().apply(this);
        }
        if (people.frame(unit).find(name).isPresent()) {
            return people.frame(unit).levels(name)::code;
        }
        if (Whose.of(name) != Whose.OWN) {
            IntUnaryOperator rows = rows(unit, name);
            IntUnaryOperator codes = reader(owner(name), Whose.rest(name));
            return row -> {
                int other = rows.applyAsInt(row);
                return other < 0 ? Levels.NONE : codes.applyAsInt(other);
            };
        }
        Relatives kin = relatives();
        return resembled(unit, name)
                .map(column -> KinReaders.sameAs(kin::model, reader(unit, column)))
                .orElseGet(() -> KinReaders.codes(builtIn(unit, name), kin));
    }

    /** The stored columns that a {@link #reader} looks at, besides who lives where and in which role. */
    @Internal
    public Set<Levels> sources(Unit unit, String name) {
        Set<Levels> sources = new LinkedHashSet<>();
        Optional<Formula> formula = formula(unit, name);
        if (formula.isPresent()) {
            formula.get()
                    .reads()
                    .forEach(column -> sources.addAll(sources(formula.get().of(), column)));
        } else if (people.frame(unit).find(name).isPresent()) {
            sources.add(people.frame(unit).levels(name));
        } else if (name.startsWith(HOUSEHOLD)) {
            sources.addAll(sources(Unit.HOUSEHOLD, Whose.rest(name)));
        } else if (!Stream.of(CHILDREN, ADULTS, OTHERS, FAMILY_SIZE)
                .map(Attribute::name)
                .toList()
                .contains(name)) {
            (Whose.of(name) == Whose.OWN ? resembled(unit, name) : Optional.of(Whose.rest(name)))
                    .ifPresent(column -> sources.addAll(sources(Unit.PERSON, column)));
            // Ages and sexes tell who is the head or the mother.
            Stream.of(people.traits().age(), people.traits().sex())
                    .flatMap(trait -> people.persons().find(trait).stream())
                    .filter(Levels.class::isInstance)
                    .map(Levels.class::cast)
                    .forEach(sources::add);
        }
        return sources;
    }

    private Optional<Formula> formula(Unit unit, String name) {
        return formulas.stream()
                .filter(formula ->
                        formula.unit() == unit && formula.attribute().name().equals(name))
                .findFirst();
    }

    private Column column(Unit unit, String name) {
        Optional<Column> own = people.frame(unit).find(name);
        if (own.isPresent()) {
            return own.get();
        }
        int size = people.frame(unit).size();
        if (Whose.of(name) == Whose.OWN) {
            IntUnaryOperator codes = reader(unit, name);
            return unit == Unit.PERSON
                    ? KinReaders.byHousehold(builtIn(unit, name), size, members(), codes)
                    : Levels.of(builtIn(unit, name), size, codes);
        }
        int[] owners = new int[size];
        Arrays.setAll(owners, rows(unit, name));
        return column(owner(name), Whose.rest(name)).select(owners);
    }

    private static Attribute builtIn(Unit unit, String name) {
        return Stream.concat(attributes(unit).stream(), resembled(unit, name).map(Derived::likeKin).stream())
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No column " + name));
    }

    /** Who has the column that is left of a name after its first prefix. */
    private static Unit owner(String name) {
        return name.startsWith(HOUSEHOLD) ? Unit.HOUSEHOLD : Unit.PERSON;
    }

    /** Each row's row among those owners, or -1. */
    private IntUnaryOperator rows(Unit unit, String name) {
        if (!name.startsWith(HOUSEHOLD)) {
            return KinReaders.relative(unit, name, relatives());
        }
        return unit == Unit.PERSON ? person -> people.householdOf()[person] : household -> household;
    }

    /** The code of a number in a range, or of the nearer end. */
    public static int code(Attribute range, int number) {
        return Math.max(0, Math.min(range.size() - 1, number - range.number(0)));
    }
}
