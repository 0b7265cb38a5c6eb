package townsfolk.households.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.Seating;
import townsfolk.households.seating.WeightedTable;

/**
 * Running counts of all households in the tables of who lives with whom, and their chi-square distance from those tables.
 * Changes are kept in a journal, so that a trial can be undone.
 */
final class Tally {
    /** What an assumed distribution weighs beside a published one. */
    private static final double ASSUMED = 0.3;
    /** What keeping the counted roles weighs when no table gives them for these people. */
    private static final double ASSUMED_ROLES = 0.02;
    /** Roles that a table gives for these very people are all but fixed. */
    private static final double FIRM_ROLES = 30;
    /** A table of weight 1 is met when this share is misplaced; gaps are judged in single years. */
    private static final double CLOSE_ENOUGH = 0.004;

    /** The same for gaps during the first sweeps, which hold them closer at little cost. */
    private static final double FINE = 0.0012;

    /** Assumed gaps may be off by so many times as much. */
    private static final double LOOSER = 15;

    /** A cell that should have fewer is rare. */
    private static final double RARE = 50;

    private static final int GAPS = MemberColumns.GAPS.size();

    private final HomeSlots homes;
    private final FamilyCells[] joint;
    private final FamilySlots family;
    private final int[] classOf;
    private final int[][] roleCells;
    private final boolean hasFathers;
    private final boolean hasHeads;
    /** The first cell of each table: the four gaps, the joint tables, those of roles, and the end. */
    private final int[] starts;

    private final double[] tolerances;
    private final int[] counts;
    private final double[] expected;
    private final double[] prices;
    private final int lanes;

    private int[] journal = new int[64];
    private int entries;
    private double change;

    Tally(HomeSlots homes, Gaps gaps, List<WeightedTable> given, Population people) {
        this.homes = homes;
        lanes = 1;
        family = new FamilySlots(homes);
        Seating.Leeway leeway = homes.seating().leeway();
        classOf = leeway.classOf();
        roleCells = leeway.roleCells().toArray(int[][]::new);
        List<WeightedTable> tables = given.stream()
                .filter(evidence -> !Gaps.isPlain(evidence.table()))
                .toList();
        joint = tables.stream()
                .map(evidence -> FamilyCells.of(evidence.table().dimensions(), homes, people.persons()))
                .toArray(FamilyCells[]::new);
        hasFathers = gaps.isGiven(Derived.FATHER_GAP);
        hasHeads = tables.stream().anyMatch(evidence -> !JointTarget.isOfPairs(evidence.table()));
        List<Integer> sizes =
                new ArrayList<>(MemberColumns.GAPS.stream().map(Attribute::size).toList());
        tables.forEach(evidence -> sizes.add(evidence.table().values().length));
        tolerances = new double[sizes.size()];
        leeway.roleCells().forEach(cells -> sizes.add(IntStream.of(cells).max().orElse(0) + 1));
        starts = new int[sizes.size() + 1];
        Arrays.setAll(starts, table -> table == 0 ? 0 : starts[table - 1] + sizes.get(table - 1));
        counts = new int[starts[sizes.size()]];
        expected = new double[counts.length];
        prices = new double[counts.length];

        for (int home = 0; home < homes.count(); home++) {
            book(home, 1);
            keep();
        }
        countRoles(people.persons().size());
        int table = 0;
        for (Attribute gap : MemberColumns.GAPS) {
            double total = Arrays.stream(observed(table)).sum();
            tolerances[table] = CLOSE_ENOUGH * (gaps.isGiven(gap) ? 1 : LOOSER);
            aim(table++, Arrays.stream(gaps.of(gap)).map(share -> share * total).toArray(), gaps.weight(gap, ASSUMED));
        }
        for (WeightedTable evidence : tables) {
            tolerances[table] = CLOSE_ENOUGH / 4;
            aim(table, JointTarget.raked(evidence.table(), observed(table++), people.zone()), evidence.weight());
        }
        for (; table < sizes.size(); table++) {
            aim(table, observed(table), leeway.firm() && table < sizes.size() - 1 ? FIRM_ROLES : ASSUMED_ROLES);
        }
    }

    private Tally(Tally whole, int lanes) {
        homes = whole.homes;
        joint = whole.joint;
        family = new FamilySlots(homes);
        classOf = whole.classOf;
        roleCells = whole.roleCells;
        hasFathers = whole.hasFathers;
        hasHeads = whole.hasHeads;
        starts = whole.starts;
        tolerances = whole.tolerances;
        counts = whole.counts.clone();
        expected = whole.expected;
        prices = whole.prices;
        this.lanes = lanes;
    }

    /** A copy for one of several lanes. It takes the others to do as it does, or all would make up for the same error. */
    Tally fork(int lanes) {
        return new Tally(this, lanes);
    }

    /** Takes in what the lanes have changed since they were forked. */
    void join(List<Tally> forks) {
        int[] start = counts.clone();
        for (Tally lane : forks) {
            for (int cell = 0; cell < counts.length; cell++) {
                counts[cell] += (lane.counts[cell] - start[cell]) / lane.unit(cell);
            }
        }
    }

    private double[] observed(int table) {
        return Arrays.stream(counts, starts[table], starts[table + 1])
                .asDoubleStream()
                .toArray();
    }

    private void aim(int table, double[] wanted, double weight) {
        for (int cell = 0; cell < wanted.length; cell++) {
            if (!Double.isNaN(wanted[cell])) {
                expected[starts[table] + cell] = wanted[cell];
                prices[starts[table] + cell] = weight / (wanted[cell] + 0.5);
            }
        }
    }

