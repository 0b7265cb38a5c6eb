package townsfolk.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.Margin;

/** Running counts of all households in the tables of who lives with whom, and the chi-square distance from those tables. */
final class Tally {
    /** What an assumed distribution weighs beside a published one. */
    private static final double ASSUMED = 0.3;
    /** What keeping the counted roles weighs when no table asked for them. */
    private static final double ASSUMED_ROLES = 0.02;

    private static final int RAKING_PASSES = 30;

    /** The cells of one table, and the cost of a squared error in each. */
    private record Cells(int[] counts, double[] expected, double[] prices) {
        static Cells of(int[] counts, double[] expected, double weight) {
            return new Cells(
                    counts,
                    expected,
                    Arrays.stream(expected)
                            .map(count -> Double.isNaN(count) ? 0 : weight / (count + 0.5))
                            .toArray());
        }

        /** Adds or removes one, and returns the change in cost. */
        double change(int cell, int sign) {
            double error = prices[cell] == 0 ? 0 : counts[cell] - expected[cell];
            counts[cell] += sign;
            return prices[cell] * (2 * sign * error + 1);
        }
    }

    private final Homes homes;
    private final Family family;
    private final Faults faults;
    private final List<Term> terms = new ArrayList<>();
    private final List<Cells> cells = new ArrayList<>();
    private final Cells roles;
    private final boolean hasHeads;

    Tally(Housing housing, Homes homes, Gaps gaps, Population people) {
        this.homes = homes;
        family = new Family(homes, people);
        faults = new Faults(housing, homes, family, people);
        List<Attribute> plain = List.of(Derived.AGE_GAP, Derived.MOTHER_GAP, Derived.FATHER_GAP, Derived.SIBLING_GAP);
        List<Evidence> joint = housing.matchingTables(people).stream()
                .filter(evidence -> !Gaps.isPlain(evidence.table()))
                .toList();
        plain.forEach(gap -> terms.add(gapTerm(gap, gaps)));
        joint.forEach(evidence -> terms.add(Term.of(evidence.table().dimensions(), family)));
        List<int[]> counts = countAll();
        for (Attribute gap : plain) {
            int[] own = counts.get(cells.size());
            double total = IntStream.of(own).sum();
            cells.add(Cells.of(
                    own, Arrays.stream(gaps.of(gap)).map(share -> share * total).toArray(), gaps.weight(gap, ASSUMED)));
        }
        for (Evidence evidence : joint) {
            int[] own = counts.get(cells.size());
            cells.add(Cells.of(own, raked(evidence.table(), own, people.zone()), evidence.weight()));
        }
        hasHeads = joint.stream().anyMatch(evidence -> !isOfPairs(evidence.table()));
        int[] seated = new int[homes.classCount() * Seat.ALL.size()];
        IntStream.range(0, homes.personCount()).forEach(slot -> seated[roleCell(slot)]++);
        roles = Cells.of(
                seated,
                IntStream.of(seated).asDoubleStream().toArray(),
                housing.tables(Evidence.Use.ROLES, people).isEmpty() ? ASSUMED_ROLES : 1);
    }

    /** Without a table of fathers, their age matters only where there is no mother to go by. */
    private Term gapTerm(Attribute gap, Gaps gaps) {
        Term term = Term.of(List.of(Dimension.of(gap)), family);
        if (gap.equals(Derived.FATHER_GAP) && !gaps.isGiven(gap)) {
            Family.Probe father = term.probes()[0];
            term.probes()[0] = slot -> family.mother() >= 0 ? Levels.NONE : father.code(slot);
        }
        return term;
    }

