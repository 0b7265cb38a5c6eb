package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import townsfolk.core.population.Plausibility;
import townsfolk.core.read.Band;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Seat;

/** What each zone's ages say against the usual seats: factors for the seed, by zone and band of age. */
final class AgeProfiles {
    /** An age with this many times the people of a zone's middling one is more than ordinary homes account for. */
    private static final double BULGE = 2;

    private static final Band WORKING = new Band(18, 64);
    private static final Band USUAL_GAPS = new Band(22, 45);

    /** What a parent or child counts for at another gap within the bounds. */
    private static final double UNUSUAL = 0.01;

    /** Leaves a table that insists the last word. */
    private static final double LEAST = 1e-9;

    private final List<Band> bands = new ArrayList<>();
    private final double[] people;

    /** Takes people by zone, by rising bands of age, and by anything else. */
    AgeProfiles(Table classes) {
        Dimension ages = classes.dimensions().get(1);
        for (int band = 0; band < ages.size(); band++) {
            bands.add(new Band(
                    ages.attribute().number(ArrayUtils.indexOf(ages.categoryOfLevel(), band)),
                    ages.attribute().number(ArrayUtils.lastIndexOf(ages.categoryOfLevel(), band))));
        }
        people = classes.margin(classes.names().subList(0, 2)).values();
    }

    /** For institutions: those of working age who far outnumber the other ages mostly live in a hall or barracks. */
    double[] bulges() {
        int[] years = IntStream.rangeClosed(WORKING.low(), WORKING.high())
                .flatMap(age -> IntStream.range(0, bands.size())
                        .filter(band -> bands.get(band).contains(new Band(age, age))))
                .toArray();
        double[] factors = new double[people.length];
        Arrays.fill(factors, 1);
        for (int first = 0; first < people.length; first += bands.size()) {
            int zone = first;
            double middling = IntStream.of(years)
                    .mapToDouble(band -> perYear(zone, band))
                    .sorted()
                    .skip(years.length / 2)
                    .findFirst()
                    .orElse(0);
            for (int band : years) {
                double bulge = Math.max(1, perYear(zone, band) / (BULGE * (middling + 1)));
                factors[zone + band] = bulge * bulge * bulge;
            }
        }
        return factors;
    }

    private double perYear(int first, int band) {
        return people[first + band] / (bands.get(band).high() - bands.get(band).low() + 1);
    }

    /** For children's seats: few take one where few are of an age to be their parents. */
    double[] parents(Plausibility bounds) {
        return kin(bounds, true, band -> 1, band -> 1);
    }

    /** For lone parents' seats: few take one where few could be their children. */
    double[] children(Plausibility bounds) {
        return kin(
                bounds,
                false,
                band -> Seat.CHILD.usualShare(band.low()),
                band -> Seat.LONE_MOTHER.usualShare(band.low()));
    }

    /** How far the share of the next generation that is on offer covers the share of each band that needs it. */
    private double[] kin(
            Plausibility bounds, boolean older, ToDoubleFunction<Band> offer, ToDoubleFunction<Band> need) {
        Band possible = new Band(bounds.minParentGap(), bounds.maxFatherGap());
        double[][] suits = new double[bands.size()][bands.size()];
        for (int own = 0; own < suits.length; own++) {
            for (int other = 0; other < suits.length; other++) {
                Band parent = bands.get(older ? other : own);
                Band child = bands.get(older ? own : other);
                Band gaps = new Band(parent.low() - child.high(), parent.high() - child.low());
                suits[own][other] = (!gaps.overlaps(possible) ? 0 : gaps.overlaps(USUAL_GAPS) ? 1 : UNUSUAL)
                        * offer.applyAsDouble(bands.get(other))
                        / need.applyAsDouble(bands.get(own));
            }
        }
        double[] factors = new double[people.length];
        Arrays.setAll(factors, cell -> {
            int own = cell % bands.size();
            double kin = IntStream.range(0, bands.size())
                    .mapToDouble(band -> suits[own][band] * people[cell - own + band])
                    .sum();
            return kin >= people[cell] ? 1 : Math.max(LEAST, kin / people[cell]);
        });
        return factors;
    }
}
