package townsfolk.lifecourse;

import java.util.List;

/** The inhabited cells of a grid of so many rows and columns. */
public record TownMap(List<Town> towns, int rows, int columns) {}
