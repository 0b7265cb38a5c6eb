package townsfolk.places.schools;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.places.geo.PointTree;

/**
 * Fills the schools' places for one age, after section 3.3 of the Estonian handout. A school's candidates are the
 * nearest unplaced people, as many as its places times the spread, and it takes them in random order. Schools take
 * turns at a pace that has them all full at the same moment, so a shortage of pupils is shared in proportion.
 */
final class Intake {
    /** A school that has places left. Its next turn is at {@code time}, from 0 to 1. */
    private static final class Turn {
        final int school;
        final double pace;
        double time;
        int places;
        int[] candidates = {};
        int next;

        Turn(int school, int places, double start) {
            this.school = school;
            this.places = places;
            pace = 1.0 / places;
            time = start * pace;
        }
    }

    private final List<School> schools;
    private final List<SchoolKind> kinds;
    private final int[] persons;
    private final UniformRandomProvider random;
    private final Map<Integer, PointTree> unplacedOfKind = new TreeMap<>();

    /** @param persons everyone of the age, in random order */
    Intake(List<School> schools, List<SchoolKind> kinds, int[] persons, UniformRandomProvider random) {
        this.schools = schools;
        this.kinds = kinds;
        this.persons = persons;
        this.random = random;
    }

    /** Lets a kind of school take those who meet the condition. */
    void open(int kind, IntPredicate eligible, IntFunction<Coordinate> homeOf) {
        PointTree tree = new PointTree(persons.length, i -> homeOf.apply(persons[i]));
        IntStream.range(0, persons.length)
                .filter(i -> !eligible.test(persons[i]))
                .forEach(tree::remove);
        unplacedOfKind.put(kind, tree);
    }

    /** Writes the school of each person who is taken. */
    void fill(IntUnaryOperator placesOfSchool, int[] schoolOf) {
        PriorityQueue<Turn> turns = new PriorityQueue<>(Comparator.comparingDouble(turn -> turn.time));
        for (int school = 0; school < schools.size(); school++) {
            if (placesOfSchool.applyAsInt(school) > 0) {
                turns.add(new Turn(school, placesOfSchool.applyAsInt(school), random.nextDouble()));
            }
        }
        while (!turns.isEmpty()) {
            Turn turn = turns.remove();
            int pupil = nextCandidate(turn);
            if (pupil >= 0) {
                schoolOf[persons[pupil]] = turn.school;
                unplacedOfKind.values().forEach(tree -> tree.remove(pupil));
                turn.time += turn.pace;
                if (--turn.places > 0) {
                    turns.add(turn);
                }
            }
        }
    }

    /** When other schools have taken a school's candidates, it draws up a new list for the places that are left. */
    private int nextCandidate(Turn turn) {
        School school = schools.get(turn.school);
        PointTree unplaced = requireNonNull(unplacedOfKind.get(school.kind()));
        while (turn.next < turn.candidates.length && !unplaced.contains(turn.candidates[turn.next])) {
            turn.next++;
        }
        if (turn.next == turn.candidates.length) {
            SchoolKind kind = kinds.get(school.kind());
            int count = (int) Math.ceil(turn.places * kind.spread());
            turn.candidates = ArraySampler.shuffle(random, unplaced.nearest(school.point(), count, kind.reach()));
            turn.next = 0;
        }
        return turn.candidates.length == 0 ? -1 : turn.candidates[turn.next];
    }
}
