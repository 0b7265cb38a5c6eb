package townsfolk.cli.add;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.files.AnyPopulation;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.read.RowStream;

/** The households of anybody's population, which may have no roles, no types and no file for them. */
final class GivenHouseholds {
    private GivenHouseholds() {}

    /** From the persons' ids. A column in which all members agree is one of the household too. */
    static Population ofIds(AddInput source, Population people, List<String> named) {
        if (named.isEmpty() && source.find(Unit.PERSON, Population.HOUSEHOLD_ID).isEmpty()) {
            throw Origin.of(source.folder().path())
                    .error("there is no column household_id. Name the households' ids with --household.");
        }
        List<String> ids = (named.isEmpty() ? List.of(Population.HOUSEHOLD_ID) : named)
                .stream().map(name -> source.column(Unit.PERSON, name)).toList();
        int[] homes = numbered(source, people.persons(), ids);
        int[] firsts = firsts(homes, IntStream.of(homes).max().orElse(-1) + 1);
        Levels zones = people.persons().levels(people.zone());
        int stray = firstStray(zones, homes, firsts);
        if (stray >= 0) {
            throw source.at(Unit.PERSON, stray)
                    .error("this household is in " + zones.name() + " " + zones.text(stray) + " here, and in "
                            + zones.text(firsts[homes[stray]]) + " above. If ids start again in each, give --household "
                            + zones.name() + "," + String.join(",", ids) + ".");
        }
        List<Column> shared = people.persons().columns().stream()
                .filter(column ->
                        (column.equals(zones) || !ids.contains(column.name())) && firstStray(column, homes, firsts) < 0)
                .filter(column -> !column.name().equals(Role.ATTRIBUTE.name()))
                .map(column -> column.select(firsts))
                .toList();
        return housed(people, new Frame(firsts.length, shared), homes);
    }

    /** Roles and types are coded where they are ours, and households get their zone and size. */
    static Population housed(Population people, Frame households, int[] homes) {
        Population read = new Population(
                people.zone(),
                people.traits(),
                AnyPopulation.coded(people.persons().without(Population.HOUSEHOLD_ID), Role.ATTRIBUTE),
                AnyPopulation.coded(households, HouseholdType.ATTRIBUTE),
                homes,
                Map.of());
        Population sized = AnyPopulation.withSizes(read);
        // A file may hold only some members of each household, so its own sizes stand.
        return households
                .find(Population.SIZE.name())
                .map(own -> sized.with(Unit.HOUSEHOLD, own))
                .orElse(sized);
    }

    /** Each person's household, in the order of first appearance. Ids that only rise need no index. */
    private static int[] numbered(AddInput source, Frame persons, List<String> ids) {
        int[] homes = new int[persons.size()];
        if (ids.size() == 1
                && persons.find(ids.get(0)).orElse(null) instanceof Numbers numbers
                && IntStream.range(1, homes.length).allMatch(row -> numbers.value(row) >= numbers.value(row - 1))) {
            Arrays.setAll(
                    homes,
                    row -> row == 0 ? 0 : homes[row - 1] + (numbers.value(row) > numbers.value(row - 1) ? 1 : 0));
            return homes;
        }
        Map<String, Integer> seen = new HashMap<>();
        try (RowStream rows = source.open(Unit.PERSON)) {
            int[] cells = ids.stream().mapToInt(rows.names()::indexOf).toArray();
            for (int row = 0; row < homes.length && rows.next(); row++) {
                StringBuilder id = new StringBuilder();
                for (int cell : cells) {
                    String part = rows.text(cell);
                    if (part.isEmpty()) {
                        throw rows.origin()
                                .error(rows.names().get(cell) + " is empty, so this person has no household.");
                    }
                    id.append(part).append('\n');
                }
                homes[row] = seen.computeIfAbsent(id.toString(), fresh -> seen.size());
            }
        }
        return homes;
    }

    /** The first person whose value is not that of their household's first member, or -1. */
    private static int firstStray(Column column, int[] homes, int[] firsts) {
        return IntStream.range(0, homes.length)
                .filter(row -> column instanceof Levels levels
                        ? levels.code(row) != levels.code(firsts[homes[row]])
                        : Double.compare(((Numbers) column).value(row), ((Numbers) column).value(firsts[homes[row]]))
                                != 0)
                .findFirst()
                .orElse(-1);
    }

    /** The first member of each household. */
    static int[] firsts(Population people) {
        return firsts(people.householdOf(), people.households().size());
    }

    private static int[] firsts(int[] homes, int count) {
        int[] firsts = new int[count];
        for (int row = homes.length - 1; row >= 0; row--) {
            firsts[homes[row]] = row;
        }
        return firsts;
    }

    /** Where there are no roles, the oldest and the youngest are still known, and the oldest is the head. */
    static Population withMembers(Population people, List<String> names, Origin origin) {
        Population all = people;
        for (String name : names) {
            String own = name.startsWith(Derived.HOUSEHOLD) ? Whose.rest(name) : name;
            Derived derived = new Derived(all);
            if (!people.isHoused()
                    || derived.has(Unit.PERSON, name)
                    || derived.has(Unit.HOUSEHOLD, own)
                    || Stream.of(Unit.values())
                            .noneMatch(unit -> Derived.exists(
                                    unit,
                                    own,
                                    people.persons().names(),
                                    people.households().names()))) {
                continue;
            }
            if (!List.of(Whose.HEAD, Whose.OLDEST, Whose.YOUNGEST).contains(Whose.of(own))) {
                throw origin.error(name + " follows from roles, ages and sexes, and the population has not all three"
                        + " as townsfolk writes them. Use a column that it has.");
            }
            int[] members = byAge(people, Whose.of(own) == Whose.YOUNGEST ? -1 : 1, name, origin);
            all = all.with(
                    Unit.HOUSEHOLD,
                    people.persons().levels(Whose.rest(own)).select(members).named(own));
        }
        return all;
    }

    /** The oldest of each household, or with a sign of -1 the youngest. */
    private static int[] byAge(Population people, int sign, String name, Origin origin) {
        if (!(people.persons().find(people.traits().age()).orElse(null) instanceof Levels ages)) {
            throw origin.error(name + " needs ages, and there is no column "
                    + people.traits().age() + ". Name theirs, as in --keys 'traits: {age: COLUMN}'.");
        }
        int[] years = Relatives.years(ages.attribute());
        int[] chosen = firsts(people);
        for (int row = 0; row < ages.size(); row++) {
            int home = people.householdOf()[row];
            int rival = ages.code(chosen[home]);
            if (ages.code(row) >= 0 && (rival < 0 || sign * years[ages.code(row)] > sign * years[rival])) {
                chosen[home] = row;
            }
        }
        return chosen;
    }
}
