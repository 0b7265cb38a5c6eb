package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.step.RandomStreams;

class MarginTest {
    private static final int CELLS = 6;

    @Property(seed = "1", tries = 50)
    void scalesAlikeInRunsWithUnknownsLeftOutAndCellsFree(@ForAll long seed, @ForAll boolean shares) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        int[] cellOf = new int[40];
        for (int i = 0; i < cellOf.length; i++) {
            cellOf[i] = i > 0 && random.nextBoolean() ? cellOf[i - 1] : random.nextInt(-1, CELLS);
        }
        double[] targets = random.doubles(CELLS).toArray();
        targets[random.nextInt(CELLS)] = Double.NaN;
        Margin margin = new Margin(cellOf, targets, shares ? 3 : 0).after(5);
        double[] plain = random.doubles(50).toArray();
        double[] inRuns = plain.clone();

        double change = Margin.Runs.of(margin).apply(inRuns, (cell, factor) -> factor);

        assertThat(change).isPositive().isEqualTo(margin.apply(plain));
        assertThat(inRuns).isEqualTo(plain);
    }
}
