package townsfolk.core.population;

/** One value for each row of a {@link Frame}. A column is filled once, before it joins a frame. */
public sealed interface Column permits Levels, Numbers {
    String name();

    int size();

    /** The value as it is written out; empty where there is none. */
    String text(int row);

    /** A column of the given rows, in that order. Row -1 gives no value. */
    Column select(int[] rows);

    Column named(String name);
}
