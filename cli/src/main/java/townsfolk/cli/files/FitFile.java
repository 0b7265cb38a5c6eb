package townsfolk.cli.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import townsfolk.core.Internal;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;

/** The rows of fit.csv: every measure of every table, first overall and then by zone. */
@Internal
public final class FitFile {
    public static final int COUNT_DECIMALS = 3;
    public static final int RATIO_DECIMALS = 6;

    private record Row(TableFit table, String zone, Comparison comparison, Measures measures) {}

    private FitFile() {}

    public static Listing<?> of(List<TableFit> tables) {
        List<Row> rows = new ArrayList<>();
        tables.forEach(table -> add(rows, table, "", table.overall()));
        tables.forEach(table -> table.zones().forEach(zone -> add(rows, table, zone.zone(), zone.measures())));
        return new Listing<>(rows)
                .text("table", row -> row.table.name())
                .text("zone", Row::zone)
                .constant("comparison", Row::comparison)
                .constant("unit", row -> row.table.unit())
                .constant("basis", row -> row.table.basis())
                .number("cells", 0, row -> row.measures.cells())
                .number("occupied_cells", 0, row -> row.measures.occupied())
                .number("expected", COUNT_DECIMALS, row -> row.measures.expected())
                .number("observed", COUNT_DECIMALS, row -> row.measures.observed())
                .number("tae", COUNT_DECIMALS, row -> row.measures.tae())
                .number("sae", RATIO_DECIMALS, row -> row.measures.sae())
                .number("max_points", RATIO_DECIMALS, row -> row.measures.maxPoints())
                .number("srmse", RATIO_DECIMALS, row -> row.measures.srmse())
                .number("r_squared", RATIO_DECIMALS, row -> row.measures.rSquared())
                .number("aapd", RATIO_DECIMALS, row -> row.measures.aapd())
                .number("chi_squared", COUNT_DECIMALS, row -> row.measures.chiSquared())
                .number("chi_squared_p", RATIO_DECIMALS, row -> row.measures.chiSquaredP())
                .number("z_squared", COUNT_DECIMALS, row -> row.measures.zSquared())
                .number("z_squared_p", RATIO_DECIMALS, row -> row.measures.zSquaredP())
                .number("freeman_tukey", COUNT_DECIMALS, row -> row.measures.freemanTukey())
                .number("freeman_tukey_p", RATIO_DECIMALS, row -> row.measures.freemanTukeyP());
    }

    private static void add(List<Row> rows, TableFit table, String zone, Map<Comparison, Measures> all) {
        all.forEach((comparison, measures) -> {
            if (zone.isEmpty() || measures.occupied() > 0) {
                rows.add(new Row(table, zone, comparison, measures));
            }
        });
    }
}
