package townsfolk.ipf;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import townsfolk.core.step.Findings;

/** The groups for which a table's coarser shares stand in, as it has no row for them. */
final class StandIns {
    private final Groups groups;
    private final List<SourceTable> sources;
    /** For each table, the groups of which no other table says as much. */
    private final List<BitSet> guessed;
    /**
     * For each table, the groups that another table covers, but only as the lesser part of its rows. Left free, these
     * few would take up all that the two tables differ by.
     */
    private final List<BitSet> exposed;

    StandIns(Groups groups, Cells cells, List<SourceTable> sources) {
        this.groups = groups;
        this.sources = sources;
        guessed = sources.stream().map(source -> new BitSet()).toList();
        exposed = sources.stream().map(source -> new BitSet()).toList();
        for (int s = 0; s < sources.size(); s++) {
            SourceTable source = sources.get(s);
            BitSet gap = new BitSet();
            IntStream.range(0, groups.count())
                    .filter(group -> cells.countOf(group) > 1 && !source.covers(group))
                    .forEach(gap::set);
            gap.stream().filter(group -> isGuess(source, group)).forEach(guessed.get(s)::set);
            gap.stream().filter(group -> !source.excludes(group)).forEach(exposed.get(s)::set);
            exposed.get(s).andNot(guessed.get(s));
            for (SourceTable other : gap.isEmpty() ? List.<SourceTable>of() : sources) {
                exposed.get(s).andNot(other.mostlyOf(gap));
            }
        }
    }

    private boolean isGuess(SourceTable source, int group) {
        boolean needsDetail = source.isDetailed() && !source.excludes(group);
        return sources.stream().noneMatch(other -> other.covers(group) && (other.isDetailed() || !needsDetail));
    }

    boolean holds(int source, int group) {
        return guessed.get(source).get(group) || exposed.get(source).get(group);
    }

    /** How many would take up the tables' differences, if nothing stood in for them. */
    double exposed() {
        return exposed.stream()
                .flatMapToInt(BitSet::stream)
                .distinct()
                .mapToDouble(group -> groups.weights()[group])
                .sum();
    }

    /** The same, but with those left free. */
    StandIns withoutExposed() {
        return new StandIns(this);
    }

    private StandIns(StandIns all) {
        groups = all.groups;
        sources = all.sources;
        guessed = all.guessed;
        exposed = sources.stream().map(source -> new BitSet()).toList();
    }

    private int people(List<BitSet> sets) {
        return sets.stream()
                .flatMapToInt(BitSet::stream)
                .distinct()
                .map(groups::size)
                .sum();
    }

    /** Warns of guesses, and notes the rest. */
    void report(String target, String unit, Findings findings) {
        guessed.stream().flatMapToInt(BitSet::stream).min().ifPresent(group -> {
            SourceTable source = sources.get(IntStream.range(0, sources.size())
                    .filter(s -> guessed.get(s).get(group))
                    .findFirst()
                    .orElseThrow());
            findings.warn(String.format(
                    Locale.ROOT,
                    "%s: no table row covers %d %ss, such as those with %s. They got the coarser shares of %s.",
                    target,
                    people(guessed),
                    unit,
                    source.describe(group),
                    source.table().name()));
        });
        for (int s = 0; s < sources.size(); s++) {
            if (!exposed.get(s).isEmpty()) {
                findings.note(String.format(
                        Locale.ROOT,
                        "%s has no row for %,d %ss, such as those with %s. Its coarser shares stand in.",
                        sources.get(s).table().name(),
                        people(List.of(exposed.get(s))),
                        unit,
                        sources.get(s).describe(exposed.get(s).nextSetBit(0))));
            }
        }
    }
}
