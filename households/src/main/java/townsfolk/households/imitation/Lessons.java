package townsfolk.households.imitation;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.households.sample.Sample;

/** The habits of a sample, as counters of a population that is being changed in place. */
final class Lessons {
    /** A number with more levels than this goes in as many classes, of about equal size in the sample. */
    private static final int MOST_CLASSES = 8;

    /** A sample is too thin for a column with more. */
    private static final int MOST_LEVELS = 200;

    final Kinfolk kin;
    private final Sample sample;
    private final Habits ours;
    private final Habits theirs;
    private final double[] weights;

    Lessons(Sample sample, Population people, List<Kept> tables) {
        this.sample = sample;
        boolean housed = sample.hasHouseholds() && people.isHoused();
        boolean roles = housed && sample.hasRoles() && Derived.isCoded(people.persons(), Role.ATTRIBUTE);
        Map<Unit, List<Dimension>> shared = new EnumMap<>(Unit.class);
        for (Unit unit : housed ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
            shared.put(
                    unit,
                    sample.people().frame(unit).columns().stream()
                            .filter(column -> isShared(column, people.frame(unit)))
                            .map(column -> classes((Levels) column))
                            .toList());
        }
        Predicate<String> inBoth =
                name -> sample.knows(name) && people.persons().find(name).isPresent();
        kin = new Kinfolk(people, roles, inBoth);
        ours = new Habits(kin, shared, housed);
        theirs = new Habits(new Kinfolk(sample.people(), roles, inBoth), shared, housed);
        Predicate<String> byAge = name -> tables.stream()
                .map(table -> table.sides().stream().map(Dimension::name).toList())
                .anyMatch(names ->
                        names.contains(name) && names.contains(people.traits().age()));
        weights = Reweighting.of(sample, theirs.margins(byAge), ours.margins(byAge), this);
    }

    private boolean isShared(Column column, Frame frame) {
        Traits traits = sample.people().traits();
        return column instanceof Levels given
                && frame.find(column.name()).orElse(null) instanceof Levels own
                && own.attribute().levels().equals(given.attribute().levels())
                && (own.attribute().isNumeric() || own.attribute().size() <= MOST_LEVELS)
                && !Rehousing.PLACES.contains(column.name())
                && !List.of(
                                sample.people().zone(),
                                traits.age(),
                                traits.sex(),
                                HouseholdType.ATTRIBUTE.name(),
                                Population.SIZE.name())
                        .contains(column.name());
    }

    private static Dimension classes(Levels column) {
        Attribute attribute = column.attribute();
        if (!attribute.isNumeric() || attribute.size() <= MOST_CLASSES) {
            return Dimension.of(attribute);
        }
        Buckets rows = Buckets.of(column);
        int[] classOf = new int[attribute.size()];
        for (int level = 1, below = 0; level < classOf.length; level++) {
            below += rows.size(level - 1);
            classOf[level] = Math.min(MOST_CLASSES - 1, (int) ((long) below * MOST_CLASSES / column.size()));
        }
        return Dimension.finest(List.of(new Dimension(attribute.name(), attribute, List.of(), classOf, false)));
    }

    /** Some of the habits, each with the columns that it reads. Institutions are in none. */
    Map<Counter, Set<String>> counters(Function<Habits, List<Habit>> which) {
        List<Habit> own = which.apply(ours);
        List<Habit> given = which.apply(theirs);

        Map<Counter, Set<String>> counters = new LinkedHashMap<>();
        for (int i = 0; i < own.size(); i++) {
            Unit unit = own.get(i).unit();
            Habit taught = given.get(i);
            Function<int[], double[]> logs = built -> taught.learn(
                    row -> weights[unit == Unit.PERSON ? theirs.kin().home(row) : row],
                    sample.people().frame(unit).size(),
                    built);
            IntStream rows = IntStream.range(0, kin.people.frame(unit).size()).filter(isPrivate(unit));
            counters.put(Counter.of(own.get(i), logs, rows), own.get(i).cell().reads());
        }
        return counters;
    }

    /** Tests whether a row is of no institution. */
    IntPredicate isPrivate(Unit unit) {
        IntPredicate institution = kin.people.institutions();
        return row -> !kin.people.isHoused() || !institution.test(unit == Unit.PERSON ? kin.home(row) : row);
    }
}
