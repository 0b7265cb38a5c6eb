package townsfolk.households.imputation;

import townsfolk.core.input.Setting;

/** How long the chains run that give the members of households without a family. */
public record Gibbs(
        @Setting(value = "The sweeps that a chain discards before its first member.", otherwise = "50") int burnIn,
        @Setting(value = "The sweeps from one member of a chain to the next.", otherwise = "5") int thinning) {
    private static final int MOST_SWEEPS = 100_000;

    public Gibbs {
        if (burnIn < 0 || thinning < 1 || Math.max(burnIn, thinning) > MOST_SWEEPS) {
            throw new IllegalArgumentException(
                    "burn_in is at least 0, thinning at least 1, and neither is over " + MOST_SWEEPS + ".");
        }
    }
}