    /** Whether a table says who the heads are, so that people may have to change seats to meet it. */
    boolean hasHeads() {
        return hasHeads;
    }

    /** Adds a household to the counts, or with sign -1 takes it out. */
    void book(int home, int sign) {
        if (homes.kind(home) < 0) {
            return;
        }
        family.turnTo(home);
        add(0, family.ageGap(), sign);
        for (int child = family.firstChild; child < family.firstOther; child++) {
            add(1, family.motherGap(child), sign);
            add(2, fatherGap(child), sign);
            add(3, family.siblingGap(child), sign);
        }
        for (int t = 0; t < joint.length; t++) {
            for (int slot = joint[t].from(family); slot < joint[t].to(family); slot++) {
                add(GAPS + t, joint[t].cell(family, slot), sign);
            }
        }
    }

    /** Everybody's role at once, before any has a price. */
    private void countRoles(int slots) {
        for (int slot = 0; slot < slots; slot++) {
            int key = roleKey(slot);
            for (int t = 0; t < roleCells.length; t++) {
                if (roleCells[t][key] >= 0) {
                    counts[starts[tolerances.length + t] + roleCells[t][key]]++;
                }
            }
        }
    }

    private int roleKey(int slot) {
        return classOf[homes.person(slot)] * homes.seating().catalogue().pools() + homes.pool(slot);
    }

    /** Adds the role of the person in a slot to the counts, or with sign -1 takes it out. */
    void bookRole(int slot, int sign) {
        int key = roleKey(slot);
        for (int t = 0; t < roleCells.length; t++) {
            add(tolerances.length + t, roleCells[t][key], sign);
        }
    }

    private void add(int table, int ownCell, int sign) {
        if (ownCell >= 0) {
            int cell = starts[table] + ownCell;
            change += price(cell, sign);
            counts[cell] += sign * unit(cell);
            journal = entries < journal.length ? journal : Arrays.copyOf(journal, 2 * entries);
            journal[entries++] = sign > 0 ? cell : ~cell;
        }
    }

    /** The change in cost since the last {@link #keep} or {@link #undo}. */
    double change() {
        return change;
    }

    void keep() {
        entries = 0;
        change = 0;
    }

    void undo() {
        for (int i = 0; i < entries; i++) {
            int cell = journal[i] < 0 ? ~journal[i] : journal[i];
            counts[cell] += journal[i] < 0 ? unit(cell) : -unit(cell);
        }
        keep();
    }

    /** With {@code finely}, a table of gaps is held so close that mending, which is far slower, need not go on with it. */
    boolean meetsCouplesGaps(boolean finely) {
        return isCloseEnough(0, finely);
    }

    boolean meetsChildrensGaps(boolean finely) {
        return IntStream.range(1, GAPS).allMatch(table -> isCloseEnough(table, finely));
    }

    boolean meetsJointTables() {
        return IntStream.range(GAPS, tolerances.length).allMatch(table -> isCloseEnough(table, false));
    }

    boolean areOfOneClass(int slot, int other) {
        return classOf[homes.person(slot)] == classOf[homes.person(other)];
    }

    /** By what part too many couples have this gap, his age less hers. */
    double surplusOfGap(int years) {
        return surplus(0, years + Gaps.OLDEST);
    }

    /** The same for the gaps of a family's children, summed. */
    double surplusOfChildren(int home) {
        family.turnTo(home);
        double sum = 0;
        for (int child = family.firstChild; child < family.firstOther; child++) {
            sum += surplus(1, family.motherGap(child))
                    + surplus(2, fatherGap(child))
                    + surplus(3, family.siblingGap(child));
        }
        return sum;
    }

    private double surplus(int table, int ownCell) {
        int cell = starts[table] + ownCell;
        return ownCell < 0 ? 0 : prices[cell] * (counts[cell] - expected[cell] - 0.5);
    }

    /** Without a table of fathers, their age matters only where there is no mother to go by. */
    private int fatherGap(int child) {
        return hasFathers || family.mother < 0 ? family.fatherGap(child) : Levels.NONE;
    }

    /** The change in cost if a couple's gap, his age less hers, were another. */
    double priceOfGap(int years, int otherYears) {
        return years == otherYears ? 0 : price(years + Gaps.OLDEST, -1) + price(otherYears + Gaps.OLDEST, 1);
    }

    private double price(int cell, int sign) {
        return prices[cell] * (2 * sign * (counts[cell] - expected[cell]) + unit(cell));
    }

    /** What one household counts for. Other lanes are unlikely to touch a rare cell at the same time. */
    private int unit(int cell) {
        return expected[cell] < RARE ? 1 : lanes;
    }

    private boolean isCloseEnough(int table, boolean finely) {
        double error = 0;
        double total = 0;
        for (int cell = starts[table]; cell < starts[table + 1]; cell++) {
            error += prices[cell] > 0 ? Math.max(0, Math.abs(counts[cell] - expected[cell]) - 0.5) : 0;
            total += counts[cell];
        }
        return error <= 2 * (finely && tolerances[table] <= CLOSE_ENOUGH ? FINE : tolerances[table]) * total;
    }

    double cost() {
        double cost = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            cost += prices[cell] * (counts[cell] - expected[cell]) * (counts[cell] - expected[cell]);
        }
        return cost;
    }
}
