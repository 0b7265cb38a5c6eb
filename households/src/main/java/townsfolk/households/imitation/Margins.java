package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * The counts of a population that a sample is raked to. They are only what tables have settled, as anything else would
 * teach the sample the assumptions that it is to replace.
 */
record Margins(Population people, Population sample, Common common) {
    private static final List<Attribute> BY_KIN =
            List.of(Derived.CHILDREN, Derived.AGE_GAP, Derived.MOTHER_GAP, Derived.FATHER_GAP);

    /** Each column alone, in few classes. */
    List<Kept> single() {
        List<Kept> margins = new ArrayList<>();
        common.columns().forEach(column -> margins.add(new Kept(column.unit(), List.of(column.side()))));
        margins.add(new Kept(Unit.HOUSEHOLD, List.of(Dimension.of(HouseholdType.ATTRIBUTE))));
        margins.add(new Kept(
                Unit.HOUSEHOLD, List.of(Common.grouped(Population.SIZE, level -> Math.min(level, Kinfolk.SIZES)))));
        if (common.ages()) {
            Attribute ages = people.persons().levels(people.traits().age()).attribute();
            margins.add(new Kept(Unit.PERSON, List.of(stages(Dimension.of(ages)))));
        }
        return told(margins);
    }

    /** The tables summed over their areas, and over whatever else the sample lacks. */
    List<Kept> told(List<Kept> tables) {
        return tables.stream()
                .map(table -> table.only(side -> isTold(table.unit(), side.name())))
                .filter(table -> !table.sides().isEmpty())
                .toList();
    }

    /** Those that cross age with something, for both sexes together and by stage of life. */
    List<Kept> coarse(List<Kept> tables) {
        Predicate<Dimension> isAge = side -> side.name().equals(people.traits().age());
        return told(tables).stream()
                .map(table ->
                        table.only(side -> !side.name().equals(people.traits().sex())))
                .filter(table ->
                        table.sides().size() > 1 && table.sides().stream().anyMatch(isAge))
                .map(table -> new Kept(
                        table.unit(),
                        table.sides().stream()
                                .map(side -> isAge.test(side) ? stages(side) : side)
                                .toList()))
                .toList();
    }

    private boolean isTold(Unit unit, String name) {
        if (Derived.attributes(unit).stream()
                .anyMatch(attribute ->
                        BY_KIN.contains(attribute) && attribute.name().equals(name))) {
            // A column of that name in a file may have other levels.
            return common.roles()
                    && common.ages()
                    && common.sexes()
                    && Stream.of(people, sample)
                            .allMatch(either -> either.frame(unit).find(name).isEmpty());
        }
        boolean ofRoles = name.equals((unit == Unit.PERSON ? Role.ATTRIBUTE : HouseholdType.ATTRIBUTE).name());
        return !name.equals(people.zone())
                && (ofRoles ? common.roles() : unit == Unit.PERSON || common.housed())
                && Common.isInBoth(sample.frame(unit), people.frame(unit), name);
    }

    /** Joins the bands of age that begin in one stage of life. */
    private static Dimension stages(Dimension ages) {
        int[] years = Kinfolk.years(ages.attribute());
        int[] stageOf = new int[ages.size()];
        for (int level = years.length - 1; level >= 0; level--) {
            if (ages.category(level) >= 0) {
                stageOf[ages.category(level)] = Habits.STAGES.of(years[level]);
            }
        }
        return Common.grouped(ages.attribute(), level -> ages.category(level) < 0 ? -1 : stageOf[ages.category(level)]);
    }
}
