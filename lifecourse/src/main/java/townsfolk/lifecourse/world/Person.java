package townsfolk.lifecourse.world;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Someone who lives or has lived. Times are months since January of year 0. */
public final class Person {
    public static final int CLASSES = 5;
    public static final int CARE_LEVELS = 5;
    /** Nobody outlives this age. */
    public static final int OLDEST = 119;

    private static final int LIVING = Integer.MAX_VALUE;

    /** The place in the order of birth, from 0. */
    public final int id;

    public final boolean female;
    public final int born;
    public final List<Person> children = new ArrayList<>(0);
    public int age;
    public int died = LIVING;

    public @Nullable Person mother;

    public @Nullable Person father;

    public @Nullable Person partner;

    /** Who raises or raised this person, and provides for a student. Their partner is always a guardian too. */
    public @Nullable Person guardian;

    public boolean dependent;
    /** How many dependents name this person as their guardian. */
    public int wards;

    public Status status = Status.CHILD;
    public boolean outOfTown;
    public int ownClass;
    public int parentalClass;
    public int careNeed;
    /** Whether this woman never gives birth, by choice or not. */
    public boolean staysChildless;

    public @Nullable Career career;

    public @Nullable House house;

    Census.Entry counted = Census.Entry.NONE;

    Person(int id, boolean female, int born) {
        this.id = id;
        this.female = female;
        this.born = born;
    }

    public boolean isAlive() {
        return died == LIVING;
    }

    boolean hasLeftEducation() {
        return status == Status.WORKER || status == Status.RETIRED;
    }

    /** The class that counts for this person: their guardians' until they start work. */
    public int socialClass() {
        return hasLeftEducation() ? ownClass : parentalClass;
    }

    public House home() {
        return requireNonNull(house);
    }

    int dependents() {
        return partner == null ? wards : wards + partner.wards;
    }

    /** Whether the youngest child is alive and under one. */
    boolean hasBaby() {
        Person youngest = children.isEmpty() ? null : children.get(children.size() - 1);
        return youngest != null && youngest.age == 0 && youngest.isAlive();
    }

    public boolean isBornTo(Person parent) {
        return parent.equals(mother) || parent.equals(father);
    }

    public void setParents(Person newMother, @Nullable Person newFather) {
        mother = newMother;
        father = newFather;
        newMother.children.add(this);
        if (newFather != null) {
            newFather.children.add(this);
        }
    }

    /** Makes this person the dependent of a guardian and their partner. */
    public void entrustTo(Person adult) {
        release();
        guardian = adult;
        dependent = true;
        adult.wards++;
        parentalClass = Math.max(adult.socialClass(), adult.partner == null ? 0 : adult.partner.socialClass());
    }

    /** Ends this person's dependence. */
    public void release() {
        if (dependent && guardian != null) {
            guardian.wards--;
        }
        dependent = false;
    }

    /** The dependents who name this person as their guardian. They always live together. */
    public List<Person> wardsAtHome() {
        return wards == 0
                ? List.of()
                : home().members.stream()
                        .filter(member -> member.dependent && equals(member.guardian))
                        .toList();
    }

    /** Whether this is a worker who lives with anyone but their own dependents. */
    public boolean sharesHome() {
        return status == Status.WORKER && !dependent && house != null && house.members.size() > 1 + wards;
    }
}
