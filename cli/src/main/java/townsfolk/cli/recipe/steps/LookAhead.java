package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.core.measure.Allowance;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;

/** What the tables of other steps say of one step's attribute, so that it leaves little to mend. */
final class LookAhead {
    private final AttributeFit fit;
    private final String target;
    private final String zone;
    private final Derived derived;
    private final List<Table> counts;

    LookAhead(Planning plan, AttributeFit fit, Population people, double fraction) {
        this.fit = fit;
        target = fit.target().name();
        zone = people.zone();
        derived = new Derived(people);
        double everybody = people.frame(fit.unit()).size();
        // A total that is everybody's shows that the table leaves nobody out, and is of no other area.
        counts = plan.binding()
                .filter(claim -> claim.target().unit() == fit.unit() && !claim.pattern())
                .map(claim -> claim.target().table())
                .filter(table -> !table.shares()
                        && !Allowance.exceedsRounding(Math.abs(table.total() * fraction - everybody), everybody))
                .toList();
    }

    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        for (Table table : counts) {
            if (table.dimension(target).filter(side -> side.size() > 1).isPresent()) {
                if (!isOwn(table)) {
                    tables.add(table.margin(known(table, target)));
                }
                table.names().stream()
                        .filter(name -> !name.equals(target) && !derived.has(fit.unit(), name))
                        .forEach(later -> tables.addAll(implied(table, later)));
            }
        }
        // A plain margin outranks detail, but one that is plain only by summing must not outrank the step's own counts.
        counts.stream()
                .filter(table -> isOwn(table) && table.dimension(target).isPresent())
                .map(own -> own.margin(List.of(zone, target)))
                .filter(margin -> tables.stream()
                        .anyMatch(other -> isPlain(other) && areas(other) == areas(margin) && differ(margin, other)))
                .max(Comparator.comparingInt(this::areas))
                .filter(margin -> fit.tables().stream().noneMatch(own -> isPlain(own) && areas(own) == areas(margin)))
                .ifPresent(margin -> tables.add(0, margin));
        return tables;
    }

    /** Whether two plain margins of the same areas differ in the finest categories that both can be summed to. */
    private boolean differ(Table first, Table second) {
        Dimension rows = first.dimension(target).orElseThrow();
        Dimension columns = second.dimension(target).orElseThrow();
        double[] overlaps = new double[rows.size() * columns.size()];
        IntStream.range(0, fit.target().size())
                .filter(level -> rows.category(level) >= 0 && columns.category(level) >= 0)
                .forEach(level -> overlaps[rows.category(level) * columns.size() + columns.category(level)]++);
        int[] blocks = blocks(overlaps, rows.size(), columns.size());
        double[] gaps = new double[first.values().length / rows.size() * blocks.length];
        for (int cell = 0; cell < first.values().length; cell++) {
            gaps[cell / rows.size() * blocks.length + blocks[cell % rows.size()]] += first.values()[cell];
        }
        for (int cell = 0; cell < second.values().length; cell++) {
            gaps[cell / columns.size() * blocks.length + blocks[rows.size() + cell % columns.size()]] -=
                    second.values()[cell];
        }
        return Arrays.stream(gaps).anyMatch(gap -> Math.abs(gap) > 0.5);
    }

    private boolean isOwn(Table table) {
        return fit.tables().stream().anyMatch(own -> own.name().equals(table.name()));
    }

    private boolean isPlain(Table table) {
        return List.of(zone, target).containsAll(table.names());
    }

    private int areas(Table table) {
        return table.dimension(zone).map(Dimension::size).orElse(0);
    }

    /** The table's columns that people have by now, and then one more. */
    private List<String> known(Table table, String last) {
        return Stream.concat(table.names().stream().filter(name -> derived.has(fit.unit(), name)), Stream.of(last))
                .toList();
    }

    /**
     * If a table shows that some levels of a later attribute go with some of the target's and no others, as "too young
     * to work" does with ages under 16, then every table of that attribute counts those too.
     */
    private List<Table> implied(Table link, String later) {
        Table pairs = link.margin(List.of(target, later));
        Dimension own = pairs.dimensions().get(0);
        Dimension other = pairs.dimensions().get(1);
        int[] blocks = blocks(pairs.values(), own.size(), other.size());
        List<Integer> names =
                IntStream.of(blocks).limit(own.size()).distinct().boxed().toList();
        int[] categories = IntStream.of(own.categoryOfLevel())
                .map(category -> category < 0 ? -1 : names.indexOf(blocks[category]))
                .toArray();
        Dimension joined = new Dimension(
                target,
                own.attribute(),
                names.stream()
                        .map(block -> IntStream.range(0, own.size())
                                .filter(k -> blocks[k] == block)
                                .mapToObj(own.categories()::get)
                                .collect(Collectors.joining("|")))
                        .toList(),
                categories,
                false);
        List<Table> implied = new ArrayList<>();
        for (Table table : names.size() < 2 ? List.<Table>of() : counts) {
            if (table.dimension(target).isEmpty()
                    && table.dimension(later)
                            .filter(side -> Arrays.equals(side.categoryOfLevel(), other.categoryOfLevel()))
                            .isPresent()) {
                Table margin = table.margin(known(table, later));
                double[] values = new double[margin.values().length / other.size() * names.size()];
                for (int cell = 0; cell < margin.values().length; cell++) {
                    int block = names.indexOf(blocks[own.size() + cell % other.size()]);
                    if (block >= 0) {
                        values[cell / other.size() * names.size() + block] += margin.values()[cell];
                    }
                }
                List<Dimension> sides = new ArrayList<>(margin.dimensions());
                sides.set(sides.size() - 1, joined);
                implied.add(new Table(table.name() + " by " + target, table.origin(), sides, values, false));
            }
        }
        return implied;
    }

    /** Gives the rows and then the columns of a table the same number where cells that are not zero link them. */
    private static int[] blocks(double[] cells, int rows, int columns) {
        int[] blocks = IntStream.range(0, rows + columns).toArray();
        for (int cell = 0; cell < cells.length; cell++) {
            int first = blocks[cell / columns];
            int second = blocks[rows + cell % columns];
            if (cells[cell] != 0 && first != second) {
                Arrays.setAll(blocks, node -> blocks[node] == second ? first : blocks[node]);
            }
        }
        return blocks;
    }
}
