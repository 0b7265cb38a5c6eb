package townsfolk.places.schools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.places.geo.Earth;
import townsfolk.places.geo.Shares;

/**
 * Families apply to a near school that has room, and a school takes those who live nearest first. Whoever is turned
 * away applies again. Without decay or siblings this is the stable matching by distance: nobody passes a school that
 * has room, or that took someone from further away for the same place.
 */
final class Admissions {
    /** A school this many halvings beyond the nearest has under a thousandth of its chance, and is not looked at. */
    private static final int HALVINGS = 10;

    /** Families weigh up the schools within these metres, or within those halvings. Further out they take the nearest. */
    private static final double NEIGHBOURHOOD = 5000;

    private static final int MOST_CHOICES = 100;
    /** Metres within which schools are equally near. */
    private static final double TIE = 1;
    /** A sibling whose own nearest school is this many metres nearer goes there. */
    private static final double SIBLINGS_DETOUR = 1000;

    private record Choice(int school, double metres) {}

    /** @param refused the schools that had room for only some of these pupils */
    private record Application(int[] pupils, List<Integer> refused, Choice choice, long turn) {}

    private final Vacancies vacancies;
    private final IntFunction<Coordinate> homeOf;
    private final IntToDoubleFunction reachOfKind;
    private final IntToDoubleFunction decayOfKind;
    private final UniformRandomProvider random;
    private final PriorityQueue<Application> waiting = new PriorityQueue<>(
            Comparator.<Application>comparingDouble(each -> each.choice.metres).thenComparingLong(Application::turn));

    /** @param decayOfKind the metres over which the chance of a school halves; 0 for the very nearest */
    Admissions(
            Vacancies vacancies,
            IntFunction<Coordinate> homeOf,
            IntToDoubleFunction reachOfKind,
            IntToDoubleFunction decayOfKind,
            UniformRandomProvider random) {
        this.vacancies = vacancies;
        this.homeOf = homeOf;
        this.reachOfKind = reachOfKind;
        this.decayOfKind = decayOfKind;
        this.random = random;
    }

    /** Writes the school of each pupil who gets one. A family's pupils come youngest first. */
    void enrol(Stream<int[]> families, int[] schoolOf) {
        families.forEachOrdered(family -> apply(family, List.of()));
        while (!waiting.isEmpty()) {
            Application next = waiting.remove();
            int school = next.choice.school;
            if (vacancies.take(school, next.pupils)) {
                IntStream.of(next.pupils).forEach(pupil -> schoolOf[pupil] = school);
            } else if (next.pupils.length == 1) {
                apply(next.pupils, List.of());
            } else {
                apply(
                        next.pupils,
                        Stream.concat(next.refused.stream(), Stream.of(school)).toList());
            }
        }
    }

    /** The youngest chooses, and those whom that school suits go along. The others apply by themselves. */
    private void apply(int[] pupils, List<Integer> refused) {
        if (pupils.length == 0) {
            return;
        }
        int youngest = pupils[0];
        double nearest = nearest(youngest, refused);
        if (nearest == Double.POSITIVE_INFINITY || (!refused.isEmpty() && isDetour(nearest, youngest))) {
            if (!refused.isEmpty()) {
                apply(new int[] {youngest}, List.of());
            }
            apply(IntStream.of(pupils).skip(1).toArray(), List.of());
            return;
        }
        Choice choice = choose(youngest, nearest, refused);
        List<Integer> along = IntStream.of(pupils)
                .filter(pupil ->
                        pupil == youngest || (vacancies.admits(choice.school, pupil) && !isDetour(nearest, pupil)))
                .boxed()
                .toList();
        int[] together = along.stream().mapToInt(pupil -> pupil).toArray();
        waiting.add(new Application(together, refused, choice, random.nextLong()));
        apply(IntStream.of(pupils).filter(pupil -> !along.contains(pupil)).toArray(), List.of());
    }

    private boolean isDetour(double metres, int pupil) {
        return metres > nearest(pupil, List.of()) + SIBLINGS_DETOUR;
    }

    private double nearest(int pupil, List<Integer> refused) {
        return choices(pupil, refused, 1, reachOfKind).stream()
                .mapToDouble(Choice::metres)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A school's chance goes with its capacity, and halves with each decay that it lies beyond the nearest. */
    private Choice choose(int pupil, double nearest, List<Integer> refused) {
        // The tree's distances are a little coarser than these.
        IntToDoubleFunction reach = kind -> {
            double range = HALVINGS * decayOfKind.applyAsDouble(kind);
            double drawn = Math.min(nearest + range, Math.max(NEIGHBOURHOOD, range));
            return Math.min(reachOfKind.applyAsDouble(kind), Math.max(nearest, drawn) + 2 * TIE);
        };
        List<Choice> choices = choices(pupil, refused, MOST_CHOICES, reach);
        double[] chances = choices.stream()
                .mapToDouble(choice -> {
                    School school = vacancies.school(choice.school);
                    double beyond = choice.metres - nearest;
                    double halvings = beyond < TIE ? 0 : beyond / decayOfKind.applyAsDouble(school.kind());
                    return school.capacity() * StrictMath.pow(2, -halvings);
                })
                .toArray();
        return choices.get(Shares.repeat(Shares.split(1, chances, random))[0]);
    }

    private List<Choice> choices(int pupil, List<Integer> refused, int count, IntToDoubleFunction reach) {
        Coordinate home = homeOf.apply(pupil);
        Coordinate from = Earth.inSpace(home);
        List<Choice> choices = new ArrayList<>();
        vacancies.kindsFor(pupil).forEach(kind -> vacancies
                .near(home, kind, pupil, count + refused.size(), reach.applyAsDouble(kind))
                .filter(school -> !refused.contains(school))
                .forEach(school -> choices.add(new Choice(
                        school, from.distance3D(vacancies.school(school).inSpace())))));
        return choices;
    }
}
