package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * Finds a number that was drawn for households although it counts their members: in every zone it adds up to the very
 * number of persons in some category. Both tables can be met while a household's number and its members disagree.
 */
public final class UntiedCounts {
    /** Fewer different numbers could add up to the same by chance. */
    private static final int FEWEST = 3;

    private UntiedCounts() {}

    /** A warning for each such column, but for those that are {@code workedOut} from others and so were not drawn. */
    public static List<String> of(List<TableFit> fits, Population people, List<String> workedOut) {
        List<String> warnings = new ArrayList<>();
        List<Table> ofPersons = margins(fits, Unit.PERSON, people);
        List<String> seen = new ArrayList<>(workedOut);
        seen.add(Population.SIZE.name());
        for (Table numbers : margins(fits, Unit.HOUSEHOLD, people)) {
            String name = numbers.names().get(0);
            Levels column = people.households().levels(name);
            if (!seen.contains(name) && column.attribute().isNumeric()) {
                seen.add(name);
                compare(column, ofPersons, people).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** The population's counts by each stored column of the unit's tables, but for its zone, age and sex. */
    private static List<Table> margins(List<TableFit> fits, Unit unit, Population people) {
        List<String> names = new ArrayList<>(people.frame(unit).names());
        names.removeAll(
                List.of(people.zone(), people.traits().age(), people.traits().sex()));
        return fits.stream()
                .filter(fit -> fit.unit() == unit)
                .flatMap(fit -> fit.table().names().stream()
                        .filter(names::contains)
                        .map(name -> fit.table().with(fit.counts().result()).margin(List.of(name))))
                .toList();
    }

    private static Optional<String> compare(Levels column, List<Table> ofPersons, Population people) {
        int[] homes = new int[column.attribute().size()];
        long sum = 0;
        for (int home = 0; home < column.size(); home++) {
            if (column.code(home) >= 0) {
                homes[column.code(home)]++;
                sum += column.number(home);
            }
        }
        if (IntStream.of(homes).filter(count -> count > 0).count() < FEWEST) {
            return Optional.empty();
        }
        for (Table margin : ofPersons) {
            Dimension side = margin.dimensions().get(0);
            for (int category = 0; category < side.size(); category++) {
                long atOdds = margin.values()[category] == sum ? atOdds(column, side, category, people) : 0;
                if (atOdds > Allowance.MET * column.size()) {
                    String label = side.categories().get(category);
                    return Optional.of(
                            "The households' " + column.name() + " add up to the very number of persons with "
                                    + side.name() + " " + label + ", yet " + Reason.count((double) atOdds)
                                    + " households have another number of them. If it counts them, add it with count: {"
                                    + side.name() + ": " + label + "}, and list its table in the households step."
                                    + " If it is chance, give " + column.name()
                                    + " a list of levels under attributes, and no range.");
                }
            }
        }
        return Optional.empty();
    }

    /** How many households have another number of members in the category; none unless each zone's sums agree. */
    private static long atOdds(Levels column, Dimension side, int category, Population people) {
        Levels values = people.persons().levels(side.name());
        int[] gaps = IntStream.range(0, column.size())
                .map(home -> column.code(home) < 0 ? 0 : column.number(home))
                .toArray();
        for (int person = 0; person < values.size(); person++) {
            gaps[people.householdOf()[person]] -= side.category(values.code(person)) == category ? 1 : 0;
        }
        Levels zones = people.households().levels(people.zone());
        int[] byZone = new int[zones.attribute().size() + 1];
        IntStream.range(0, gaps.length).forEach(home -> byZone[zones.code(home) + 1] += gaps[home]);
        return IntStream.of(byZone).allMatch(gap -> gap == 0)
                ? IntStream.of(gaps).filter(gap -> gap != 0).count()
                : 0;
    }
}
