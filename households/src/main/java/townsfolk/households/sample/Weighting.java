package townsfolk.households.sample;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.ipf.Contributions;
import townsfolk.ipf.EntropyFit;
import townsfolk.ipf.Margin;

/**
 * Weights on a sample's households in every zone: the fit of least relative entropy to the sample's own weights, or
 * iterative proportional updating (Ye et al., 2009).
 *
 * <p>A weight is the product of one factor for each level of the geography, so it is never stored. Each level is a
 * {@link Tier}, whose unknowns tell apart only what its own and finer controls do. A pass fits the tiers from the zones
 * up, and hands each one's changes to its neighbours through the sums that they share, as in a junction tree
 * (Jiroušek and Přeučil, 1995). The result is that of fitting all zones and households at once.
 */
public final class Weighting {
    /** How the controls scale the weights. */
    public enum Method {
        ENTROPY,
        IPU
    }

    /** The weights of the controls in the fit lie between 1 and this, below that of the cap. */
    private static final double MOST_WEIGHT = 3.5;

    /** No control of IPU gives way. */
    private static final double IPU_WEIGHT = 30;

    private static final int FINISHING_PASSES = 50;

    /** Two neighbouring tiers' places in the sums that they share. */
    record Link(int[] below, int[] above, int size) {}

    private final Expansion expansion;
    private final double[] totals;
    private final Profiles profiles;
    private final List<Tier> tiers = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<EntropyFit> fits = new ArrayList<>();
    private final List<double[]> counts = new ArrayList<>();
    private final List<Contributions> margins = new ArrayList<>();
    private final List<Integer> tierOfControl = new ArrayList<>();

    /** By area of the sample, what turns its weights into counts that add up to its total. */
    private final double[] scales;

    /** Starts from the sample's own weights. */
    public Weighting(Expansion expansion, Method method) {
        this(expansion, method, 1, false);
    }

    /** The same for a part of the population, whose zones may need {@code whole} totals. */
    Weighting(Expansion expansion, Method method, double fraction, boolean whole) {
        this.expansion = expansion;
        totals = expansion.zoneTotals(fraction, whole);
        Map<Tiling, List<Control>> levels = levels();
        profiles = new Profiles(
                expansion.sample(),
                levels.values().stream().flatMap(List::stream).toList());
        levels.forEach((tiling, controls) -> {
            controls.forEach(control -> tierOfControl.add(tiers.size()));
            Tier tier = new Tier(profiles, tiling, profiles.runs(tierOfControl.size()));
            if (!tiers.isEmpty()) {
                Tier below = tiers.get(tiers.size() - 1);
                Tier shared = below.within(tier);
                links.add(new Link(below.placesIn(shared), tier.placesIn(shared), shared.size()));
            }
            tiers.add(tier);
            fits.add(new EntropyFit());
        });
        scales = new double[profiles.areas()];
        seed();
        addControls(method, fraction);
    }

    /**
     * The controls by level, from the zones to the areas of the sample, with the totals first. A control whose areas
     * cut across a level goes to a finer one.
     */
    private Map<Tiling, List<Control>> levels() {
        Sample sample = expansion.sample();
        List<Tiling> chain = new ArrayList<>(List.of(Tiling.of(sample, totals, zone -> zone)));
        List<Tiling> own = expansion.controls().stream()
                .map(control -> Tiling.of(sample, totals, control::areaOf))
                .toList();
        Stream.concat(own.stream(), Stream.of(Tiling.of(sample, totals, zone -> 0)))
                .sorted(Comparator.comparingInt(tiling -> -tiling.size()))
                .forEachOrdered(tiling -> {
                    Tiling last = chain.get(chain.size() - 1);
                    if (tiling.size() < last.size() && last.nestsIn(tiling)) {
                        chain.add(tiling);
                    }
                });
        Map<Tiling, List<Control>> levels = new LinkedHashMap<>();
        chain.forEach(tiling -> levels.put(tiling, new ArrayList<>()));
        requireNonNull(levels.get(chain.get(0))).add(expansion.totals());
        for (int control = 0; control < own.size(); control++) {
            int level = chain.size() - 1;
            while (!chain.get(level).nestsIn(own.get(control))) {
                level--;
            }
            requireNonNull(levels.get(chain.get(level)))
                    .add(expansion.controls().get(control));
        }
        return levels;
    }

