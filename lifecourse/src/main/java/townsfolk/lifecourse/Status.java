package townsfolk.lifecourse;

/** A person's stage of life, in the order in which they pass. The ordinal is the code in the output. */
enum Status {
    CHILD,
    TEENAGER,
    STUDENT,
    WORKER,
    RETIRED
}
