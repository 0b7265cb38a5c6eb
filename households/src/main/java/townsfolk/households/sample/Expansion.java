package townsfolk.households.sample;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Attribute;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.LargestRemainder;

/**
 * A sample and what it is to be expanded to.
 *
 * @param totals how many households or persons each zone has, which holds whatever else gives way
 * @param cap the most that a household may count for, as a multiple of its weight once the weights of its area add up
 *     to that area's total; infinite for none
 */
public record Expansion(Sample sample, Control totals, List<Control> controls, double cap) {
    /** Each zone's total for a part of the population, in whole numbers if it is to be copied. */
    double[] zoneTotals(double fraction, boolean whole) {
        double[] wanted = IntStream.range(0, zones().size())
                .map(totals::areaOf)
                .mapToDouble(area -> area < 0 ? 0 : totals.table().values()[area] * fraction)
                .toArray();
        if (!whole) {
            return wanted;
        }
        double total = DoubleStream.of(wanted).sum();
        Limits.check(total, Limits.PERSONS, "persons", totals.table().origin());
        int[] counts = LargestRemainder.split((int) Math.round(total), wanted);
        return IntStream.of(counts).asDoubleStream().toArray();
    }

    public Attribute zones() {
        return sample.people().persons().levels(sample.people().zone()).attribute();
    }

    /** Fails if some zone has nobody to copy, and warns of each control that has cells which no household is in. */
    public void check(Findings findings) {
        Profiles profiles = new Profiles(sample, controls);
        Set<Integer> sampled =
                IntStream.range(0, profiles.size()).mapToObj(profiles::area).collect(Collectors.toSet());
        int[] inhabited = IntStream.range(0, zones().size())
                .filter(zone -> totals.areaOf(zone) >= 0 && totals.table().values()[totals.areaOf(zone)] > 0)
                .toArray();
        List<String> lacking = IntStream.of(inhabited)
                .filter(zone -> !sampled.contains(sample.areaOfZone(zone)))
                .mapToObj(zones().levels()::get)
                .toList();
        if (!lacking.isEmpty()) {
            throw totals.table()
                    .origin()
                    .error("the sample has no household from the area of " + zones().name() + " " + Labels.list(lacking)
                            + ". Name a larger area under the sample's key area, or none.");
        }
        for (int index = 0; index < controls.size(); index++) {
            Control control = controls.get(index);
            BitSet[] slots =
                    Stream.generate(BitSet::new).limit(profiles.areas()).toArray(BitSet[]::new);
            for (int profile = 0; profile < profiles.size(); profile++) {
                IntStream.of(profiles.slots(profile, index)).forEach(slots[profiles.area(profile)]::set);
            }
            Map<Integer, BitSet> reachable = new TreeMap<>();
            IntStream.of(inhabited).filter(zone -> control.areaOf(zone) >= 0).forEach(zone -> reachable
                    .computeIfAbsent(control.areaOf(zone), area -> new BitSet())
                    .or(slots[sample.areaOfZone(zone)]));
            warnOfUnreachable(control, reachable, findings);
        }
    }

    private void warnOfUnreachable(Control control, Map<Integer, BitSet> reachable, Findings findings) {
        Table table = control.table();
        Table within =
                table.margin(control.sides().stream().map(Dimension::name).toList());
        Map<String, Double> wanted = new LinkedHashMap<>();
        reachable.forEach((area, slots) -> {
            for (int slot = 0; slot < control.slots(); slot++) {
                int cell = area * control.slots() + slot;
                if (!slots.get(slot) && table.values()[cell] > 0) {
                    wanted.merge(
                            sample.areas() == null ? within.describe(slot) : table.describe(cell),
                            table.values()[cell],
                            Double::sum);
                }
            }
        });
        if (!wanted.isEmpty()) {
            List<String> cells = wanted.entrySet().stream()
                    .sorted(Comparator.comparingDouble(cell -> -cell.getValue()))
                    .map(cell -> "(" + cell.getKey() + (control.width() == 0 ? ": " + Math.round(cell.getValue()) : "")
                            + ")")
                    .toList();
            findings.warn("No household of the sample can meet " + table.name() + " at " + Labels.list(cells)
                    + ". Join such a cell to a neighbour, or use a larger sample.");
        }
    }
}
