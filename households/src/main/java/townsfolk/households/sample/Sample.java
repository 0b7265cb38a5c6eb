package townsfolk.households.sample;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * Real households in the recipe's vocabulary. A value that the sample does not know is {@link Levels#NONE}.
 *
 * @param people housed, with each household's members in consecutive rows. Its zone is the first of the household's
 *     area, and none without {@code areas}
 * @param weights one for each household, of which some may be 0
 * @param ids each household's id in the sample's files
 * @param areas the areas that the sample tells apart, as a grouping of zones; null if any household may live anywhere
 * @param hasRoles whether the files say who is who; if not, all who share a home have the role other
 * @param hasHouseholds whether they say who lives with whom; if not, everybody is alone
 */
public record Sample(
        Population people,
        double[] weights,
        Levels ids,
        @Nullable Dimension areas,
        boolean hasRoles,
        boolean hasHouseholds) {
    /** The column of a copied household that says which one it is. */
    public static final String ID = "sample_id";

    public int size() {
        return weights.length;
    }

    /** Whether it has a value of this attribute for any person or household. */
    public boolean knows(String name) {
        return Stream.of(Unit.values())
                .anyMatch(unit -> people.frame(unit).find(name).orElse(null) instanceof Levels column
                        && IntStream.range(0, column.size()).anyMatch(row -> column.code(row) >= 0));
    }

    /** Whether it says who lives with whom, and their ages and sexes. */
    public boolean knowsMembers() {
        return hasHouseholds
                && knows(people.traits().age())
                && knows(people.traits().sex());
    }

    /** A household's category in {@link #areas}, or 0 without them. */
    public int areaOf(int household) {
        return areaOfZone(people.households().levels(people.zone()).code(household));
    }

    /** The same for a zone; -1 for one that is in no area. */
    public int areaOfZone(int zone) {
        return areas == null ? 0 : areas.category(zone);
    }

    /** The same households with more columns. */
    public Sample with(Population more) {
        return new Sample(more, weights, ids, areas, hasRoles, hasHouseholds);
    }
}
