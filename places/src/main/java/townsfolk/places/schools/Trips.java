package townsfolk.places.schools;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.step.Findings;
import townsfolk.places.geo.Earth;

/** Warns of trips to school that few real pupils would make. */
record Trips(List<School> schools, List<SchoolKind> kinds, IntFunction<Coordinate> homeOf, int[] schoolOf) {
    private static final double DETOUR = 5000;
    private static final double TOLERATED_DETOURS = 0.01;
    private static final double LONG = 20_000;

    void report(List<IntPredicate> eligible, boolean nearest, Findings findings) {
        int[] pupils = IntStream.range(0, schoolOf.length)
                .filter(person -> schoolOf[person] >= 0)
                .toArray();
        int[] far = IntStream.of(pupils).filter(pupil -> metres(pupil) > DETOUR).toArray();
        Vacancies free = Vacancies.left(schools, schoolOf, eligible);
        int[] past = IntStream.of(far)
                .filter(pupil -> free.kindsFor(pupil)
                        .anyMatch(kind -> free.near(homeOf.apply(pupil), kind, pupil, 1, metres(pupil) - DETOUR)
                                .findAny()
                                .isPresent()))
                .toArray();
        boolean detours = past.length > TOLERATED_DETOURS * pupils.length;
        if (detours) {
            findings.warn(describe(past, pupils, "travel over 5 km further than to a school with room")
                    + (nearest
                            ? " Lower the decay, or even out the weights."
                            : " Set rule to nearest, or give a max_distance."));
        }
        // A longer max_distance says that such trips are usual.
        int[] longest = IntStream.of(far)
                .filter(pupil -> {
                    Double usual =
                            kinds.get(schools.get(schoolOf[pupil]).kind()).maxDistance();
                    return metres(pupil) > Math.max(LONG, usual == null ? 0 : usual);
                })
                .toArray();
        if (longest.length > 0 && !(detours && longest.length <= past.length)) {
            findings.warn(describe(longest, pupils, "travel over 20 km")
                    + " Add schools or places near them, or give a max_distance.");
        }
    }

    private String describe(int[] some, int[] pupils, String what) {
        double[] trips = IntStream.of(some).mapToDouble(this::metres).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%,d of %,d pupils %s. Their median trip is %,.1f km, and the longest %,.1f km.",
                some.length,
                pupils.length,
                what,
                trips[trips.length / 2] / 1000,
                trips[trips.length - 1] / 1000);
    }

    private double metres(int pupil) {
        return Earth.metres(homeOf.apply(pupil), schools.get(schoolOf[pupil]).point());
    }
}
