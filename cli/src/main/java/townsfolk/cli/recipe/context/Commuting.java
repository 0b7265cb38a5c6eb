package townsfolk.cli.recipe.context;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;
import townsfolk.places.work.Flows;

/**
 * A recipe's tables of commuting, with their destinations found in its geography.
 *
 * @param areas the level that they lead to, followed by the destinations that lie outside the zones
 */
public record Commuting(Flows flows, Dimension areas) {
    /** Reads the tables. Without {@code within}, they lead to the level that has most of their destinations. */
    public static Commuting of(Planning plan, List<Word> tables, @Nullable Word within, @Nullable Word jobs) {
        Word first = tables.get(0);
        Word column = Word.of(Flows.WORK_AREA, first.origin());
        plan.columns().claim(Unit.PERSON, column);
        Attribute target = plan.vocabulary().term(column).own();
        List<Word> labels = target.levels().stream()
                .map(label -> Word.of(label, first.origin()))
                .toList();
        Word name = within == null ? likeliest(plan, labels, first) : within;
        Dimension level = plan.maps().level(name);
        Term term = plan.vocabulary().term(name);
        Set<String> bare = level.categories().stream()
                .map(label -> Labels.withoutZeros(Labels.key(label)))
                .collect(Collectors.toSet());
        List<String> areas = new ArrayList<>(level.categories());
        int[] areaOfLevel = new int[labels.size()];
        for (int code = 0; code < areaOfLevel.length; code++) {
            Word label = labels.get(code);
            int[] found =
                    zones(term, label).stream().map(level::category).distinct().toArray();
            if (found.length == 0 && bare.contains(Labels.withoutZeros(Labels.key(label.value())))) {
                throw first.error("there is no " + name + " \"" + label + "\" to work in."
                        + Labels.suggestion(label.value(), level.categories()));
            }
            areaOfLevel[code] = found.length == 1 ? found[0] : areas.size();
            if (found.length != 1) {
                areas.add(label.value());
            }
        }
        if (areas.size() == level.size() + labels.size()) {
            throw first.error("no work_area of " + first + ", such as " + labels.get(0) + ", is a " + name
                    + ", such as " + level.categories().get(0)
                    + ". Link them under geography, or give the labels under attributes.");
        }
        AttributeFit fit = new AttributeFit(
                Unit.PERSON, target, Problems.mapAll(tables, each -> table(plan, each, jobs)), List.of());
        return new Commuting(
                new Flows(fit, areaOfLevel),
                new Dimension(level.name(), level.attribute(), areas, level.categoryOfLevel(), level.restricts()));
    }

    /** Of two levels that know as many, the one with fewer areas, as small codes of large areas recur in small ones. */
    private static Word likeliest(Planning plan, List<Word> labels, Word table) {
        return List.copyOf(plan.vocabulary().names()).stream()
                .filter(name -> name.equals(plan.columns().zone())
                        || plan.columns().isArea(name)
                        || isGroupingOfZones(plan, name, table))
                .map(name -> Word.of(name, table.origin()))
                .max(Comparator.<Word>comparingLong(name -> labels.stream()
                                .filter(label -> !zones(plan.vocabulary().term(name), label)
                                        .isEmpty())
                                .count())
                        .thenComparingInt(
                                name -> -plan.vocabulary().term(name).own().size()))
                .orElseThrow();
    }

    private static boolean isGroupingOfZones(Planning plan, String name, Word table) {
        return plan.vocabulary().hasLevels(name)
                && plan.vocabulary()
                        .column(Word.of(name, table.origin()))
                        .equals(plan.columns().zone());
    }

    private static BitSet zones(Term level, Word label) {
        return level.known(label).orElseGet(BitSet::new);
    }

    private static Table table(Planning plan, Word name, @Nullable Word jobs) {
        Table table = plan.table(name, Unit.PERSON, Flows.WORK_AREA);
        if (table.dimension(Flows.WORK_AREA).isEmpty()) {
            throw name.error(name + " has no column for work_area; it has " + Labels.list(table.names()) + ".");
        }
        table.names().forEach(column -> plan.columns().require(Unit.PERSON, Word.of(column, name.origin())));
        // Only workers have a work area, so the claim names no subject that everybody should have. Unless the
        // table also says how many work, it only gives their shares.
        Target target = new Target(Unit.PERSON, table, Flows.WORK_AREA);
        boolean pattern = jobs == null || !jobs.value().equals(name.value());
        String advice = "Other flows may be at odds with it, or there are too few workers of some area or kind.";
        plan.claims().put(table.name(), new Claim(target, Set.of(), pattern, Claim.Standing.ORDINARY, advice));
        return table;
    }
}
