package townsfolk.lifecourse.calibration;

import java.util.stream.IntStream;
import townsfolk.core.input.Setting;

/** How long and how widely a calibration searches. */
public record Effort(
        @Setting(value = "How many rounds to run. A finished calibration can be given more.", otherwise = "50")
                int rounds,
        @Setting(value = "How many runs each round adds.", otherwise = "800") int runs,
        @Setting(
                        value = "The noise on a new point, as a multiple of the survivors' standard deviation.",
                        otherwise = "0.5")
                double spread,
        @Setting(value = "How many runs from the posterior the figures' bands are taken over.", otherwise = "128")
                int posteriorRuns,
        @Setting(value = "How many runs the distances before and after are the mean of.", otherwise = "16")
                int checkRuns) {
    private static final int MOST = 100_000;

    public Effort {
        if (IntStream.of(rounds, runs, posteriorRuns, checkRuns).anyMatch(count -> count < 1 || count > MOST)) {
            throw new IllegalArgumentException(
                    "rounds, runs, posterior_runs and check_runs take a number from 1 to " + MOST + ".");
        }
        if (spread <= 0 || spread > 10) {
            throw new IllegalArgumentException("spread takes a number above 0 and up to 10.");
        }
    }
}
