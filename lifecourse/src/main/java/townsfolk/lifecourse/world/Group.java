package townsfolk.lifecourse.world;

/** The people whom an event can happen to, or whose number it depends on. */
public enum Group {
    WOMEN,
    MEN,
    SINGLE_WOMEN,
    SINGLE_MEN,
    HUSBANDS,
    MEN_WITH_CHILDREN,
    /** Women of childbearing age with a partner and no baby, except those who stay childless. */
    POTENTIAL_MOTHERS,
    /** Single workers who share a home with anyone but their own dependents. */
    SHARERS;

    public static Group of(boolean female) {
        return female ? WOMEN : MEN;
    }

    /** The groups that a living person is in, a bit for each. */
    static int allOf(Person person, World world) {
        int groups = of(person.female).bit();
        if (person.partner == null) {
            groups |= (person.female ? SINGLE_WOMEN : SINGLE_MEN).bit() | (person.sharesHome() ? SHARERS.bit() : 0);
        } else if (!person.female) {
            groups |= HUSBANDS.bit();
        } else if (world.isFertile(person.age) && !person.hasBaby() && !person.staysChildless) {
            groups |= POTENTIAL_MOTHERS.bit();
        }
        return groups | (!person.female && person.dependents() > 0 ? MEN_WITH_CHILDREN.bit() : 0);
    }

    int bit() {
        return 1 << ordinal();
    }
}
