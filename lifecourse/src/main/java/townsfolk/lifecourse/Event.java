package townsfolk.lifecourse;

/** One kind of thing that happens to people. */
interface Event {
    /** Lets it happen for the month under way. */
    void happen();
}
