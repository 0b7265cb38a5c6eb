package townsfolk.households.seating;

import java.util.List;

/**
 * All that counting hands to matching: the households of each zone, and a pool of berths for everyone.
 *
 * @param households their number by zone and kind
 * @param places their berths by zone and pool, with one in an institution for everyone whom they leave over
 * @param pools each person's pool; rules may have left a zone's pool with more or fewer people than places
 */
public record Seating(Catalogue catalogue, int[][] households, int[] places, int[] pools, Leeway leeway) {

    /**
     * How freely matching may move people to other pools.
     *
     * @param classOf each person's class of interchangeable people, which is within one zone
     * @param allowed for each class, one bit for each pool that it may join
     * @param roleCells maps a class times the number of pools, plus a pool, to its cell in each table of roles, and last
     *     to a cell of its own that is the same in all zones
     * @param firm whether a table gives the roles of these very people, so that matching should keep them
     */
    public record Leeway(int[] classOf, int[] allowed, List<int[]> roleCells, boolean firm) {
        public int poolsOf(int person) {
            return allowed[classOf[person]];
        }
    }
}
