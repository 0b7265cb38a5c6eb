package townsfolk.core.population;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.Internal;

/**
 * Persons, and once they are housed, their households. Ids are row numbers from 1, unless a frame has a column of them.
 *
 * @param zone the attribute of persons and households that says where they live
 * @param householdOf each person's row in {@code households}; empty before anyone is housed
 * @param lists further frames that a run writes, each as {@code <name>.csv}
 */
public record Population(
        String zone, Traits traits, Frame persons, Frame households, int[] householdOf, Map<String, Frame> lists) {
    public static final String PERSON_ID = "person_id";
    public static final String HOUSEHOLD_ID = "household_id";
    public static final String MOTHER_ID = "mother_id";
    public static final String FATHER_ID = "father_id";
    public static final Attribute SIZE = Attribute.range("size", 1, 1000);

    public static Population of(String zone, Traits traits, Frame persons) {
        return new Population(zone, traits, persons, new Frame(0, List.of()), new int[0], Map.of());
    }

    public boolean isHoused() {
        return !households.columns().isEmpty();
    }

    /** Puts everyone in the given households, which get their zone, type and size. */
    public Population housed(int[] homes, Levels roles, Levels types) {
        int[] sizes = new int[types.size()];
        Levels zones = persons.levels(zone);
        Levels householdZones = new Levels(zones.attribute(), types.size());
        for (int person = 0; person < homes.length; person++) {
            sizes[homes[person]]++;
            householdZones.set(homes[person], zones.code(person));
        }
        int largest = Math.max(SIZE.size(), IntStream.of(sizes).max().orElse(0));
        Levels size = Levels.of(Attribute.range(SIZE.name(), 1, largest), sizes.length, row -> sizes[row] - 1);
        return new Population(zone, traits, persons.with(roles), Frame.of(householdZones, types, size), homes, lists);
    }

    /**
     * The same people in their own rows and in other places.
     *
     * @param takers for each row, who takes its place
     * @param places the columns that go with a place in a household, and not with the person in it
     */
    @Internal
    public Population reseated(int[] takers, List<String> places) {
        int[] taken = new int[takers.length];
        IntStream.range(0, takers.length).forEach(row -> taken[takers[row]] = row);
        Frame moved = persons;
        for (Column column : persons.columns()) {
            moved = places.contains(column.name()) ? moved.with(column.select(taken)) : moved;
        }
        int[] homes = IntStream.of(taken).map(row -> householdOf[row]).toArray();
        return new Population(zone, traits, moved, households, homes, lists);
    }

    public Frame frame(Unit unit) {
        return unit == Unit.PERSON ? persons : households;
    }

    public Population with(Unit unit, Column column) {
        return unit == Unit.PERSON
                ? new Population(zone, traits, persons.with(column), households, householdOf, lists)
                : new Population(zone, traits, persons, households.with(column), householdOf, lists);
    }

    @Internal
    public Population without(Unit unit, String column) {
        return unit == Unit.PERSON
                ? new Population(zone, traits, persons.without(column), households, householdOf, lists)
                : new Population(zone, traits, persons, households.without(column), householdOf, lists);
    }

    public Population withList(String name, Frame list) {
        Map<String, Frame> all = new LinkedHashMap<>(lists);
        all.put(name, list);
        return new Population(zone, traits, persons, households, householdOf, all);
    }

    /** Tests the rows of households. */
    @Internal
    public IntPredicate institutions() {
        if (!Derived.isCoded(households, HouseholdType.ATTRIBUTE)) {
            return household -> false;
        }
        Levels types = households.levels(HouseholdType.ATTRIBUTE.name());
        return household -> types.code(household) == HouseholdType.INSTITUTIONAL.ordinal();
    }

    /** The rows of each household's members. */
    public Buckets members() {
        return new Buckets(householdOf, households.size());
    }

    /** A frame as it is written: its ids first, and for housed persons their household's id before their role. */
    public Frame withIds(Unit unit) {
        List<Column> columns = new ArrayList<>(List.of(ids(unit)));
        String id = columns.get(0).name();
        frame(unit).columns().stream()
                .filter(column -> !column.name().equals(id))
                .forEach(columns::add);
        if (unit == Unit.PERSON && isHoused()) {
            int role = new Frame(persons.size(), columns).names().indexOf(Role.ATTRIBUTE.name());
            columns.add(role < 0 ? columns.size() : role, ids(Unit.HOUSEHOLD).select(householdOf));
        }
        return new Frame(frame(unit).size(), columns);
    }

    private Column ids(Unit unit) {
        String name = unit == Unit.PERSON ? PERSON_ID : HOUSEHOLD_ID;
        return frame(unit)
                .find(name)
                .orElseGet(() -> Numbers.serial(name, frame(unit).size()));
    }
}
