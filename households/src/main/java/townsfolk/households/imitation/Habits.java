package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Unit;

/**
 * Some small tables, and the cells of them that a household is in. The same are made for the sample and for each parcel
 * of the population. A search asks for a household's cells millions of times, so they are worked out in one go.
 */
abstract class Habits {
    /** The sample's weight and rows in each cell. */
    record Taught(double[] weights, int[] rows) {}

    static final Ages BANDS = new Ages(0, 6, 12, 18, 25, 30, 35, 45, 55, 65, 75, 85);
    static final Ages STAGES = new Ages(0, 18, 35, 65);

    /** Members of one class are counted up to one less than this, in three bits. */
    static final int COUNTS = 8;

    /** The same where a few are as good as many. */
    static final int FEW = 4;

    /** The weight of a habit with few and full cells, whose pull the steps between thin cells would otherwise drown. */
    static final double FULL = 3;

    /** Classes of years. */
    static final class Ages {
        final int size;
        private final int[] classOf;

        Ages(int... starts) {
            size = starts.length;
            classOf = IntStream.rangeClosed(-1, Kinfolk.OLDEST)
                    .map(age -> (int) IntStream.of(starts)
                                    .filter(start -> start <= age)
                                    .count()
                            - 1)
                    .toArray();
        }

        int of(int age) {
            return classOf[age + 1];
        }
    }

    final Kinfolk kin;
    final List<Habit> all = new ArrayList<>();
    private int size = Habit.NOWHERE + 1;
    private int perHome;
    private int perPerson;

    Habits(Kinfolk kin) {
        this.kin = kin;
    }

    /** One more table, in which {@link #write} gives each person or each household a cell. */
    final Habit add(Unit unit, int contexts, int width) {
        return add(unit, contexts, width, 1);
    }

    final Habit add(Unit unit, int contexts, int width, double weight) {
        Habit habit = new Habit(size, contexts, width, weight);
        all.add(habit);
        size += contexts * width;
        perPerson += unit == Unit.PERSON ? 1 : 0;
        perHome += unit == Unit.PERSON ? 0 : 1;
        return habit;
    }

    /** Writes the cells of a household and its members, always in the same order, and says how many they are. */
    abstract int write(int home, int[] cells);

    /** How many cells so many households and members are in. */
    final int places(int homes, int persons) {
        return homes * perHome + persons * perPerson;
    }

    /** Adds a member of a class to the {@link #COUNTS} of all classes. They are -1 once any class is unknown. */
    static int counted(int counts, int level) {
        return level < 0 ? -1 : count(counts, level) == COUNTS - 1 ? counts : counts + (1 << (3 * level));
    }

    /** How many members are in a class; the most where that is unknown. */
    static int count(int counts, int level) {
        return (counts >> (3 * level)) & (COUNTS - 1);
    }

    static int few(int counts, int level) {
        return counts < 0 ? -1 : Math.min(FEW - 1, count(counts, level));
    }

    /** Counts a sample's households. */
    final Taught teach(double[] weights) {
        Taught taught = new Taught(new double[size], new int[size]);
        int[] cells = new int[places(1, kin.largest)];
        for (int home = 0; home < weights.length; home++) {
            for (int i = write(home, cells) - 1; i >= 0; i--) {
                taught.weights[cells[i]] += weights[home];
                taught.rows[cells[i]]++;
            }
        }
        return taught;
    }
}
