package townsfolk.places.work;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.Internal;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.ipf.AttributeFit;

/**
 * Tables of commuting, which give workers the area that they work in as any table gives an attribute.
 *
 * @param areaOfLevel the area of workplaces that each level of that attribute means
 */
@Internal
public record Flows(AttributeFit fit, int[] areaOfLevel) {
    public static final String WORK_AREA = "work_area";

    /** Each worker's area of workplaces. Many offices publish only those who cross a border, which leaves nobody at home. */
    IntUnaryOperator areas(Levels destinations, IntUnaryOperator homeArea, Findings findings) {
        IntUnaryOperator areaOf = person -> areaOfLevel[destinations.code(person)];
        int[] workers = IntStream.range(0, destinations.size())
                .filter(person -> destinations.code(person) >= 0)
                .toArray();
        if (workers.length > 0
                && IntStream.of(workers)
                        .noneMatch(worker -> areaOf.applyAsInt(worker) == homeArea.applyAsInt(worker))) {
            findings.warn("By the flows, nobody works in the area where they live. If they count only those who cross a"
                    + " border, add a row from each area to itself.");
        }
        return areaOf;
    }

    /** The work area of those who work, and none for the others. */
    Levels destinations(Population people, IntPredicate works, StepContext context) {
        int size = people.persons().size();
        int[] workers = IntStream.range(0, size).filter(works).toArray();
        if (workers.length == 0) {
            return Levels.of(fit.target(), size, person -> Levels.NONE);
        }
        List<String> columns = Stream.concat(
                        people.persons().columns().stream()
                                .filter(Levels.class::isInstance)
                                .map(Column::name),
                        fit.tables().stream().flatMap(table -> table.names().stream()))
                .filter(name -> !name.equals(WORK_AREA))
                .toList();
        Frame chosen = new Derived(people).view(Unit.PERSON, columns).select(workers);
        StepContext own = new StepContext(
                context.random().child(WORK_AREA), context.findings(), context.fraction(), context.threads());
        return fit.apply(Population.of(people.zone(), people.traits(), chosen), own)
                .persons()
                .levels(WORK_AREA)
                .select(IntStream.range(0, size)
                        .map(person -> Math.max(-1, Arrays.binarySearch(workers, person)))
                        .toArray());
    }
}
