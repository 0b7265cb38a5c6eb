package townsfolk.households;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Table;

/** The households' side of counting: one unknown for each zone and kind, zone after zone. */
final class Kinds {
    private final List<Kind> kinds;
    private final Frame columns;
    private final Frame rows;
    private final List<Evidence> tables = new ArrayList<>();
    private final double[] seed;

    Kinds(Housing housing, Population people, Roles roles) {
        kinds = Kind.all(housing.settings().maxChildren(), housing.settings().maxSize());
        columns = columns(housing, people);
        int size = roles.zoneCount();
        Limits.check(
                (double) size * kinds.size(),
                Limits.CELLS,
                "combinations of zone and kind of household",
                housing.tables().get(0).table().origin());
        rows = columns.select(IntStream.range(0, size * kinds.size())
                        .map(row -> row % kinds.size())
                        .toArray())
                .with(Levels.of(
                        people.persons().levels(people.zone()).attribute(),
                        size * kinds.size(),
                        row -> row / kinds.size()));
        List<IntPredicate> broken = new ArrayList<>();
        housing.rules(Evidence.Use.KINDS, people).forEach(rule -> broken.add(rule.on(rows)));
        if (!housing.structures().isEmpty()) {
            Levels structures = rows.levels(Housing.STRUCTURE);
            broken.add(row -> structures.code(row) == Levels.NONE);
        }
        int[] residents = roles.available(Seat.ALL);
        double[] shares = kinds.stream().mapToDouble(Kind::usualShare).toArray();
        seed = IntStream.range(0, rows.size())
                .mapToDouble(row -> kind(row).size() > residents[row / count()]
                                || broken.stream().anyMatch(rule -> rule.test(row))
                        ? 0
                        : residents[row / count()] * shares[row % count()])
                .toArray();
        tables.addAll(housing.tables(Evidence.Use.KINDS, people));
        housing.tables(Evidence.Use.HEADS, people).forEach(this::addMarginOfHeads);
    }

    private Frame columns(Housing housing, Population people) {
        List<Column> all = new ArrayList<>();
        for (Attribute attribute : Kind.attributes()) {
            int place = all.size();
            all.add(Levels.of(attribute, count(), kind -> kinds.get(kind).codes()[place]));
        }
        Attribute sex = people.persons().levels(people.traits().sex()).attribute();
        int female = sex.code(people.traits().female());
        all.add(Levels.of(sex.named(Derived.HEAD + sex.name()), count(), kind -> switch (kinds.get(kind)
                .leaders()
                .get(0)) {
            case LONE_MOTHER -> female;
            case LONE_FATHER -> female == 0 ? Math.min(1, sex.size() - 1) : 0;
            default -> Levels.NONE;
        }));
        Frame frame = new Frame(count(), all);
        List<IntPredicate> structures = housing.structures().values().stream()
                .map(structure -> structure.on(frame))
                .toList();
        return frame.with(Levels.of(housing.structureAttribute(), count(), kind -> IntStream.range(0, structures.size())
                .filter(structure -> structures.get(structure).test(kind))
                .findFirst()
                .orElse(Levels.NONE)));
    }

    /** A table of all heads also counts the households of each kind. */
    private void addMarginOfHeads(Evidence evidence) {
        Table table = evidence.table();
        boolean everyHead = table.dimensions().stream()
                .filter(side -> Family.isOfHead(side.name()))
                .allMatch(side -> side.name().startsWith(Derived.HEAD) && !side.restricts());
        List<String> names =
                table.names().stream().filter(name -> !Family.isOfHead(name)).toList();
        if (everyHead && !table.shares() && !names.isEmpty()) {
            tables.add(evidence.with(table.margin(names)));
        }
    }

    int count() {
        return kinds.size();
    }

    /** The kind of a row, or of an index below {@link #count}. */
    Kind kind(int row) {
        return kinds.get(row % kinds.size());
    }

    /** One row for each kind. */
    Frame columns() {
        return columns;
    }

    Frame rows() {
        return rows;
    }

    List<Evidence> tables() {
        return tables;
    }

    /** Zero for the kinds that are ruled out. */
    double[] seed() {
        return seed;
    }
}
