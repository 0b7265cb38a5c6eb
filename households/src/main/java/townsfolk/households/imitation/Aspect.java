package townsfolk.households.imitation;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * One thing that can be said of a person or a household, in few enough classes for a sample to fill.
 *
 * @param reads the columns that it follows from, besides who has which place
 * @param code a row's class as its columns are at that moment, or -1
 */
record Aspect(int size, Set<String> reads, IntUnaryOperator code) {
    static final Aspect NOTHING = new Aspect(1, Set.of(), row -> 0);

    /** Both at once. */
    Aspect and(Aspect other) {
        Set<String> both = new HashSet<>(reads);
        both.addAll(other.reads);
        IntUnaryOperator first = code;
        IntUnaryOperator second = other.code;
        int width = other.size;
        return new Aspect(size * width, both, row -> {
            int high = first.applyAsInt(row);
            int low = high < 0 ? -1 : second.applyAsInt(row);
            return low < 0 ? -1 : high * width + low;
        });
    }

    /** The same of a relative, who is found by the given columns. */
    Aspect of(IntUnaryOperator relative, Set<String> foundBy) {
        return new Aspect(size, and(new Aspect(1, foundBy, code)).reads, row -> {
            int other = relative.applyAsInt(row);
            return other < 0 ? -1 : code.applyAsInt(other);
        });
    }
}
