package townsfolk.places.schools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.population.Buckets;
import townsfolk.places.geo.PointTree;

/** The places that are still free, and which schools near a home have one for a pupil. */
final class Vacancies {
    private final List<School> schools;
    private final List<IntPredicate> eligible;
    private final IntUnaryOperator ageOf;
    private final Buckets ofKind;
    private final int[] rankInKind;
    /** Each school's places by age, or one number that any age may take. */
    private final List<int[]> room;
    /** For each kind, the schools that have each of those. */
    private final List<List<PointTree>> open = new ArrayList<>();

    /** @param eligible whom each kind admits */
    Vacancies(List<School> schools, List<int[]> room, List<IntPredicate> eligible, IntUnaryOperator ageOf) {
        this.schools = schools;
        this.room = room;
        this.eligible = eligible;
        this.ageOf = ageOf;
        ofKind = new Buckets(
                schools.size(), eligible.size(), school -> schools.get(school).kind());
        rankInKind = new int[schools.size()];
        for (int kind = 0; kind < eligible.size(); kind++) {
            int[] own = ofKind.rows(kind);
            IntStream.range(0, own.length).forEach(rank -> rankInKind[own[rank]] = rank);
            open.add(IntStream.range(0, room.get(own[0]).length)
                    .mapToObj(slot -> tree(own, slot))
                    .toList());
        }
    }

    /** What these pupils leave of the schools' capacities, for any age. */
    static Vacancies left(List<School> schools, int[] schoolOf, List<IntPredicate> eligible) {
        List<int[]> room =
                schools.stream().map(school -> new int[] {school.capacity()}).toList();
        IntStream.of(schoolOf).filter(school -> school >= 0).forEach(school -> room.get(school)[0]--);
        return new Vacancies(schools, room, eligible, person -> 0);
    }

    private PointTree tree(int[] own, int slot) {
        PointTree tree =
                new PointTree(own.length, rank -> schools.get(own[rank]).point());
        IntStream.range(0, own.length)
                .filter(rank -> room.get(own[rank])[slot] == 0)
                .forEach(tree::remove);
        return tree;
    }

    School school(int index) {
        return schools.get(index);
    }

    /** The kinds that admit a person. */
    IntStream kindsFor(int person) {
        return IntStream.range(0, eligible.size())
                .filter(kind -> eligible.get(kind).test(person));
    }

    boolean admits(int school, int person) {
        return eligible.get(schools.get(school).kind()).test(person);
    }

    /** Up to {@code count} schools of a kind that have room for a person whom it admits, nearest first. */
    IntStream near(Coordinate home, int kind, int person, int count, double reach) {
        List<PointTree> trees = open.get(kind);
        return IntStream.of(trees.get(slot(trees.size(), person)).nearest(home, count, reach))
                .map(rank -> ofKind.row(kind, rank));
    }

    /** Takes places for all of these pupils, or for none. */
    boolean take(int school, int[] pupils) {
        int[] left = room.get(school).clone();
        for (int pupil : pupils) {
            if (--left[slot(left.length, pupil)] < 0) {
                return false;
            }
        }
        for (int pupil : pupils) {
            int slot = slot(left.length, pupil);
            if (--room.get(school)[slot] == 0) {
                open.get(schools.get(school).kind()).get(slot).remove(rankInKind[school]);
            }
        }
        return true;
    }

    private int slot(int slots, int person) {
        return slots == 1 ? 0 : ageOf.applyAsInt(person);
    }
}
