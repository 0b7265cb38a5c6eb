package townsfolk.core.input;

import java.util.Locale;

/** Bounds on input, well above real use, so that a mistake is refused before it fills the heap. */
public final class Limits {
    public static final int PERSONS = 500_000_000;
    public static final int CELLS = 50_000_000;
    public static final int RUNS = 1_000_000;
    public static final int RANGE = 1_000_000;
    public static final int RECIPE_BYTES = 3_000_000;
    public static final int RECIPE_VALUES = 500_000;
    public static final int NESTING = 50;
    public static final int TABLE_BYTES = 2_000_000_000;
    public static final int ROW_CHARACTERS = 4_000_000;
    public static final int STACKED_TABLES = 10_000;
    public static final int PACKING = 100;
    public static final int JSON_DESCRIPTION = 5_000_000;

    private Limits() {}

    /** Refuses an amount over its limit; {@code what} is a plural noun. */
    public static void check(double amount, long limit, String what, Origin origin) {
        if (amount > limit) {
            throw origin.error(String.format(Locale.ROOT, "%,.0f %s are over the limit of %,d.", amount, what, limit));
        }
    }
}
