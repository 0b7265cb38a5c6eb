package townsfolk.core.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Buckets;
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
 * bands, a bound counts as broken only if no ages in those bands keep it.
 */
public final class HouseholdCheck {
    private static final Band ANY_AGE = new Band(0, Band.OPEN);
    private static final int ROLES = Role.values().length;
    private static final HouseholdType[] TYPES = HouseholdType.values();

    private final Population people;
    private final Plausibility bounds;
    private final Relatives kin;
    private final Levels roles;
    private final Levels types;
    private final IntFunction<Band> ages;
    private final boolean[] broken = new boolean[7];
    private final int[] counts = new int[broken.length];
    private int implausible;

    public HouseholdCheck(Population people, Relatives kin, Plausibility bounds) {
        this.people = people;
        this.bounds = bounds;
        this.kin = kin;
        roles = people.persons().levels(Role.ATTRIBUTE.name());
        types = people.households().levels(HouseholdType.ATTRIBUTE.name());
        ages = people.persons().find(people.traits().age()).orElse(null) instanceof Levels column
                ? bands(column)
                : person -> ANY_AGE;
        Levels zones = people.persons().levels(people.zone());
        int[] seats = new int[ROLES];
        for (int household = 0; household < people.households().size(); household++) {
            check(household, zones, seats);
            boolean any = false;
            for (int fault = 0; fault < broken.length; fault++) {
                counts[fault] += broken[fault] ? 1 : 0;
                any |= broken[fault];
            }
            implausible += any ? 1 : 0;
        }
    }

    /** How many households have any of the faults. */
    public int implausible() {
        return implausible;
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
                .mapToObj(fault -> new Fault(Unit.HOUSEHOLD, texts.get(fault), false, counts[fault]))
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

    private void check(int household, Levels zones, int[] seats) {
        Buckets members = kin.members();
        int size = members.size(household);
        Arrays.fill(seats, 0);
        Arrays.fill(broken, false);
        int oldest = 0;

        for (int i = 0; i < size; i++) {
            int person = members.row(household, i);
            Band age = ages.apply(person);
            seats[roles.code(person)]++;
            oldest = Math.max(oldest, age.high());
            broken[6] |= zones.code(person) != zones.code(members.row(household, 0));

            if (kin.has(person, Role.PARTNER) || kin.has(person, Role.LONE_PARENT)) {
                broken[1] |= age.high() < bounds.minPartnerAge();
                checkGaps(household, person, age);
            }
        }
        HouseholdType type = TYPES[types.code(household)];
        broken[0] = type != HouseholdType.INSTITUTIONAL && oldest < bounds.minAgeAlone();
        broken[5] = !fits(type, seats, size);
    }

    private void checkGaps(int household, int parent, Band age) {
        boolean mother = kin.isFemale(parent);
        for (int i = 0; i < kin.members().size(household); i++) {
            int child = kin.members().row(household, i);
            if (kin.has(child, Role.CHILD) && kin.mayBeBornTo(child, parent)) {
                broken[2] |= age.high() - ages.apply(child).low() < bounds.minParentGap();
                broken[mother ? 3 : 4] |=
                        age.low() - ages.apply(child).high() > (mother ? bounds.maxMotherGap() : bounds.maxFatherGap());
            }
        }
    }

    private static boolean fits(HouseholdType type, int[] seats, int size) {
        int partners = seats[Role.PARTNER.ordinal()];
        int children = seats[Role.CHILD.ordinal()];
        int others = seats[Role.OTHER.ordinal()];
        return switch (type) {
            case SINGLE -> size == 1 && seats[Role.SINGLE.ordinal()] == 1;
            case COUPLE -> partners == 2 && size == 2 + others;
            case COUPLE_WITH_CHILDREN -> partners == 2 && children > 0 && size == 2 + children + others;
            case LONE_PARENT -> seats[Role.LONE_PARENT.ordinal()] == 1 && children > 0 && size == 1 + children + others;
            case OTHER -> size == others && size > 1;
            case INSTITUTIONAL -> size == others;
        };
    }
}
