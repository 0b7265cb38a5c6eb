package townsfolk.cli.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;

/** The rows of fit.csv: every measure of every table, first overall and then by zone. */
@Internal
public final class FitFile {
    public static final int COUNT_DECIMALS = 3;
    public static final int RATIO_DECIMALS = 6;

    private record Row(TableFit table, String zone, Comparison comparison, Measures measures) {}

    private final List<Row> rows = new ArrayList<>();

    private FitFile() {}

    public static Frame of(List<TableFit> tables) {
        FitFile file = new FitFile();
        tables.forEach(table -> file.add(table, "", table.overall()));
        tables.forEach(table -> table.zones().forEach(zone -> file.add(table, zone.zone(), zone.measures())));
        return file.frame();
    }

    private void add(TableFit table, String zone, Map<Comparison, Measures> all) {
        all.forEach((comparison, measures) -> {
            if (zone.isEmpty() || measures.occupied() > 0) {
                rows.add(new Row(table, zone, comparison, measures));
            }
        });
    }

    private Frame frame() {
        return Frame.of(
                labels("table", rows, row -> row.table.name()),
                labels("zone", rows, Row::zone),
                labels("comparison", rows, row -> Labels.key(row.comparison.name())),
                labels("unit", rows, row -> Labels.key(row.table.unit().name())),
                labels("basis", rows, row -> Labels.key(row.table.basis().name())),
                numbers("cells", 0, Measures::cells),
                numbers("occupied_cells", 0, Measures::occupied),
                numbers("expected", COUNT_DECIMALS, Measures::expected),
                numbers("observed", COUNT_DECIMALS, Measures::observed),
                numbers("tae", COUNT_DECIMALS, Measures::tae),
                numbers("sae", RATIO_DECIMALS, Measures::sae),
                numbers("max_points", RATIO_DECIMALS, Measures::maxPoints),
                numbers("srmse", RATIO_DECIMALS, Measures::srmse),
                numbers("r_squared", RATIO_DECIMALS, Measures::rSquared),
                numbers("aapd", RATIO_DECIMALS, Measures::aapd),
                numbers("chi_squared", COUNT_DECIMALS, Measures::chiSquared),
                numbers("chi_squared_p", RATIO_DECIMALS, Measures::chiSquaredP),
                numbers("z_squared", COUNT_DECIMALS, Measures::zSquared),
                numbers("z_squared_p", RATIO_DECIMALS, Measures::zSquaredP),
                numbers("freeman_tukey", COUNT_DECIMALS, Measures::freemanTukey),
                numbers("freeman_tukey_p", RATIO_DECIMALS, Measures::freemanTukeyP));
    }

    public static <T> Levels labels(String name, List<T> rows, Function<T, String> label) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        int[] coded = rows.stream()
                .mapToInt(row -> codes.computeIfAbsent(label.apply(row), key -> codes.size()))
                .toArray();
        return Levels.of(Attribute.of(name, List.copyOf(codes.keySet())), coded.length, row -> coded[row]);
    }

    private Numbers numbers(String name, int decimals, ToDoubleFunction<Measures> measure) {
        return new Numbers(name, rows.size(), decimals, row -> measure.applyAsDouble(rows.get(row).measures));
    }
}
