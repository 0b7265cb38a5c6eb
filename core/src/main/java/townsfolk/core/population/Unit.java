package townsfolk.core.population;

/** What a table counts, or what a step gives an attribute to. */
public enum Unit {
    PERSON,
    HOUSEHOLD
}
