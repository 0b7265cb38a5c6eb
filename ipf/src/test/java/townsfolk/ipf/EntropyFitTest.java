package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntropyFitTest {
    private static final int[] ROWS = {0, 0, 1, 1};
    private static final int[] COLUMNS = {0, 1, 0, 1};

    @Test
    void tablesThatAgreeAreMetAndTheOddsRatioIsKept() {
        double[] cells = {4, 1, 1, 1};
        EntropyFit fit = new EntropyFit();
        fit.addWeighted(Margin.of(ROWS, new double[] {30, 30}), 1);
        fit.addWeighted(Margin.of(COLUMNS, new double[] {30, 30}), 1);
        fit.fit(cells);
        assertThat(cells).containsExactly(new double[] {20, 10, 10, 20}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"3, 1, 60", "1, 3, 80"})
    void theHeavierOfTwoTablesWins(double rowWeight, double columnWeight, double total) {
        double[] cells = {1, 1, 1, 1};
        EntropyFit fit = new EntropyFit();
        fit.addWeighted(Margin.of(ROWS, new double[] {30, 30}), rowWeight);
        fit.addWeighted(Margin.of(COLUMNS, new double[] {40, 40}), columnWeight);
        fit.fit(cells);
        assertThat(Arrays.stream(cells).sum()).isCloseTo(total, within(0.01));
    }

    @Test
    void aHardTableOutlastsAnyWeight() {
        double[] cells = {1, 1, 1, 1};
        EntropyFit fit = new EntropyFit();
        fit.addHard(Margin.of(ROWS, new double[] {20, 40}));
        fit.addWeighted(Margin.of(COLUMNS, new double[] {50, 50}), 1000);
        fit.fit(cells);
        assertThat(cells).containsExactly(new double[] {10, 10, 20, 20}, within(0.01));
    }

    @Test
    void aBalanceTiesPeopleToSeats() {
        // Of 100 people, some are in the 30 couples.
        double[] unknowns = {1, 1, 1};
        EntropyFit fit = new EntropyFit();
        fit.addHard(Margin.of(new int[] {-1, -1, 0}, new double[] {30}));
        fit.addBalance(new EntropyFit.Balance(new int[] {0, 2}, new int[] {-1, 2}));
        fit.addExact(Margin.of(new int[] {0, 0, -1}, new double[] {100}));
        fit.fit(unknowns);
        assertThat(unknowns).containsExactly(new double[] {60, 40, 30}, within(0.02));
    }
}
