package townsfolk.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.report.Assessment;
import townsfolk.cli.report.Figures;
import townsfolk.cli.report.Truth;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.TableFit;

/** What {@code validate} was asked to fail on. */
record Thresholds(@Nullable Double maxError, @Nullable Long maxFaults) {
    /** Sums of fractions are not exact. */
    private static final double SLACK = 1e-9;

    /** A sentence for each miss. The reference's tables count only where there is no recipe. */
    List<String> missedBy(@Nullable Assessment assessment, @Nullable Truth truth) {
        List<String> misses = new ArrayList<>();
        if (assessment == null) {
            requireNonNull(truth).results().forEach(result -> over(
                            Truth.name(result), result.measures().sae())
                    .ifPresent(misses::add));
            return misses;
        }
        for (TableFit table : assessment.tables()) {
            over(table.name(), table.get(Comparison.ADDED).sae()).ifPresent(misses::add);
        }
        if (maxError != null) {
            assessment.plan().targets().stream()
                    .map(target -> target.table().name())
                    .filter(assessment.unscored()::containsKey)
                    .forEach(name -> misses.add(name + " could not be scored."));
            if (assessment.people().persons().size() == 0) {
                misses.add("the population has nobody in it.");
            }
            if (assessment.plan().targets().isEmpty()) {
                misses.add("the recipe has no table to score.");
            }
        }
        long faults = assessment.implausible() + assessment.brokenRules();
        if (maxFaults != null && faults > maxFaults) {
            misses.add(Figures.of(faults, "fault") + ", over the limit of " + maxFaults + ".");
        }
        return misses;
    }

    private Optional<String> over(String table, double error) {
        return maxError != null && error > maxError + SLACK
                ? Optional.of(table + " is off by " + Figures.percent(error) + ", over the limit of "
                        + Figures.percent(maxError) + ".")
                : Optional.empty();
    }
}