    /** Every zone gets its area's households in proportion to their weights. */
    private void seed() {
        double[] sums = new double[scales.length];
        for (int profile = 0; profile < profiles.size(); profile++) {
            sums[profiles.area(profile)] += profiles.weight(profile) * profiles.slots(profile, 0).length;
        }
        for (Tier tier : tiers) {
            double[] ofRun = new double[profiles.size()];
            IntStream.range(0, ofRun.length).forEach(profile -> ofRun[tier.runOf(profile)] += profiles.weight(profile));
            int[] firsts = tier.profiles();
            int[] blockOf = tier.tiling().blockOf();
            double[] ofBlock = new double[tier.tiling().size()];
            IntStream.range(0, totals.length)
                    .filter(zone -> totals[zone] > 0)
                    .forEach(zone -> ofBlock[blockOf[zone]] +=
                            totals[zone] / sums[expansion.sample().areaOfZone(zone)]);
            double[] seed = new double[tier.size()];
            for (int block = 0; block < ofBlock.length; block++) {
                for (int unknown = tier.start(block); unknown < tier.start(block + 1); unknown++) {
                    seed[unknown] = ofBlock[block] * ofRun[tier.runOf(firsts[unknown])];
                }
                // The last tier's blocks are the areas.
                scales[expansion.sample().areaOfZone(tier.tiling().zones()[block])] = ofBlock[block];
            }
            counts.add(seed);
        }
    }

    private void addControls(Method method, double fraction) {
        DoubleSummaryStatistics importance =
                expansion.controls().stream().mapToDouble(Control::importance).summaryStatistics();
        double span = Math.max(MOST_WEIGHT - 1, StrictMath.log(importance.getMax() / importance.getMin()));
        for (int index = 0; index < tierOfControl.size(); index++) {
            Control control = profiles.controls().get(index);
            double[] targets = control.targets(fraction);
            if (index == 0) {
                IntStream.range(0, totals.length)
                        .filter(zone -> control.areaOf(zone) >= 0)
                        .forEach(zone -> targets[control.areaOf(zone)] = totals[zone]);
            }
            int tier = tierOfControl.get(index);
            Contributions margin =
                    new Contributions(tiers.get(tier).parts(index), targets, control.width(), method == Method.IPU);
            margins.add(margin);
            if (index > 0) {
                double rank = StrictMath.log(control.importance() / importance.getMin()) / span;
                fits.get(tier).addWeighted(margin, method == Method.IPU ? IPU_WEIGHT : 1 + (MOST_WEIGHT - 1) * rank);
            } else if (method == Method.ENTROPY
                    || expansion.controls().stream()
                            .noneMatch(other ->
                                    other.table().name().equals(control.table().name()))) {
                // The path of IPU decides its answer, so it makes no step that the user's own tables do not.
                fits.get(tier).addExact(margin);
            }
        }
        if (Double.isFinite(expansion.cap())) {
            int top = tiers.size() - 1;
            int[] firsts = tiers.get(top).profiles();
            fits.get(top)
                    .addCeiling(Margin.of(
                            IntStream.range(0, firsts.length).toArray(),
                            IntStream.of(firsts)
                                    .mapToDouble(profile -> most(profile, profiles.weight(profile)))
                                    .toArray()));
        }
    }

    /** The cap on households of a profile that have this weight between them. */
    double most(int profile, double weight) {
        return expansion.cap() * weight * scales[profiles.area(profile)];
    }

