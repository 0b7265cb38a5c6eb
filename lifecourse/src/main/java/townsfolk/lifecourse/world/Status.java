package townsfolk.lifecourse.world;

/** A person's stage of life, in the order in which they pass. The ordinal is the code in the output. */
public enum Status {
    CHILD,
    TEENAGER,
    STUDENT,
    WORKER,
    RETIRED
}
