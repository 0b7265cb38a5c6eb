package townsfolk.households.mending;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/** The rows that were in a goal's surplus cells when it was made. One pass finds them, and many exchanges use them. */
final class Suspects {
    private final Books books;
    private final Ledger aim;
    private final boolean own;
    /** The cell that stands for all rows that the goal does not count. */
    private final int outside;

    private final int[] cellOf;
    private final Buckets byCell;
    /** A cell for each row that it has too many. */
    private final int[] tickets;

    private int count;
    private final Map<Unit, Takers> byZone = new EnumMap<>(Unit.class);

    Suspects(Books books, Ledger aim) {
        this.books = books;
        this.aim = aim;
        own = aim.own || !books.people().isHoused();
        outside = aim.goal.wanted().length;
        int[] surplus = IntStream.rangeClosed(0, outside).map(this::surplus).toArray();
        cellOf = books.each(aim.goal.unit(), row -> {
            int cell = cell(row);
            return surplus[cell] > 0 ? cell : -1;
        });
        byCell = new Buckets(cellOf, outside + 1);
        tickets = IntStream.rangeClosed(0, outside)
                .flatMap(cell -> IntStream.generate(() -> cell).limit(Math.min(surplus[cell], byCell.size(cell))))
                .toArray();
        count = tickets.length;
    }

    private int cell(int row) {
        int cell = aim.cell(row);
        return aim.isFree(cell) ? outside : cell;
    }

    private int surplus(int cell) {
        return Math.max(0, cell == outside ? aim.lack() : aim.surplus(cell));
    }

    /** A row of the unit that counts in a surplus cell, or whose household or housemate does; -1 if none was found. */
    int draw(Unit unit, UniformRandomProvider random) {
        while (count > 0) {
            int ticket = random.nextInt(count);
            int cell = tickets[ticket];
            if (surplus(cell) > 0) {
                int row = byCell.row(cell, random.nextInt(byCell.size(cell)));
                return cell(row) == cell ? near(row, unit, random) : -1;
            }
            tickets[ticket] = tickets[--count];
        }
        return -1;
    }

    boolean isEmpty() {
        return count == 0;
    }

    private int near(int row, Unit unit, UniformRandomProvider random) {
        boolean ofPersons = aim.goal.unit() == Unit.PERSON;
        if (unit == aim.goal.unit() && (!ofPersons || own || random.nextBoolean())) {
            return row;
        }
        int home = ofPersons ? books.people().householdOf()[row] : row;
        return unit == Unit.HOUSEHOLD ? home : books.member(home, random);
    }

    /** All rows of a unit that {@link #draw} could give, by zone. */
    Takers byZone(Unit unit) {
        return byZone.computeIfAbsent(unit, key -> {
            Population people = books.people();
            Levels zones = people.frame(unit).levels(people.zone());
            boolean[] homes = new boolean[people.households().size()];
            for (int row = 0; row < cellOf.length && !own; row++) {
                homes[aim.goal.unit() == Unit.PERSON ? people.householdOf()[row] : row] |= cellOf[row] >= 0;
            }
            int[] keys = zones.codes();
            for (int row = 0; row < keys.length; row++) {
                boolean suspect = own ? cellOf[row] >= 0 : homes[unit == Unit.PERSON ? people.householdOf()[row] : row];
                keys[row] = suspect ? keys[row] : -1;
            }
            return new Takers(new Buckets(keys, zones.attribute().size()));
        });
    }
}