    private List<int[]> countAll() {
        List<int[]> counts = terms.stream()
                .map(term -> new int
                        [Stream.of(term.sides()).mapToInt(Dimension::size).reduce(1, (a, b) -> a * b)])
                .toList();
        for (int home = 0; home < homes.count(); home++) {
            if (homes.kind(home) >= 0) {
                family.view(home);
                for (int t = 0; t < terms.size(); t++) {
                    Term term = terms.get(t);
                    for (int slot = term.from(family); slot < term.to(family); slot++) {
                        int cell = term.cell(slot);
                        if (cell >= 0) {
                            counts.get(t)[cell]++;
                        }
                    }
                }
            }
        }
        return counts;
    }

    private static boolean isOfPairs(Table table) {
        return table.names().stream()
                .anyMatch(name -> name.startsWith(Derived.PARTNER)
                        || Family.isOfChild(name)
                        || name.equals(Derived.AGE_GAP.name()));
    }

    /** The table raked to what swaps cannot change: households by zone and kind, and the members on each side of a pair. */
    private static double[] raked(Table table, int[] counts, String zone) {
        Table observed = table.with(IntStream.range(0, counts.length)
                .mapToDouble(cell -> Double.isNaN(table.values()[cell]) ? 0 : counts[cell])
                .toArray());
        List<List<String>> fixed = new ArrayList<>();
        fixed.add(table.names().stream()
                .filter(name -> name.equals(zone) || Housing.kindColumns().contains(name))
                .toList());
        table.names().stream()
                .filter(name -> isOfPairs(table) && !name.endsWith("_gap"))
                .forEach(name -> fixed.add(List.of(name)));
        List<Margin> margins = fixed.stream()
                .map(observed::margin)
                .map(margin -> Margin.of(
                        IntStream.range(0, counts.length)
                                .map(table.cellsIn(margin))
                                .toArray(),
                        margin.values()))
                .toList();
        double[] expected = Arrays.stream(table.values())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        for (int pass = 0; pass < RAKING_PASSES; pass++) {
            margins.forEach(margin -> margin.apply(expected));
        }
        Arrays.setAll(expected, cell -> Double.isNaN(table.values()[cell]) ? Double.NaN : expected[cell]);
        return expected;
    }

    /** Whether a table says who the heads are, so that people may have to change seats to meet it. */
    boolean hasHeads() {
        return hasHeads;
    }

    /** The number of members at fault in a household. */
    int faults(int home) {
        return faults.count(home);
    }

    /** Adds a household to the counts, or with sign -1 takes it out, and returns the change in cost. */
    double book(int home, int sign) {
        double change = 0;
        if (homes.kind(home) >= 0) {
            family.view(home);
            for (int t = 0; t < terms.size(); t++) {
                Term term = terms.get(t);
                for (int slot = term.from(family); slot < term.to(family); slot++) {
                    int cell = term.cell(slot);
                    change += cell < 0 ? 0 : cells.get(t).change(cell, sign);
                }
            }
        }
        return change;
    }

    /** The same for the role of the person in a slot. */
    double bookRole(int slot, int sign) {
        return roles.change(roleCell(slot), sign);
    }

    private int roleCell(int slot) {
        return homes.classOf(homes.person(slot)) * Seat.ALL.size()
                + homes.seat(slot).ordinal();
    }

    /** The largest share of any table's households or children that would have to change cell to meet it. */
    double misplaced() {
        double worst = 0;
        for (Cells table : cells) {
            double error = IntStream.range(0, table.counts.length)
                    .filter(cell -> table.prices[cell] > 0)
                    .mapToDouble(cell -> Math.max(0, Math.abs(table.counts[cell] - table.expected[cell]) - 0.5))
                    .sum();
            worst = Math.max(
                    worst, error / 2 / Math.max(1, IntStream.of(table.counts).sum()));
        }
        return worst;
    }

    double cost() {
        return cells.stream()
                .mapToDouble(table -> IntStream.range(0, table.counts.length)
                        .filter(cell -> table.prices[cell] > 0)
                        .mapToDouble(cell ->
                                table.prices[cell] * StrictMath.pow(table.counts[cell] - table.expected[cell], 2))
                        .sum())
                .sum();
    }
}
