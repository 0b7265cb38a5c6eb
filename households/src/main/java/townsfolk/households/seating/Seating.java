package townsfolk.households.seating;

import java.util.List;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

/**
 * All that counting hands to matching: the households of each zone, and a seat for everyone.
 *
 * @param kindColumns one row for each kind
 * @param households their number by zone and kind
 * @param places their seats by zone and seat, with one in an institution for everyone whom they leave over
 * @param seats each person's seat; rules may have left a zone's seat with more or fewer people than places
 */
public record Seating(
        List<HouseholdKind> kinds, Frame kindColumns, int[][] households, int[] places, Levels seats, Leeway leeway) {

    /**
     * How freely matching may move people to other seats.
     *
     * @param classOf each person's class of interchangeable people, which is within one zone
     * @param allowed for each class, one bit for each seat that it may take
     * @param roleCells maps a class times the number of seats, plus a seat, to its cell in each table of roles, and last
     *     to a cell of its own that is the same in all zones
     * @param firm whether a table gives the roles of these very people, so that matching should keep them
     */
    public record Leeway(int[] classOf, int[] allowed, List<int[]> roleCells, boolean firm) {
        public int seatsOf(int person) {
            return allowed[classOf[person]];
        }
    }
}
