package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;

/**
 * The people to build households around, one a household.
 *
 * @param people their columns; those with a {@code person_id} keep it
 * @param sizes the size of each one's household, or the least where it is open
 * @param largest the most that each size can be
 * @param shared the columns that the whole household has, besides the zone
 * @param origins where each one was read
 */
public record Respondents(
        Population people, int[] sizes, int[] largest, List<String> shared, IntFunction<Origin> origins) {
    /** Respondents may bring these columns, which then go to their household alone. */
    public static final List<String> HOUSEHOLD_ONLY = List.of(
            Population.HOUSEHOLD_ID, HouseholdType.ATTRIBUTE.name(), Population.SIZE.name(), Role.ATTRIBUTE.name());

    private static final Pattern SERIAL = Pattern.compile("0|[1-9]\\d{0,13}");

    /** Respondents whose sizes are all known. */
    public Respondents(Population people, int[] sizes, List<String> shared, IntFunction<Origin> origins) {
        this(people, sizes, sizes, shared, origins);
    }

    public boolean isShared(String column) {
        return shared.contains(column) || column.equals(people.zone());
    }

    /** Some of the respondents. */
    Respondents select(int[] rows) {
        return new Respondents(
                Population.of(people.zone(), people.traits(), people.persons().select(rows)),
                IntStream.of(rows).map(row -> sizes[row]).toArray(),
                IntStream.of(rows).map(row -> largest[row]).toArray(),
                shared,
                row -> origins.apply(rows[row]));
    }

    String name(int row) {
        Column ids = people.persons().find(Population.PERSON_ID).orElse(null);
        return "respondent " + (ids == null ? Integer.toString(row + 1) : ids.text(row));
    }

    /** Households in which only the respondent and what is shared are filled in. */
    Roster seat(boolean drawsRoles) {
        int[] homes = Roster.householdOf(sizes);
        int[] own = IntStream.range(0, homes.length)
                .map(person -> person == 0 || homes[person - 1] != homes[person] ? homes[person] : -1)
                .toArray();
        int[] all = IntStream.range(0, sizes.length).toArray();
        List<Column> persons = new ArrayList<>();
        Frame households = new Frame(
                sizes.length,
                List.of(
                        new Levels(HouseholdType.ATTRIBUTE, sizes.length),
                        new Levels(Derived.OTHERS, sizes.length),
                        new Levels(Draw.RESPONDENT_ROLE, sizes.length)));
        for (Column column : people.persons().columns()) {
            boolean common = isShared(column.name());
            if (column.name().equals(Role.ATTRIBUTE.name())) {
                households = households.with(column.select(all).named(Draw.RESPONDENT_ROLE.name()));
            } else if (common || HOUSEHOLD_ONLY.contains(column.name())) {
                households = households.with(column.select(all));
            }
            if (column.name().equals(Population.PERSON_ID)) {
                persons.add(ids(column, homes, own));
            } else if (!HOUSEHOLD_ONLY.contains(column.name())) {
                persons.add(column.select(common ? homes : own));
            }
        }
        return new Roster(sizes, new Frame(homes.length, persons), households, people.traits(), drawsRoles);
    }

    /** New members are numbered on from the highest id or, where ids are text, after their respondent's. */
    private static Column ids(Column given, int[] homes, int[] own) {
        String[] texts = IntStream.range(0, given.size()).mapToObj(given::text).toArray(String[]::new);
        if (Stream.of(texts).allMatch(SERIAL.asMatchPredicate())) {
            long next = Stream.of(texts).mapToLong(Long::parseLong).max().orElse(0) + 1;
            double[] ids = new double[homes.length];
            for (int person = 0; person < ids.length; person++) {
                ids[person] = (double) (own[person] < 0 ? next++ : Long.parseLong(texts[own[person]]));
            }
            return Numbers.of(given.name(), 0, ids);
        }
        StringBuilder joint = new StringBuilder("_");
        for (String text : texts) {
            while (text.contains(joint)) {
                joint.append('_');
            }
        }
        List<String> ids = new ArrayList<>(homes.length);
        for (int person = 0, seat = 0; person < homes.length; person++) {
            seat = own[person] < 0 ? seat + 1 : 1;
            ids.add(seat == 1 ? texts[homes[person]] : texts[homes[person]] + joint + seat);
        }
        return Levels.of(Attribute.of(given.name(), ids), homes.length, person -> person);
    }
}
