package townsfolk.places.work;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.EvenSplit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;
import townsfolk.places.geo.Lists;
import townsfolk.places.geo.Shares;

/** Chooses who works. A pupil does only where the table of jobs counts more than there are others, or the recipe says so. */
record Workforce(Condition workers, @Nullable Table jobs, boolean pupilsWork) {
    IntPredicate in(Population people, StepContext context) {
        int size = people.persons().size();
        IntPredicate may = workers.on(new Derived(people).view(Unit.PERSON, workers.names()));
        IntPredicate pupil = pupilsWork ? person -> false : Lists.linked(people.persons(), "school_id");
        IntPredicate works = jobs == null ? may.and(pupil.negate()) : counted(jobs, people, may, pupil, context);
        long pupils = IntStream.range(0, size).filter(may.and(pupil)).count();
        long working = IntStream.range(0, size).filter(works.and(pupil)).count();
        if (jobs == null && pupils > 0) {
            context.findings()
                    .note(String.format(
                            Locale.ROOT,
                            "%,d of the workers have a school, and so get no workplace. Set pupils_work to give them one.",
                            pupils));
        } else if (jobs != null && working > 0) {
            context.findings()
                    .note(String.format(
                            Locale.ROOT,
                            "%,d pupils also work, as %s has more jobs than there are others to fill them.",
                            working,
                            jobs.name()));
        }
        return works;
    }

    private static IntPredicate counted(
            Table jobs, Population people, IntPredicate may, IntPredicate pupil, StepContext context) {
        IntUnaryOperator cellOf = jobs.cellsOf(new Derived(people).view(Unit.PERSON, jobs.names()));
        UniformRandomProvider random = context.random().child("jobs").generator();
        int[] vacant = Shares.whole(jobs, context.fraction(), random);
        EvenSplit split = new EvenSplit(people.persons());
        BitSet employed = new BitSet();
        for (IntPredicate turn : List.of(may.and(pupil.negate()), may.and(pupil))) {
            Buckets candidates = new Buckets(
                    people.persons().size(),
                    vacant.length,
                    person -> turn.test(person) ? cellOf.applyAsInt(person) : -1);
            for (int cell = 0; cell < vacant.length; cell++) {
                int[] rows = candidates.rows(cell);
                int taken = Math.min(rows.length, vacant[cell]);
                split.deal(rows, new int[] {taken, rows.length - taken}, random);
                IntStream.of(rows).limit(taken).forEach(employed::set);
                vacant[cell] -= taken;
            }
        }
        int unfilled = IntStream.of(vacant).sum();
        if (unfilled > 0) {
            String empty = String.format(Locale.ROOT, "%,d jobs of %s stay empty", unfilled, jobs.name());
            context.findings().warn(empty + ", as there are too few workers of their kind or area.");
        }
        return employed::get;
    }
}
