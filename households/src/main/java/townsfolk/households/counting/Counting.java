package townsfolk.households.counting;

import java.util.List;
import java.util.Optional;
import townsfolk.core.population.Population;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Seating;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.Margin;

/**
 * Counts each zone's households of each kind, and finds everyone a place in them.
 *
 * @param tables those that count households by their make-up
 * @param heads those that count them by more than that
 * @param rules the make-ups that never occur
 */
public record Counting(
        PersonClasses classes, List<WeightedTable> tables, List<WeightedTable> heads, List<Condition> rules) {

    /** The people, whose ages may have moved between zones, and their places. */
    public record Outcome(Population people, Seating seating) {}

    public Outcome byRoles(Population people, StepContext context) {
        RoleUnknowns roles = new RoleUnknowns(people, classes, classes.count(people, List.of()));
        KindUnknowns kinds = KindUnknowns.of(roles, tables, heads, rules);
        return seated(roles, kinds, RoleCounting.count(roles, kinds, context), true, context);
    }

    /** Where ages may move, it solves for the people of each zone together with the households. */
    public Outcome byEntropy(
            Population people, Optional<List<Dimension>> ageTies, double institutionShare, StepContext context) {
        List<Dimension> bands = ageTies.orElse(List.of()).stream()
                .filter(side -> side.name().equals(people.traits().age()))
                .toList();
        Table counted = classes.count(people, bands);
        LooseAges loose = ageTies.map(ties -> new LooseAges(people, counted, ties))
                .filter(LooseAges::hasRoom)
                .orElse(null);
        RoleUnknowns roles = new RoleUnknowns(people, classes, loose == null ? counted : loose.even());
        KindUnknowns kinds = KindUnknowns.of(roles, tables, heads, rules);
        List<Margin> exact = loose == null ? List.of(roles.classSizes()) : loose.margins(roles);
        RealCounts expected = EntropyCounting.count(roles, kinds, exact, institutionShare, context);
        if (loose == null) {
            return seated(roles, kinds, expected, true, context);
        }
        Population moved = loose.deal(expected, context);
        return seated(new RoleUnknowns(moved, classes, classes.count(moved, bands)), kinds, expected, false, context);
    }

    private static Outcome seated(
            RoleUnknowns roles, KindUnknowns kinds, RealCounts expected, boolean firmAges, StepContext context) {
        int[][] households = new KindRounding(roles, kinds, expected, context.fraction(), firmAges).round();
        return new Outcome(roles.people(), roles.assign(expected, households, context));
    }
}
