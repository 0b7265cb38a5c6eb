package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.ipf.Partition;

/**
 * Rakes a sample's weights to a population: in each zone to the counts of each column, and over all zones to the tables.
 * So a sample of another year brings its associations and not its levels, and zones that differ widely in something ask
 * for households whose members share it. Unlike the weights for copying, these give way wherever the sample is thin, and
 * their cost does not grow with the zones.
 */
final class Reweighting {
    /** So many zones show how zones differ, and so many persons the margins. */
    private static final int ZONES = 200;

    private static final int PERSONS = 150_000;

    /** The pairs of a zone and a household that get a weight. With more, each zone takes a part of the sample. */
    private static final int PAIRS = 600_000;

    private static final int PASSES = 5;

    /** The strength of the prior in a table as it is, in one made coarse, and in one column alone. */
    private static final double FINE = 5;

    private static final double COARSE = 1;
    private static final double SINGLE = 0.5;

    /** How many households each zone has. */
    private final double[] sizes;

    private final List<Factors> byZone = new ArrayList<>();
    private final List<Factors> overall = new ArrayList<>();

    /** Evenly spread zones of a population, thinned out if they are large. */
    static Parcel survey(Population people, Buckets members, Buckets byZone) {
        int[] inhabited = IntStream.range(0, byZone.count())
                .filter(zone -> byZone.size(zone) > 0)
                .toArray();
        int[] homes = IntStream.range(0, inhabited.length)
                .filter(i -> Parcel.spread(i) * inhabited.length < ZONES || inhabited.length <= ZONES)
                .flatMap(i -> IntStream.of(byZone.rows(inhabited[i])))
                .toArray();
        int persons = IntStream.of(homes).map(members::size).sum();
        return Parcel.of(
                people,
                List.of(),
                members,
                IntStream.of(homes)
                        .filter(home -> Parcel.spread(home) * persons < PERSONS)
                        .toArray());
    }

    Reweighting(Parcel sample, Parcel survey, Common common, List<Kept> tables) {
        int homes = survey.homes().length;
        Levels zone = survey.people().persons().levels(survey.people().zone());
        Partition zones = new Partition(homes);
        zones.refine(zone.attribute().size(), home -> zone.code(survey.starts()[home]), Kept.ORIGIN);
        sizes = new double[zones.count()];
        IntStream.range(0, homes).forEach(home -> sizes[zones.of(home)]++);
        Partition whole = new Partition(homes);
        Margins margins = new Margins(survey.people(), sample.people(), common);
        margins.told(tables).forEach(margin -> overall.add(new Factors(margin, sample, survey, whole, FINE)));
        margins.coarse(tables).forEach(margin -> overall.add(new Factors(margin, sample, survey, whole, COARSE)));
        for (Kept margin : margins.single()) {
            overall.add(new Factors(margin, sample, survey, whole, SINGLE));
            byZone.add(new Factors(margin, sample, survey, zones, SINGLE));
        }
    }

    /** The households' weights over all zones, with a mean of 1. */
    double[] apply(double[] given) {
        int parts = (int) Math.min(sizes.length, 1 + (long) sizes.length * given.length / PAIRS);
        if (parts == 0) {
            return given;
        }
        int[] all = IntStream.range(0, given.length).toArray();
        Buckets byPart = new Buckets(given.length, parts, home -> (int) (Parcel.spread(home) * parts));
        int[][] homes = IntStream.range(0, parts).mapToObj(byPart::rows).toArray(int[][]::new);
        double[][] inZone = new double[sizes.length][];
        Arrays.setAll(inZone, zone -> IntStream.of(homes[zone % parts])
                .mapToDouble(home -> given[home])
                .toArray());
        double[] weights = given.clone();
        double[] before = given.clone();
        for (int pass = 0; pass < PASSES; pass++) {
            overall.forEach(table -> table.fit(0, all, weights, given.length));
            double[] moved = IntStream.of(all)
                    .mapToDouble(home -> weights[home] / before[home])
                    .toArray();
            Arrays.fill(weights, 0);
            for (int zone = 0; zone < sizes.length; zone++) {
                int[] own = homes[zone % parts];
                for (int i = 0; i < own.length; i++) {
                    inZone[zone][i] *= moved[own[i]];
                }
                for (Factors margin : byZone) {
                    margin.fit(zone, own, inZone[zone], sizes[zone]);
                }
                scale(inZone[zone], sizes[zone]);
                for (int i = 0; i < own.length; i++) {
                    weights[own[i]] += inZone[zone][i];
                }
            }
            System.arraycopy(weights, 0, before, 0, before.length);
        }
        overall.forEach(table -> table.fit(0, all, weights, given.length));
        scale(weights, given.length);
        return weights;
    }

    private static void scale(double[] weights, double total) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.max(Float.MIN_NORMAL, weights[i] * (total / sum));
        }
    }
}
