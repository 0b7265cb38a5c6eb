package townsfolk.cli.recipe.copying;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Table;

/**
 * Joins the population that a run built for some zones to one that exists. The rows that stay keep their ids, values
 * and order, and the new rows follow them with ids that the old population never had.
 *
 * @param replaced the zones whose old households go, by their labels
 */
public record Rebuilding(Path folder, Population old, Attribute replaced) {
    /** Reads the old population. Without {@code totals} to say which zones are replaced, all of it stays. */
    public static BiFunction<Population, Findings, Population> of(Planning plan, Path folder, @Nullable Table totals) {
        PopulationFolder files = new PopulationFolder(folder);
        files.files().forEach(plan.files()::note);
        String zone = plan.columns().zone();
        Population old = files.read(zone, plan.recipe().traits(), plan.findings());
        if (!old.isHoused()) {
            throw Origin.of(folder).error("copies can only join a folder with persons.csv and households.csv.");
        }
        List<String> lists = new RunRecord(files.record())
                .outputs().stream()
                        .filter(name -> name.matches("[^/]+\\.csv")
                                && !List.of("persons.csv", "households.csv", "fit.csv")
                                        .contains(name))
                        .toList();
        if (!lists.isEmpty()) {
            plan.findings()
                    .warn(folder + " has " + Labels.list(lists) + ", which cannot be joined and stay there. Rebuild"
                            + " the zones first, and then load the result to give it such places.");
        }
        List<String> zones =
                totals == null ? List.of() : totals.dimensions().get(0).categories();
        Attribute known = old.persons().levels(zone).attribute();
        List<String> fresh =
                zones.stream().filter(label -> known.code(label) < 0).toList();
        if (!fresh.isEmpty()) {
            plan.findings().note(folder + " has nobody to replace in " + zone + " " + Labels.list(fresh) + ".");
        }
        return new Rebuilding(folder, old, Attribute.of(zone, zones))::join;
    }

    private Population join(Population built, Findings findings) {
        Levels zones = old.households().levels(old.zone());
        int[] codes =
                zones.attribute().levels().stream().mapToInt(replaced::code).toArray();
        int[] households = IntStream.range(0, zones.size())
                .filter(row -> codes[zones.code(row)] < 0)
                .toArray();
        int[] places = new int[zones.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, households.length).forEach(place -> places[households[place]] = place);
        int[] persons = IntStream.range(0, old.householdOf().length)
                .filter(row -> places[old.householdOf()[row]] >= 0)
                .toArray();
        findings.note(String.format(
                Locale.ROOT,
                "%,d new households join %,d of the %,d in %s. The report and fit.csv are of the new ones alone.",
                built.households().size(),
                households.length,
                zones.size(),
                folder));
        return new Population(
                old.zone(),
                old.traits(),
                join(Unit.PERSON, persons, built, findings),
                join(Unit.HOUSEHOLD, households, built, findings),
                IntStream.concat(
                                IntStream.of(persons).map(row -> places[old.householdOf()[row]]),
                                IntStream.of(built.householdOf()).map(home -> households.length + home))
                        .toArray(),
                built.lists());
    }

    private Frame join(Unit unit, int[] kept, Population built, Findings findings) {
        Column ids = old.withIds(unit).columns().get(0);
        long highest = IntStream.range(0, ids.size())
                .mapToObj(ids::text)
                .filter(id -> id.length() < 16 && id.chars().allMatch(Character::isDigit) && !id.isEmpty())
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
        Frame earlier = old.frame(unit).with(ids).select(kept);
        int size = built.frame(unit).size();
        Frame later = built.frame(unit).with(new Numbers(ids.name(), size, 0, row -> highest + 1.0 + row));
        List<String> lacking = earlier.names().stream()
                .filter(name -> later.find(name).isEmpty())
                .toList();
        List<String> extra = later.names().stream()
                .filter(name -> earlier.find(name).isEmpty())
                .toList();
        String file = PopulationFolder.fileName(unit);
        if (!lacking.isEmpty()) {
            findings.warn("The new rows of " + file + " have no " + Labels.list(lacking)
                    + ". Give this recipe the sample's" + " columns and the steps that " + folder + " had.");
        }
        if (!extra.isEmpty()) {
            findings.note(file + " keeps the columns that it has in " + folder + ", so it has no " + Labels.list(extra)
                    + ".");
        }
        return new Frame(
                kept.length + size,
                earlier.columns().stream()
                        .map(column -> stacked(
                                column,
                                later.find(column.name())
                                        .orElseGet(() -> new Numbers(column.name(), size, 0, row -> Double.NaN))))
                        .toList());
    }

    /** Every value is written as it would have been in its own column. */
    private static Column stacked(Column first, Column second) {
        int split = first.size();
        int size = split + second.size();
        if (first instanceof Numbers one && second instanceof Numbers other && one.decimals() >= other.decimals()) {
            return new Numbers(
                    one.name(), size, one.decimals(), row -> row < split ? one.value(row) : other.value(row - split));
        }
        Map<String, Integer> codes = new LinkedHashMap<>(Map.of("", Levels.NONE));
        Stream.of(second, first)
                .flatMap(column ->
                        column instanceof Levels levels ? levels.attribute().levels().stream() : Stream.empty())
                .forEach(level -> codes.putIfAbsent(level, codes.size() - 1));
        int[] rows = IntStream.range(0, size)
                .map(row -> codes.computeIfAbsent(
                        row < split ? first.text(row) : second.text(row - split), text -> codes.size() - 1))
                .toArray();
        List<String> labels = codes.keySet().stream().skip(1).toList();
        boolean numeric = second instanceof Levels levels && levels.attribute().isNumeric();
        Attribute range = numeric ? Attribute.found(first.name(), labels) : null;
        if (range != null && range.isNumeric()) {
            int[] places = labels.stream().mapToInt(range::code).toArray();
            return Levels.of(range, size, row -> rows[row] < 0 ? Levels.NONE : places[rows[row]]);
        }
        return Levels.of(Attribute.of(first.name(), labels), size, row -> rows[row]);
    }
}
