package townsfolk.ipf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * Creates everyone who lives in each zone, zone after zone.
 *
 * @param totals a table of one dimension, the zone
 */
public record Residents(Table totals, Traits traits) implements Step {
    /** The zones that get people. It warns of those that have no count. */
    @Internal
    public BitSet inhabited(Findings findings) {
        double[] wanted = wanted(findings);
        BitSet inhabited = new BitSet();
        IntStream.range(0, wanted.length).filter(zone -> wanted[zone] > 0).forEach(inhabited::set);
        return inhabited;
    }

    private double[] wanted(Findings findings) {
        Dimension zones = totals.dimensions().get(0);
        double[] wanted = IntStream.range(0, zones.attribute().size())
                .mapToDouble(zone -> zones.category(zone) < 0 ? Double.NaN : totals.values()[zones.category(zone)])
                .toArray();
        List<String> unknown = IntStream.range(0, wanted.length)
                .filter(zone -> Double.isNaN(wanted[zone]))
                .mapToObj(zones.attribute().levels()::get)
                .toList();
        if (!unknown.isEmpty()) {
            findings.warn(totals.name() + " has no count for " + Labels.list(unknown)
                    + ". Nobody lives there. If that is right, count them as 0 or leave them out of the zones.");
        }
        return wanted;
    }

    @Override
    public Population apply(Population nobody, StepContext context) {
        Dimension zones = totals.dimensions().get(0);
        double[] wanted = wanted(context.findings());
        Arrays.setAll(wanted, zone -> Double.isNaN(wanted[zone]) ? 0 : wanted[zone] * context.fraction());
        double total = Arrays.stream(wanted).sum();
        Limits.check(total, Limits.PERSONS, "persons", totals.origin());
        int[] counts = LargestRemainder.split((int) Math.round(total), wanted);
        Levels column = new Levels(zones.attribute(), IntStream.of(counts).sum());
        int person = 0;
        for (int zone = 0; zone < counts.length; zone++) {
            for (int i = 0; i < counts[zone]; i++) {
                column.set(person++, zone);
            }
        }
        context.findings()
                .fitted(totals.with(Arrays.stream(totals.values())
                        .map(count -> Double.isNaN(count) ? 0 : count * context.fraction())
                        .toArray()));
        return Population.of(zones.name(), traits, Frame.of(column));
    }
}
