package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Selection;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;
import townsfolk.lifecourse.Town;
import townsfolk.lifecourse.TownMap;

/** Reads the map that a population is grown on: a list of named towns, or a bare grid whose cells are named as in r2c5. */
final class TownTable {
    static final TownMap ONE_TOWN = new TownMap(List.of(new Town("all", 1, 1, 1)), 1, 1);

    private static final int MOST_TOWNS = 10_000;

    private TownTable() {}

    static TownMap read(TableSpec spec, Selection selection) {
        Sheet sheet = selection.sheet();
        boolean named = !spec.columns().isEmpty()
                || sheet.names().stream().map(Labels::key).anyMatch("town"::equals);
        List<Town> cells = named ? listed(spec, selection) : grid(selection);
        List<Town> towns = cells.stream().filter(town -> town.density() > 0).toList();
        if (towns.isEmpty()) {
            throw sheet.origin().error("no town has a density above 0.");
        }
        Limits.check(towns.size(), MOST_TOWNS, "towns", sheet.origin());
        return new TownMap(towns, extent(cells, Town::row), extent(cells, Town::column));
    }

    private static int extent(List<Town> cells, ToIntFunction<Town> place) {
        var places = cells.stream().mapToInt(place).summaryStatistics();
        return places.getMax() - places.getMin() + 1;
    }

    private static List<Town> grid(Selection selection) {
        Sheet sheet = selection.sheet();
        if (!sheet.names().get(0).equals("column 1")) {
            throw sheet.origin()
                    .error(
                            "the map has a header but no column town. For a bare grid, set header_rows to 0 under format.");
        }
        List<Town> cells = new ArrayList<>();
        for (int row : selection.rows()) {
            for (int column = 0; column < sheet.names().size(); column++) {
                double density = sheet.isMark(row, column) ? 0 : amount(sheet, row, column, false);
                cells.add(new Town("r" + (row + 1) + "c" + (column + 1), row, column, density));
            }
        }
        return cells;
    }

    private static List<Town> listed(TableSpec spec, Selection selection) {
        Sheet sheet = selection.sheet();
        List<Integer> columns = Problems.mapAll(
                List.of("town", "row", "column", "density"),
                name -> selection.column(spec.columns().getOrDefault(name, List.of()).stream()
                        .findFirst()
                        .orElseGet(() -> Word.of(name, spec.origin()))));
        Map<String, Town> towns = new TreeMap<>();
        for (int row : selection.rows()) {
            if (Totals.isTotal(sheet.text(row, columns.get(0)))) {
                continue;
            }
            Town town = new Town(
                    sheet.text(row, columns.get(0)),
                    (int) amount(sheet, row, columns.get(1), true),
                    (int) amount(sheet, row, columns.get(2), true),
                    amount(sheet, row, columns.get(3), false));
            if (town.name().isEmpty() || towns.put(Labels.key(town.name()), town) != null) {
                throw sheet.origin(row)
                        .error("each town needs a name of its own, and this one has \"" + town.name() + "\".");
            }
        }
        return List.copyOf(towns.values());
    }

    private static double amount(Sheet sheet, int row, int column, boolean place) {
        double value = sheet.number(row, column);
        if (!(value >= 0) || (place && (value != Math.rint(value) || value > Limits.RANGE))) {
            throw sheet.origin(row)
                    .error(sheet.names().get(column) + " is \"" + sheet.text(row, column) + "\", but must be "
                            + (place ? "a whole number from 0 to " + Limits.RANGE + "." : "0 or more."));
        }
        return value;
    }
}
