package townsfolk.core.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;

/**
 * Counts the households that are outside the bounds of plausibility, or at odds with their members. Where ages come in
 * bands, a bound counts as broken only if no ages in those bands keep it. Without roles or types, the checks that
 * need them are left out.
 */
public final class HouseholdCheck {
    private static final Band ANY_AGE = new Band(0, Band.OPEN);
    private static final HouseholdType[] TYPES = HouseholdType.values();

    // The faults, in the order of their texts.
    private static final int ALONE = 0;
    private static final int YOUNG_PARTNER = 1;
    private static final int YOUNG_PARENT = 2;
    private static final int OLD_MOTHER = 3;
    private static final int OLD_FATHER = 4;
    private static final int TYPE = 5;
    private static final int SPLIT = 6;

    private final Population people;
    private final Plausibility bounds;
    private final Levels zones;
    private final Buckets members;
    private final @Nullable Relatives kin;
    private final @Nullable Levels types;
    private final IntFunction<Band> ages;
    private final boolean[] broken = new boolean[SPLIT + 1];

    private final int[] roles = new int[Role.values().length];
    /** How many households have each fault, and last any; counted on first use. */
    private int @Nullable [] counts;

    public HouseholdCheck(Population people, Derived derived, Plausibility bounds) {
        this.people = people;
        this.bounds = bounds;
        kin = Derived.isCoded(people.persons(), Role.ATTRIBUTE) ? derived.relatives() : null;
        members = kin == null ? people.members() : kin.members();
        types = Derived.isCoded(people.households(), HouseholdType.ATTRIBUTE)
                ? people.households().levels(HouseholdType.ATTRIBUTE.name())
                : null;
        ages = people.persons().find(people.traits().age()).orElse(null) instanceof Levels column
                ? bands(column)
                : person -> ANY_AGE;
        zones = people.persons().levels(people.zone());
    }

    private int[] counts() {
        if (counts == null) {
            counts = new int[broken.length + 1];
            for (int household = 0; household < people.households().size(); household++) {
                if (isImplausible(household)) {
                    counts[broken.length]++;
                    for (int fault = 0; fault < broken.length; fault++) {
                        counts[fault] += broken[fault] ? 1 : 0;
                    }
                }
            }
        }
        return counts;
    }

    /** Whether a household has any of the faults, as its members are now. */
    @Internal
    public boolean isImplausible(int household) {
        check(household);
        for (boolean fault : broken) {
            if (fault) {
                return true;
            }
        }
        return false;
    }

    /** How many households have any of the faults. */
    public int implausible() {
        return counts()[broken.length];
    }

    public List<Fault> faults() {
        List<String> texts = List.of(
                "nobody aged " + bounds.minAgeAlone() + " or over",
                "a partner or lone parent under " + bounds.minPartnerAge(),
                "a parent less than " + bounds.minParentGap() + " years older than a child",
                "a mother more than " + bounds.maxMotherGap() + " years older than a child",
                "a father more than " + bounds.maxFatherGap() + " years older than a child",
                "roles that contradict the type",
                "members in more than one " + people.zone());
        return IntStream.range(0, texts.size())
                .filter(fault -> fault == ALONE || fault == SPLIT || (kin != null && (fault != TYPE || types != null)))
                .mapToObj(fault -> new Fault(Unit.HOUSEHOLD, texts.get(fault), false, counts()[fault]))
                .toList();
    }

    private static IntFunction<Band> bands(Levels column) {
        Map<String, Band> parsed = Band.parseAll(column.attribute().levels());
        Band[] bands = Stream.concat(
                        Stream.of(ANY_AGE),
                        column.attribute().levels().stream().map(level -> parsed.getOrDefault(level, ANY_AGE)))
                .toArray(Band[]::new);
        return person -> bands[column.code(person) + 1];
    }

    private void check(int household) {
        Arrays.fill(broken, false);
        int oldest = 0;
        boolean children = false;
        for (int i = 0, size = members.size(household); i < size; i++) {
            int person = members.row(household, i);
            oldest = Math.max(oldest, ages.apply(person).high());
            broken[SPLIT] |= i > 0 && zones.code(person) != zones.code(members.row(household, 0));
            children |= kin != null && kin.has(person, Role.CHILD);
        }
        HouseholdType type = types == null || types.code(household) < 0 ? null : TYPES[types.code(household)];
        broken[ALONE] = type != HouseholdType.INSTITUTIONAL && oldest < bounds.minAgeAlone();
        if (kin != null) {
            checkParents(household, kin, children);
            broken[TYPE] = type != null && !fits(type, household, kin);
        }
    }

    private void checkParents(int household, Relatives family, boolean children) {
        for (int i = 0; i < members.size(household); i++) {
            int person = members.row(household, i);
            if (family.has(person, Role.PARTNER) || family.has(person, Role.LONE_PARENT)) {
                broken[YOUNG_PARTNER] |= ages.apply(person).high() < bounds.minPartnerAge();
                if (children) {
                    checkGaps(household, person, family);
                }
            }
        }
    }

    private void checkGaps(int household, int parent, Relatives family) {
        Band age = ages.apply(parent);
        boolean mother = family.isFemale(parent);
        for (int i = 0; i < members.size(household); i++) {
            int child = members.row(household, i);
            if (family.has(child, Role.CHILD)
                    && family.family(child) == family.family(parent)
                    && family.mayBeBornTo(child, parent)) {
                broken[YOUNG_PARENT] |= age.high() - ages.apply(child).low() < bounds.minParentGap();
                broken[mother ? OLD_MOTHER : OLD_FATHER] |=
                        age.low() - ages.apply(child).high() > (mother ? bounds.maxMotherGap() : bounds.maxFatherGap());
            }
        }
    }

    /** Whether the first family and the other members suit the type, and each further family is one. */
    private boolean fits(HouseholdType type, int household, Relatives family) {
        int size = tally(household, 1, family);
        int partners = roles[Role.PARTNER.ordinal()];
        int children = roles[Role.CHILD.ordinal()];
        int others = roles[Role.OTHER.ordinal()];
        boolean fits =
                switch (type) {
                    case SINGLE -> members.size(household) == 1 && roles[Role.SINGLE.ordinal()] == 1;
                    case COUPLE -> partners == 2 && size == 2 + others;
                    case COUPLE_WITH_CHILDREN -> partners == 2 && children > 0 && size == 2 + children + others;
                    case LONE_PARENT ->
                        roles[Role.LONE_PARENT.ordinal()] == 1 && children > 0 && size == 1 + children + others;
                    case OTHER -> members.size(household) == others && size > 1;
                    case INSTITUTIONAL -> members.size(household) == others;
                };
        for (int number = 2; fits && size < members.size(household); number++) {
            int own = tally(household, number, family);
            int leaders = own - roles[Role.CHILD.ordinal()];
            fits = leaders == 2
                    ? roles[Role.PARTNER.ordinal()] == 2
                    : leaders == 1 && own > 1 && roles[Role.LONE_PARENT.ordinal()] == 1;
            size += own;
        }
        return fits;
    }

    /** Counts the roles in one family of a household, and returns its size. */
    private int tally(int household, int number, Relatives family) {
        Arrays.fill(roles, 0);
        int size = 0;
        for (int i = 0; i < members.size(household); i++) {
            int person = members.row(household, i);
            if (family.family(person) == number) {
                size++;
                if (family.role(person) != Levels.NONE) {
                    roles[family.role(person)]++;
                }
            }
        }
        return size;
    }
}
