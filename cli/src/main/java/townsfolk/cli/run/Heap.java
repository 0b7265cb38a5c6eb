package townsfolk.cli.run;

import java.util.Optional;
import townsfolk.cli.recipe.Plan;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** How much memory runs take, and what to ask for when there is too little. */
public final class Heap {
    private static final int FIXED_MEGABYTES = 48;
    private static final int BYTES_A_PERSON = 100;
    private static final int BYTES_A_ZONE = 40_000;

    /** A run that did not fit. Its message names a heap to try. */
    public static final class Shortage extends RuntimeException {
        /** Takes the estimated need in megabytes, or 0 if there is none. */
        public Shortage(int estimate) {
            super("Out of memory with a heap of %d MB. Ask for more, as in JAVA_OPTS=-Xmx%dm."
                    .formatted(megabytes(), advice(estimate)));
        }

        /** An estimate within the heap has been proved wrong. */
        private static long advice(int estimate) {
            long wanted = estimate > megabytes() ? Math.max(estimate, 2L * megabytes()) : 4L * megabytes();
            return (wanted + 127) / 128 * 128;
        }
    }

    private Heap() {}

    public static int megabytes() {
        return (int) Math.min(Runtime.getRuntime().maxMemory() >> 20, Integer.MAX_VALUE);
    }

    /** The megabytes that a plan is likely to take at its peak, going by its first table of counts. */
    public static int estimate(Plan plan, double fraction) {
        Optional<Table> residents = plan.targets().stream()
                .filter(target -> target.unit() == Unit.PERSON)
                .map(Target::table)
                .filter(table -> !table.shares())
                .findFirst();
        double persons = Math.min(residents.map(Table::total).orElse(0.0) * fraction, Limits.PERSONS);
        double zones = residents
                .flatMap(table -> table.dimension(plan.zone()))
                .map(Dimension::size)
                .orElse(0);
        return FIXED_MEGABYTES + (int) ((persons * BYTES_A_PERSON + zones * BYTES_A_ZONE) / (1 << 20));
    }
}
