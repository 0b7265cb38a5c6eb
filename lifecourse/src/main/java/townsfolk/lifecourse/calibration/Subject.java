package townsfolk.lifecourse.calibration;

/** What a table about a grown population counts: those alive at the end of a year, or that year's events. */
public enum Subject {
    PERSONS,
    HOUSEHOLDS,
    BIRTHS,
    MARRIAGES
}
