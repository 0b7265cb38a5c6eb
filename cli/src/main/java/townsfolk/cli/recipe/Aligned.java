package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * A population whose attributes are in a plan's levels. A column that is coarser than the plan's attribute, such as age
 * in bands, stays as it is, and serves the tables whose categories it does not cut through.
 *
 * @param coarse for each such column, the plan's levels within each of its own
 */
public record Aligned(Population people, Map<String, List<BitSet>> coarse) {
    /** For a population that the plan made. */
    public Aligned(Population people) {
        this(people, Map.of());
    }

    /** Recodes the columns that the plan's tables and rules read. Any label that the recipe knows will do. */
    public static Aligned of(Plan plan, Population read, PopulationFolder folder) {
        Set<String> used = new HashSet<>(List.of(plan.zone()));
        Stream.concat(
                        plan.targets().stream().flatMap(target -> target.table().names().stream()),
                        plan.rules().stream().flatMap(rule -> rule.never().names().stream()))
                .map(Derived::attributeIn)
                .forEach(used::add);
        plan.recipe().attributes().keySet().stream()
                .filter(name -> plan.planning().vocabulary().hasLevels(name)
                        || name.equals(Role.ATTRIBUTE.name())
                        || name.equals(HouseholdType.ATTRIBUTE.name()))
                .forEach(used::add);
        Population people = read;
        Map<String, List<BitSet>> coarse = new HashMap<>();
        for (Unit unit : Unit.values()) {
            for (Column column : read.frame(unit).columns()) {
                boolean counted = unit == Unit.HOUSEHOLD && column.name().equals(Population.SIZE.name());
                if (column instanceof Levels levels && used.contains(column.name()) && !counted) {
                    Term term = plan.planning()
                            .vocabulary()
                            .term(Word.of(column.name(), plan.recipe().origin()));
                    List<int[]> meanings = term.isGrouping() ? List.of() : meanings(term, levels, folder.file(unit));
                    if (meanings.stream().anyMatch(meaning -> meaning.length > 1)) {
                        coarse.put(
                                column.name(), meanings.stream().map(Term::bits).toList());
                    } else if (!term.isGrouping()) {
                        int[] codes = meanings.stream()
                                .mapToInt(meaning -> meaning.length == 0 ? Levels.NONE : meaning[0])
                                .toArray();
                        people = people.with(
                                unit,
                                Levels.of(
                                        term.base(),
                                        levels.size(),
                                        row -> levels.code(row) < 0 ? Levels.NONE : codes[levels.code(row)]));
                    }
                }
            }
        }
        return new Aligned(people, coarse);
    }

    /** The plan's levels for each level that somebody has. An error names the first row with the label. */
    private static List<int[]> meanings(Term term, Levels column, Path file) {
        int[] firstRow = new int[column.attribute().size()];
        Arrays.fill(firstRow, -1);
        for (int row = column.size() - 1; row >= 0; row--) {
            if (column.code(row) >= 0) {
                firstRow[column.code(row)] = row;
            }
        }
        List<String> labels = column.attribute().levels();
        Map<String, Band> bands =
                labels.stream().allMatch(label -> term.own().code(label) >= 0) ? Map.of() : Band.parseAll(labels);
        return IntStream.range(0, firstRow.length)
                .mapToObj(level -> {
                    if (firstRow[level] < 0) {
                        return new int[0];
                    }
                    String label = labels.get(level);
                    Band band = bands.get(label);
                    // Only its neighbours tell whether 15-25 includes 25.
                    boolean byNeighbours = band != null
                            && !Band.parse(label).equals(Optional.of(band))
                            && term.own().code(label) < 0;
                    String meant = byNeighbours ? String.valueOf(band) : label;
                    return term.knownCodes(Word.of(meant, Origin.of(file)))
                            .orElseGet(() ->
                                    term.levels(Word.of(label, PopulationFile.origin(file, firstRow[level]))).stream()
                                            .toArray());
                })
                .toList();
    }

    /** What the population would need for a table or rule over these dimensions, if anything. */
    public Optional<String> lack(Unit unit, List<Dimension> dimensions) {
        if (unit == Unit.HOUSEHOLD && !people.isHoused()) {
            return Optional.of("households");
        }
        Derived derived = new Derived(people);
        for (Dimension side : dimensions) {
            String attribute = Derived.attributeIn(side.name());
            boolean numbers = Stream.of(Unit.values())
                    .anyMatch(any -> people.frame(any).find(attribute).orElse(null) instanceof Numbers);
            if (numbers || !derived.has(unit, side.name())) {
                return Optional.of(side.name());
            }
            if (attribute.endsWith("_gap") && coarse.containsKey(people.traits().age())) {
                return Optional.of(people.traits().age() + " in years");
            }
            if (coarse.getOrDefault(attribute, List.of()).stream()
                    .anyMatch(levels ->
                            levels.stream().map(side::category).distinct().count() > 1)) {
                return Optional.of(attribute + " in such detail");
            }
        }
        return Optional.empty();
    }

    public Target adapt(Target target) {
        Table table = target.table();
        return new Target(
                target.unit(),
                new Table(table.name(), table.origin(), adapt(table.dimensions()), table.values(), table.shares()),
                target.subject());
    }

    public Condition adapt(Condition rule) {
        return new Condition(rule.text(), rule.origin(), adapt(rule.dimensions()));
    }

    private List<Dimension> adapt(List<Dimension> dimensions) {
        return dimensions.stream()
                .map(side -> {
                    List<BitSet> meanings = coarse.get(Derived.attributeIn(side.name()));
                    return meanings == null
                            ? side
                            : new Dimension(
                                    side.name(),
                                    side.attribute(),
                                    side.categories(),
                                    meanings.stream()
                                            .mapToInt(levels -> side.category(levels.nextSetBit(0)))
                                            .toArray(),
                                    side.restricts());
                })
                .toList();
    }
}
