package townsfolk.ipf;

import java.util.List;
import java.util.Locale;
import townsfolk.core.measure.Allowance;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Table;

/**
 * Compares a table's totals with a fit's, for a caller that runs steps itself. A run is judged by its audit instead.
 *
 * @param fitted the counts that the step aimed for, in the published table's cells
 */
public record Disagreement(Table published, Table fitted, StepContext context) {

    /** Records the fit, and compares the table's total in each of its areas with the population's. */
    public void reportTotals(String zone) {
        Findings findings = context.findings();
        findings.fitted(new Table(fitted.name(), fitted.origin(), fitted.dimensions(), fitted.values(), false));
        if (published.shares()) {
            return;
        }
        Table theirs = published.margin(List.of(zone));
        Table ours = fitted.margin(List.of(zone));
        boolean zoned = !theirs.dimensions().isEmpty();
        int worst = -1;
        int conflicts = 0;
        boolean rescaled = false;
        double largest = 0;
        for (int area = 0; area < theirs.values().length; area++) {
            double people = ours.values()[area] / context.fraction();
            double gap = Math.abs(theirs.values()[area] - people);
            rescaled |= gap > 0.5 / context.fraction();
            if (gap > Allowance.ROUNDING_SHARE * people + Allowance.ROUNDING_UNITS / context.fraction()
                    && (zoned || gap < Allowance.SAME_AREA * people)) {
                conflicts++;
                worst = gap > largest ? area : worst;
                largest = Math.max(largest, gap);
            }
        }
        if (conflicts > 0) {
            String where =
                    zoned ? " in " + theirs.dimensions().get(0).categories().get(worst) : "";
            findings.warn(String.format(
                    Locale.ROOT,
                    "%s counts %.0f%s where the population has %.0f%s. The population won.",
                    published.name(),
                    theirs.values()[worst],
                    where,
                    ours.values()[worst] / context.fraction(),
                    conflicts > 1 ? ", and disagrees in " + (conflicts - 1) + " more areas" : ""));
        } else if (rescaled) {
            findings.note(String.format(
                    Locale.ROOT,
                    "%s was rescaled from %.0f to %.0f.",
                    published.name(),
                    published.total(),
                    fitted.total()));
        }
    }
}
