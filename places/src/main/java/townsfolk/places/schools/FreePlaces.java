package townsfolk.places.schools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.places.geo.Earth;
import townsfolk.places.geo.PointTree;

/** Sends those whom no school took to the nearest one that admits them and has room, whatever age the place was for. */
final class FreePlaces {
    private FreePlaces() {}

    /** @param eligible whom each kind admits */
    static void give(
            List<School> schools,
            List<IntPredicate> eligible,
            IntFunction<Coordinate> homeOf,
            int[] persons,
            int[] schoolOf) {
        int[] room = schools.stream().mapToInt(School::capacity).toArray();
        IntStream.of(schoolOf).filter(school -> school >= 0).forEach(school -> room[school]--);
        List<PointTree> open = new ArrayList<>();
        for (int kind = 0; kind < eligible.size(); kind++) {
            open.add(new PointTree(schools.size(), school -> schools.get(school).point()));
            for (int school = 0; school < room.length; school++) {
                if (room[school] == 0 || schools.get(school).kind() != kind) {
                    open.get(kind).remove(school);
                }
            }
        }
        for (int person : persons) {
            Coordinate home = homeOf.apply(person);
            int nearest = IntStream.range(0, open.size())
                    .filter(kind -> eligible.get(kind).test(person))
                    .flatMap(kind -> IntStream.of(open.get(kind).nearest(home, 1, Double.POSITIVE_INFINITY)))
                    .boxed()
                    .min(Comparator.comparingDouble(
                            school -> Earth.metres(home, schools.get(school).point())))
                    .orElse(-1);
            schoolOf[person] = nearest;
            if (nearest >= 0 && --room[nearest] == 0) {
                open.get(schools.get(nearest).kind()).remove(nearest);
            }
        }
    }
}
