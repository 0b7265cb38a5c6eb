package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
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

/**
 * What both a sample and a population tell.
 *
 * @param housed whether they say who lives with whom
 * @param roles whether they say who is who
 * @param columns the others whose values are imitated; first the fixed ones, then the free in the order of dealing
 */
record Common(boolean housed, boolean roles, boolean ages, boolean sexes, List<Shared> columns) {
    /** A number with more levels than this goes in as many classes, of about equal size in the sample. */
    private static final int MOST_CLASSES = 8;

    /** Any other column has at most so many. One of them takes all the levels that are rarest in the sample. */
    private static final int MOST_LEVELS = 200;

    /** A column with its levels in classes. */
    record Shared(Unit unit, Dimension side, boolean free) {
        Levels in(Population people) {
            return people.frame(unit).levels(side.name());
        }

        int[] classes(Population people) {
            Levels column = in(people);
            int[] classes = new int[column.size()];
            Arrays.setAll(classes, row -> side.category(column.code(row)));
            return classes;
        }
    }

    static Common of(Sample sample, Population people, Map<Unit, List<String>> free) {
        boolean housed = sample.hasHouseholds() && people.isHoused();
        Traits traits = people.traits();
        List<String> apart = new ArrayList<>(Rehousing.places(people));
        apart.addAll(List.of(
                people.zone(), traits.age(), traits.sex(), HouseholdType.ATTRIBUTE.name(), Population.SIZE.name()));
        List<Shared> columns = new ArrayList<>();
        for (Unit unit : housed ? List.of(Unit.PERSON, Unit.HOUSEHOLD) : List.of(Unit.PERSON)) {
            Frame given = sample.people().frame(unit);
            people.frame(unit).names().stream()
                    .filter(name -> !apart.contains(name) && isInBoth(given, people.frame(unit), name))
                    .map(name -> classes(given.levels(name)))
                    .forEach(side -> columns.add(new Shared(
                            unit, side, free.getOrDefault(unit, List.of()).contains(side.name()))));
        }
        columns.sort(Comparator.comparing(Shared::free));
        Predicate<String> known =
                name -> sample.knows(name) && people.persons().find(name).orElse(null) instanceof Levels;
        return new Common(
                housed,
                housed && sample.hasRoles() && Derived.isCoded(people.persons(), Role.ATTRIBUTE),
                known.test(traits.age()),
                known.test(traits.sex()),
                columns);
    }

    /** Whether a sample knows some value of a column that a population has in the same levels. */
    static boolean isInBoth(Frame sample, Frame people, String name) {
        return sample.find(name).orElse(null) instanceof Levels given
                && Derived.isCoded(people, given.attribute())
                && IntStream.range(0, given.size()).anyMatch(row -> given.code(row) >= 0);
    }

    /** An attribute with the levels of each key in one category. Those of key -1 are in none. */
    static Dimension grouped(Attribute attribute, IntUnaryOperator keyOfLevel) {
        int[] keys = IntStream.range(0, attribute.size()).map(keyOfLevel).toArray();
        List<Integer> used =
                IntStream.of(keys).filter(key -> key >= 0).distinct().boxed().toList();
        int[] categories = IntStream.of(keys).map(used::indexOf).toArray();
        List<String> names = IntStream.range(0, used.size())
                .mapToObj(category -> attribute.levels().get(ArrayUtils.indexOf(categories, category)))
                .toList();
        return new Dimension(attribute.name(), attribute, names, categories, false);
    }

    private static Dimension classes(Levels column) {
        Attribute attribute = column.attribute();
        if (attribute.size() <= (attribute.isNumeric() ? MOST_CLASSES : MOST_LEVELS)) {
            return Dimension.of(attribute);
        }
        Buckets rows = Buckets.of(column);
        if (!attribute.isNumeric()) {
            List<Integer> commonest = IntStream.range(0, attribute.size())
                    .filter(level -> rows.size(level) > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(level -> -rows.size(level)))
                    .limit(MOST_LEVELS - 1)
                    .toList();
            return grouped(attribute, level -> commonest.indexOf(level) + 1);
        }
        long[] below = new long[attribute.size() + 1];
        Arrays.setAll(below, level -> level == 0 ? 0 : below[level - 1] + rows.size(level - 1));
        return grouped(attribute, level ->
                (int) Math.min(MOST_CLASSES - 1, below[level] * MOST_CLASSES / below[attribute.size()]));
    }
}