    /** Fits until no sum changes by the tolerance, or for so many passes. The totals and the cap have the last word. */
    public void fit(int passes, double tolerance) {
        cycle(passes, tolerance, false);
        EntropyFit exact = new EntropyFit();
        exact.addExact(margins.get(0));
        if (tiers.size() > 1 || !Double.isFinite(expansion.cap())) {
            fits.set(0, exact);
        }
        cycle(FINISHING_PASSES, tolerance, true);
        exact.pass(counts.get(0), true);
        IntStream.range(0, links.size()).forEach(this::handUp);
    }

    private void cycle(int passes, double tolerance, boolean finishing) {
        double change = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < passes && change >= tolerance; pass++) {
            change = 0;
            for (int tier = 0; tier < tiers.size(); tier++) {
                change = Math.max(change, fits.get(tier).pass(counts.get(tier), finishing));
                if (tier < links.size()) {
                    handUp(tier);
                }
            }
            for (int tier = links.size() - 1; tier >= 0; tier--) {
                Link link = links.get(tier);
                hand(counts.get(tier + 1), link.above, counts.get(tier), link.below, link.size);
            }
        }
    }

    private void handUp(int tier) {
        Link link = links.get(tier);
        hand(counts.get(tier), link.below, counts.get(tier + 1), link.above, link.size);
    }

    /** Scales one tier's unknowns to the sums that it shares with another. */
    private static void hand(double[] from, int[] fromPlaces, double[] to, int[] toPlaces, int size) {
        Margin.of(toPlaces, Margin.of(fromPlaces, new double[size]).sums(from)).apply(to);
    }

    /** How many unknowns a pass goes over. */
    public long size() {
        return tiers.stream().mapToLong(Tier::size).sum();
    }

    /** The weights of the sample's households in a zone. */
    public double[] in(int zone) {
        Sample sample = expansion.sample();
        double[] weights = new double[sample.size()];
        if (totals[zone] == 0) {
            return weights;
        }
        int[] own = profiles.ofArea(sample.areaOfZone(zone));
        double[] ofProfile = new double[own.length];
        for (int level = 0; level < tiers.size(); level++) {
            Tier tier = tiers.get(level);
            double[] values = counts.get(level);
            int offset = tier.offset(zone);
            Tier below = tiers.get(Math.max(0, level - 1));
            double[] ofRun = new double[profiles.size()];
            for (int i = 0; i < own.length; i++) {
                if (i == 0 || tier.runOf(own[i]) != tier.runOf(own[i - 1])) {
                    ofRun[below.runOf(own[i])] += values[offset + tier.runOf(own[i])];
                }
            }
            for (int i = 0; i < own.length; i++) {
                double value = values[offset + tier.runOf(own[i])];
                ofProfile[i] = level == 0 || value == 0 ? value : ofProfile[i] * (value / ofRun[below.runOf(own[i])]);
            }
        }
        for (int i = 0; i < own.length; i++) {
            double factor = ofProfile[i] / profiles.weight(own[i]);
            IntStream.of(profiles.households(own[i])).forEach(row -> weights[row] = sample.weights()[row] * factor);
        }
        return weights;
    }

    /** The controls in the order of {@link #amounts} and {@link #sums}, with the totals first. */
    public List<Control> controls() {
        return profiles.controls();
    }

    /** What a control's cells should come to, with shares as amounts. */
    public double[] amounts(int control) {
        return margins.get(control).amounts(counts.get(tierOfControl.get(control)));
    }

    /** What they come to under the weights. */
    public double[] sums(int control) {
        return margins.get(control).sums(counts.get(tierOfControl.get(control)));
    }

    Profiles profiles() {
        return profiles;
    }

    List<Tier> tiers() {
        return tiers;
    }

    Link link(int below) {
        return links.get(below);
    }

    double[] counts(int tier) {
        return counts.get(tier);
    }
}
