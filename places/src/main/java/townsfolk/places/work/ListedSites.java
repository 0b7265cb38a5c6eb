package townsfolk.places.work;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Population;
import townsfolk.core.read.Band;
import townsfolk.core.step.StepContext;
import townsfolk.places.geo.Areas;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.Layer;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.Outliers;
import townsfolk.places.geo.Shares;

/** Enterprises at the sites of a file. A scaled-down population gets a sample of them, at their full size. */
public final class ListedSites implements Enterprises {
    /** The recipe's keys. */
    public record Settings(
            Origin origin,
            @Setting(value = "The file of sites.", shorthand = true) MapFile from,
            @Setting("The column that holds each site's employees, as a number or a class such as 10-49.") @Nullable
                    String employees,
            @Setting(
                            "For sites without that, the shares of the size classes, as in {1-9: 80, 10+: 20}. Without them, any size.")
                    Map<String, Double> sizes) {
        public Settings {
            Shares.check(sizes.values(), "the shares of sizes");
        }
    }

    private final Settings settings;
    private final List<Enterprise> sites = new ArrayList<>();
    private final List<Integer> unsized = new ArrayList<>();
    private final List<Feature> unchecked = new ArrayList<>();
    private final List<Band> classes;

    private int outside;

    /** @param areas where workers come from, or null for anywhere */
    public ListedSites(Settings settings, @Nullable Areas areas) {
        this.settings = settings;
        classes = Enterprise.sizes(List.copyOf(settings.sizes.keySet()), settings.origin);

        Layer layer = settings.from.read();
        layer.require(settings.employees);
        BitSet inside = Workplaces.inside(areas == null ? null : areas.level());
        for (Feature site : layer.features()) {
            Coordinate point = site.point();
            int area = areas == null ? 0 : areas.find(site, point, settings.from);
            String size = settings.employees == null ? "" : site.tag(settings.employees);
            if (area < 0) {
                outside++;
                continue;
            }
            // A site that an outline holds, or that is said to lie outside the zones, is where it should be.
            if (areas == null || (settings.from.area() != null && inside.get(area))) {
                unchecked.add(site);
            }
            if (size.isEmpty()) {
                unsized.add(sites.size());
            }
            Band band = size.isEmpty()
                    ? new Band(0, Band.OPEN)
                    : Enterprise.sizes(List.of(size), site.origin()).get(0);
            sites.add(new Enterprise(settings.from.idOf(site), area, band, point));
        }
    }

    @Override
    public List<Enterprise> found(Population people, StepContext context) {
        UniformRandomProvider random = context.random().child("sites").generator();
        List<Enterprise> all = new ArrayList<>(sites);
        if (!classes.isEmpty()) {
            double[] shares =
                    settings.sizes.values().stream().mapToDouble(share -> share).toArray();
            int[] dealt = ArraySampler.shuffle(random, Shares.repeat(Shares.split(unsized.size(), shares, random)));
            for (int i = 0; i < dealt.length; i++) {
                Enterprise site = all.get(unsized.get(i));
                all.set(unsized.get(i), new Enterprise(site.id(), site.area(), classes.get(dealt[i]), site.point()));
            }
        }
        Outliers.report(unchecked, people, context.findings());
        if (outside > 0) {
            String note = String.format(Locale.ROOT, "%,d sites lie outside the zones, and are left out.", outside);
            context.findings().note(settings.from.file().getFileName() + ": " + note);
        }
        double[] equal = all.stream().mapToDouble(site -> 1).toArray();
        int[] kept = Shares.repeat(Shares.split((int) Math.ceil(all.size() * context.fraction()), equal, random));
        return IntStream.of(kept).mapToObj(all::get).toList();
    }
}
