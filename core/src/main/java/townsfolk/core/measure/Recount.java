package townsfolk.core.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import townsfolk.core.Internal;
import townsfolk.core.table.Table;

/**
 * A table beside the population's own counts in its cells, before anything is made of the difference.
 *
 * @param table with the zone as its first dimension, if it has one, and the subject as its last
 * @param subjects the dimensions that its shares run over; all of them, if this is empty
 * @param published its figures as counts of this population
 * @param partial the dimensions in whose column somebody has no value
 * @param local each zone against a table that has no zones
 */
@Internal
public record Recount(
        Claim claim,
        Table table,
        Set<String> subjects,
        Basis basis,
        double[] published,
        double[] result,
        Set<String> partial,
        boolean zoned,
        List<ZoneFit> local) {
    /** The measures of all three errors, given the counts that stand between the table and the population. */
    public TableFit fit(double[] reconciled) {
        Counts counts = new Counts(published, reconciled, result);
        List<ZoneFit> zones = new ArrayList<>(local);
        if (zoned) {
            List<String> areas = table.dimensions().get(0).categories();
            int stride = table.stride(0);
            for (int area = 0; area < areas.size(); area++) {
                Counts own = counts.slice(area * stride, (area + 1) * stride);
                zones.add(ZoneFit.of(areas.get(area), own, stride == 1 ? 1 : width(table), TableFit.ERRORS));
            }
        }
        Map<Comparison, Measures> overall =
                ZoneFit.of("", counts, 1, TableFit.ERRORS).measures();
        return new TableFit(claim.target().unit(), table, basis, counts, overall, zoned, List.copyOf(zones));
    }

    static int width(Table table) {
        return table.dimensions().isEmpty()
                ? 1
                : table.dimensions().get(table.dimensions().size() - 1).size();
    }
}
