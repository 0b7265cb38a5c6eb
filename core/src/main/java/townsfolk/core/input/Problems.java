package townsfolk.core.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Gathers input errors, so that the user sees them all at once. */
public final class Problems {
    private final Set<String> found = new LinkedHashSet<>();

    public void add(InputException error) {
        found.addAll(error.problems());
    }

    /** Runs the work and keeps its input errors for later. */
    public void check(Runnable work) {
        try {
            work.run();
        } catch (InputException error) {
            add(error);
        }
    }

    /** Maps every item, or fails with the problems of all of them. */
    public static <T, R> List<R> mapAll(Collection<T> items, Function<T, R> mapper) {
        Problems problems = new Problems();
        List<R> results = new ArrayList<>();
        items.forEach(item -> problems.check(() -> results.add(mapper.apply(item))));
        problems.throwIfAny();
        return results;
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InputException(List.copyOf(found));
        }
    }
}
