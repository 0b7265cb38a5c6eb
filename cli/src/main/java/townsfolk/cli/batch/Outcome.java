package townsfolk.cli.batch;

import java.io.Serializable;
import java.util.List;
import townsfolk.cli.run.Heap;
import townsfolk.core.Internal;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;

/**
 * What became of a job. The figures are in the record that it leaves in its folder.
 *
 * @param problem why it failed, or nothing
 * @param badInput whether it failed on something that the user has to mend
 * @param warnings about files that were set aside, which are no part of the run's own record
 */
public record Outcome(Outcome.Status status, String problem, boolean badInput, @Internal List<String> warnings)
        implements Serializable {
    @Internal
    public Outcome {}

    public Outcome(Outcome.Status status, String problem, boolean badInput) {
        this(status, problem, badInput, List.of());
    }

    public enum Status {
        /** Built by this call. */
        DONE,
        /** Built earlier, from the same recipe, inputs and seed. */
        SKIPPED,
        FAILED,
        /** Left out by {@code --only}, and not built yet. */
        PENDING,
        /** Left out by {@code --only}, and built by another call. */
        UNCHECKED;

        public String label() {
            return Labels.key(name());
        }
    }

    static Outcome of(Status status) {
        return new Outcome(status, "", false);
    }

    Outcome with(List<String> told) {
        return new Outcome(status, problem, badInput, List.copyOf(told));
    }

    public static Outcome failed(Throwable cause) {
        boolean explained = cause instanceof InputException || cause instanceof Heap.Shortage;
        return new Outcome(
                Status.FAILED,
                explained ? String.valueOf(cause.getMessage()) : cause.toString(),
                cause instanceof InputException);
    }

    /** Whether the job's folder is known to be up to date. */
    public boolean succeeded() {
        return status == Status.DONE || status == Status.SKIPPED;
    }
}
