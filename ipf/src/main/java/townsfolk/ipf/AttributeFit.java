package townsfolk.ipf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Futures;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * Gives everyone a level of one more attribute, so that all tables hold as nearly as whole numbers allow: the conditional
 * splitting of GenSynthPop (Pellegrino et al., 2023, section 3.2), with all zones fitted together.
 *
 * @param tables each has the target and otherwise only columns that the unit has
 * @param rules combinations with the target that never occur
 * @param compromise whether tables of equal rank share the error when they disagree, rather than the first winning
 */
public record AttributeFit(Unit unit, Attribute target, List<Table> tables, List<Condition> rules, boolean compromise)
        implements Step {
    public AttributeFit(Unit unit, Attribute target, List<Table> tables, List<Condition> rules) {
        this(unit, target, tables, rules, false);
    }

    /** The share that stands for a zero in a yielding table, so that it can give way to a margin that needs people there. */
    private static final double NEARLY_NOBODY = 1e-13;
    /** Tables agree if they are off by no more than this part of those whom a missing row leaves to the others. */
    private static final double AGREED = 0.05;
    /** A sum over many zones that is off by less than this is rounded as if it were met. */
    private static final double NEAR = 0.05;

    @Override
    public Population apply(Population people, StepContext context) {
        String zone = people.zone();
        Groups groups = Groups.of(people, unit, conditions(), origin());
        List<SourceTable> sources = sources(groups, zone, context.fraction());
        Cells cells = Cells.of(groups, target, sources, rules, origin());
        Frame frame = people.frame(unit);
        double[] expected = expected(people, groups, cells, sources, context);
        UniformRandomProvider random = context.random().generator();
        if (frame.find(Frame.WEIGHTS).isPresent()) {
            return people.with(unit, new WeightedSplit(groups, cells, expected, sources).deal(target, frame, random));
        }
        // Rounding carries its errors from zone to zone, so it takes one thread. The others sort the groups meanwhile.
        GroupSplit split = new GroupSplit(groups, cells, frame, zone, conditions());
        int[] counts = Futures.beside(
                context.threads(),
                () -> new ZoneRounding(groups, cells, expected, sources, origin()).round(random),
                groups.byZone().count(),
                own -> split.arrange(own, context.random().child(own).generator()));
        return people.with(unit, split.deal(target, counts, context));
    }

    /** The real count of every cell. */
    private double[] expected(
            Population people, Groups groups, Cells cells, List<SourceTable> sources, StepContext context) {
        StandIns standIns = new StandIns(groups, cells, sources);
        // Where counts of these very people agree, what they leave for a missing row is a fact.
        double slack = AGREED * standIns.exposed();
        double[] open = slack > 0 && sources.stream().allMatch(source -> source.miscount() <= slack)
                ? fit(people, groups, cells, sources, standIns.withoutExposed(), context.threads())
                : null;
        boolean agreed = open != null && sources.stream().allMatch(source -> source.miss(cells, open) <= slack);
        double[] expected =
                open != null && agreed ? open : fit(people, groups, cells, sources, standIns, context.threads());
        (agreed ? standIns.withoutExposed() : standIns)
                .report(target.name(), Labels.key(unit.name()), context.findings());
        sources.forEach(source -> context.findings().fitted(source.fitted(cells, expected)));
        return expected;
    }

    private Origin origin() {
        return tables.get(0).origin();
    }

    /** What tables and rules tell people apart by. */
    private List<Dimension> conditions() {
        return Stream.concat(
                        tables.stream().flatMap(table -> table.dimensions().stream()),
                        rules.stream().flatMap(rule -> rule.dimensions().stream()))
                .filter(side -> !side.name().equals(target.name()))
                .toList();
    }

    private List<SourceTable> sources(Groups groups, String zone, double fraction) {
        return tables.stream()
                .sorted(precedence(zone))
                .map(table -> new SourceTable(table.withLast(target.name()), groups, zone, fraction))
                .toList();
    }

    /** How many of the first sources share the lead. */
    private int leaders(List<SourceTable> sources, String zone) {
        Table first = sources.get(0).table();
        long equals = sources.stream()
                .filter(source -> precedence(zone).compare(source.table(), first) == 0)
                .count();
        return compromise ? (int) equals : 1;
    }

    /** Finer geography wins, then a plain margin of the target, then the table listed first. */
    private static Comparator<Table> precedence(String zone) {
        return Comparator.<Table>comparingInt(
                        table -> -table.dimension(zone).map(Dimension::size).orElse(0))
                .thenComparing(table -> table.names().stream()
                                .filter(name -> !name.equals(zone))
                                .count()
                        > 1);
    }

    /**
     * The mean of one fit for each table that may lead. Like each of them, it keeps group sizes and rules. Groups that no
     * table or rule tells apart get the same shares, so one stands for them all.
     */
    private double[] fit(
            Population people, Groups groups, Cells cells, List<SourceTable> sources, StandIns standIns, int threads) {
        int leaders = leaders(sources, people.zone());
        Partition alike = new Partition(groups.count());
        alike.refine(groups.examples(), conditions(), sources.get(0).table().origin());
        int[] examples = alike.examples();
        Cells fitted = cells.ofGroups(examples);
        double[] sizes = new double[examples.length];
        IntStream.range(0, groups.count()).forEach(group -> sizes[alike.of(group)] += groups.weights()[group]);
        List<Margin> margins = IntStream.range(0, sources.size())
                .mapToObj(s -> margin(sources.get(s), group -> standIns.holds(s, group), fitted, examples))
                .toList();
        // Rounding keeps a zone's published figure only if the fit has all but met it.
        double near = sources.stream().skip(1).anyMatch(source -> source.table().isBySingle(people.zone())) ? 0 : NEAR;
        double[] shares = new double[fitted.count()];
        for (Margin leader : margins.subList(0, leaders)) {
            double[] expected = IntStream.of(fitted.groups())
                    .mapToDouble(kind -> sizes[kind] / fitted.countOf(kind))
                    .toArray();
            ProportionalFit.fit(
                    expected,
                    List.of(leader, Margin.of(fitted.groups(), sizes)),
                    margins.stream().filter(margin -> !margin.equals(leader)).toList(),
                    near,
                    threads);
            Arrays.setAll(shares, cell -> shares[cell] + expected[cell] / sizes[fitted.groups()[cell]] / leaders);
        }
        if (unit == Unit.PERSON
                && target.isNumeric()
                && target.name().equals(people.traits().age())) {
            new AgeCurve(target).smooth(fitted, margins, shares);
        }
        double[] expected = new double[cells.count()];
        Arrays.setAll(expected, cell -> {
            int group = cells.groups()[cell];
            return groups.weights()[group] * shares[fitted.starts()[alike.of(group)] + cell - cells.starts()[group]];
        });
        return expected;
    }

    /** A table's margin over the cells of the given groups. */
    private static Margin margin(SourceTable source, IntPredicate standsIn, Cells cells, int[] groups) {
        int[] cellOf = new int[cells.count()];
        for (int i = 0; i < groups.length; i++) {
            boolean applies = source.covers(groups[i]) || standsIn.test(groups[i]);
            for (int cell = cells.starts()[i]; cell < cells.starts()[i + 1]; cell++) {
                cellOf[cell] = applies ? source.cell(groups[i], cells.levels()[cell]) : -1;
            }
        }
        double[] shares = Arrays.stream(source.shares())
                .map(share -> Math.max(share, NEARLY_NOBODY))
                .toArray();
        return new Margin(cellOf, shares, source.width());
    }
}
