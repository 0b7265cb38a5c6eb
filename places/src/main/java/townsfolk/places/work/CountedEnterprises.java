package townsfolk.places.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.read.Band;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.geo.Positions;
import townsfolk.places.geo.Shares;
import townsfolk.places.geo.ZoneMap;
import townsfolk.places.homes.Homes;

/**
 * Enterprises from a table of counts by size class, and by area if it has one. Each lies in the zone of a random
 * resident of its area: at a random point, or where the zone has no shape, at that resident's home.
 */
public final class CountedEnterprises implements Enterprises {
    private final Function<Population, Table> figures;
    private final @Nullable Dimension within;
    private final ZoneMap map;
    private final int sizeSide;
    private final int zoneSide;
    private final List<Band> sizes;

    /**
     * @param counts the table's dimensions
     * @param figures its figures, which may depend on who lives where
     * @param within the areas that workers come from, or null for anywhere
     */
    public CountedEnterprises(
            Table counts, Function<Population, Table> figures, String zone, @Nullable Dimension within, ZoneMap map) {
        this.figures = figures;
        this.within = within;
        this.map = map;
        zoneSide = counts.names().indexOf(zone);
        sizeSide = zoneSide == 0 ? 1 : 0;
        if (counts.shares() || counts.dimensions().size() != (zoneSide < 0 ? 1 : 2)) {
            throw counts.origin()
                    .error(counts.name() + " must count enterprises by size class, and by nothing else but area.");
        }
        sizes = Enterprise.sizes(counts.dimensions().get(sizeSide).categories(), counts.origin());
    }

    @Override
    public List<Enterprise> found(Population people, StepContext context) {
        Table counts = figures.apply(people);
        Levels zones = people.persons().levels(people.zone());
        Dimension level = zoneSide < 0 ? null : counts.dimensions().get(zoneSide);
        IntUnaryOperator areaOfZone = zone -> level == null ? 0 : level.category(zone);
        Buckets residents = new Buckets(
                zones.size(), level == null ? 1 : level.size(), person -> areaOfZone.applyAsInt(zones.code(person)));
        Buckets zonesOfArea = new Buckets(zones.attribute().size(), residents.count(), areaOfZone);
        IntFunction<Coordinate> homeOf = Homes.of(people).orElse(person -> Positions.NOWHERE);
        UniformRandomProvider random = context.random().child("enterprises").generator();
        Limits.check(counts.total(), Limits.CELLS, "enterprises", counts.origin());

        List<Enterprise> all = new ArrayList<>();
        for (int cell : Shares.repeat(Shares.whole(counts, context.fraction(), random))) {
            int area = zoneSide < 0 ? 0 : counts.category(cell, zoneSide);
            if (zonesOfArea.size(area) > 0) {
                int resident =
                        residents.size(area) == 0 ? -1 : residents.row(area, random.nextInt(residents.size(area)));
                int zone = resident < 0 ? zonesOfArea.row(area, 0) : zones.code(resident);
                Coordinate point = map.draw(zone, random)
                        .orElseGet(() -> resident < 0 ? Positions.NOWHERE : homeOf.apply(resident));
                Band size = sizes.get(counts.category(cell, sizeSide));
                all.add(new Enterprise("", within == null ? 0 : within.category(zone), size, point));
            }
        }
        return all;
    }
}
