package townsfolk.lifecourse;

/**
 * A cell of the map.
 *
 * @param density the town's share of the houses, on any scale
 */
public record Town(String name, int row, int column, double density) {}
