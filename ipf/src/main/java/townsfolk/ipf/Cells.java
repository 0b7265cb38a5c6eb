package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;

/**
 * The combinations of group and level that can hold anyone: the unknowns of a fit, group by group.
 *
 * @param starts each group's first cell, and the number of cells at the end
 */
record Cells(int[] groups, int[] levels, int[] starts) {

    /**
     * Leaves out what a rule forbids. Unless that would leave a group with nothing, it also leaves out the levels that
     * no table mentions and the zeros of the leading table.
     */
    static Cells of(Groups groups, Attribute target, List<SourceTable> sources, List<Condition> rules, Origin origin) {
        BitSet mentioned = new BitSet();
        sources.forEach(source -> mentioned.or(levelsIn(source.subject())));
        IntFunction<BitSet> allowed = allowed(groups, target, rules);
        SourceTable leader = sources.get(0);
        IntStream.Builder levels = IntStream.builder();
        int[] starts = new int[groups.count() + 1];
        for (int group = 0; group < groups.count(); group++) {
            BitSet live = allowed.apply(group);
            narrow(live, mentioned);
            if (leader.covers(group)) {
                BitSet positive = new BitSet();
                for (int level = live.nextSetBit(0); level >= 0; level = live.nextSetBit(level + 1)) {
                    int cell = leader.cell(group, level);
                    positive.set(level, cell < 0 || leader.shares()[cell] > 0);
                }
                narrow(live, positive);
            }
            live.stream().forEach(levels);
            starts[group + 1] = starts[group] + live.cardinality();
            Limits.check(starts[group + 1], Limits.CELLS, "combinations of group and level", origin);
        }
        int[] groupOfCell = new int[starts[groups.count()]];
        for (int group = 0; group < groups.count(); group++) {
            Arrays.fill(groupOfCell, starts[group], starts[group + 1], group);
        }
        return new Cells(groupOfCell, levels.build().toArray(), starts);
    }

    private static IntFunction<BitSet> allowed(Groups groups, Attribute target, List<Condition> rules) {
        List<IntPredicate> applies = new ArrayList<>();
        List<BitSet> forbidden = new ArrayList<>();
        for (Condition rule : rules) {
            int own = rule.names().indexOf(target.name());
            List<Dimension> others = new ArrayList<>(rule.dimensions());
            forbidden.add(levelsIn(others.remove(own)));
            applies.add(new Condition(rule.text(), rule.origin(), others).on(groups.examples()));
        }
        return group -> {
            BitSet allowed = new BitSet();
            allowed.set(0, target.size());
            for (int rule = 0; rule < rules.size(); rule++) {
                if (applies.get(rule).test(group)) {
                    allowed.andNot(forbidden.get(rule));
                    if (allowed.isEmpty()) {
                        String who = groups.size(group) + " with "
                                + groups.describe(group, groups.examples().names());
                        throw rules.get(rule)
                                .origin()
                                .error("the rules leave no " + target.name() + " for " + who + ".");
                    }
                }
            }
            return allowed;
        };
    }

    private static BitSet levelsIn(Dimension dimension) {
        BitSet levels = new BitSet();
        IntStream.range(0, dimension.attribute().size())
                .filter(level -> dimension.category(level) >= 0)
                .forEach(levels::set);
        return levels;
    }

    private static void narrow(BitSet levels, BitSet to) {
        if (levels.intersects(to)) {
            levels.and(to);
        }
    }

    /** The cells of some groups, which are numbered again in that order. */
    Cells ofGroups(int[] some) {
        int[] firsts = new int[some.length + 1];
        Arrays.setAll(firsts, i -> i == 0 ? 0 : firsts[i - 1] + countOf(some[i - 1]));
        int[] owners = new int[firsts[some.length]];
        int[] kept = new int[owners.length];
        for (int i = 0; i < some.length; i++) {
            Arrays.fill(owners, firsts[i], firsts[i + 1], i);
            System.arraycopy(levels, starts[some[i]], kept, firsts[i], countOf(some[i]));
        }
        return new Cells(owners, kept, firsts);
    }

    int count() {
        return groups.length;
    }

    int countOf(int group) {
        return starts[group + 1] - starts[group];
    }
}
