package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;

/** The family tree of everyone who has lived in a run. */
public final class Kinship {
    private enum Relation {
        MOTHER,
        FATHER,
        PARTNER,
        GUARDIAN
    }

    private record Edge(Person person, Person relative, Relation relation) {}

    private Kinship() {}

    /** Birth parents of the living and the dead, and the partners and guardians that the living have now. */
    public static Frame edges(World world) {
        List<Edge> edges = new ArrayList<>();
        for (Person person : world.everyone) {
            link(edges, person, person.mother, Relation.MOTHER);
            link(edges, person, person.father, Relation.FATHER);
            link(edges, person, person.partner, Relation.PARTNER);
            if (person.dependent && person.guardian != null && person.guardian.isAlive()) {
                link(edges, person, person.guardian, Relation.GUARDIAN);
                link(edges, person, person.guardian.partner, Relation.GUARDIAN);
            }
        }
        return Frame.of(
                Columns.ids(Population.PERSON_ID, edges, Edge::person),
                Columns.ids("relative_id", edges, Edge::relative),
                Columns.levels(
                        Columns.attribute("relation", Relation.values()), edges, edge -> edge.relation.ordinal()));
    }

    private static void link(List<Edge> edges, Person person, @Nullable Person relative, Relation relation) {
        if (relative != null) {
            edges.add(new Edge(person, relative, relation));
        }
    }

    public static Frame deceased(World world) {
        List<Person> dead =
                world.everyone.stream().filter(person -> !person.isAlive()).toList();
        return Frame.of(
                Columns.ids(Population.PERSON_ID, dead, person -> person),
                Columns.levels(Snapshot.SEX, dead, person -> person.female ? 1 : 0),
                Columns.numbers("birth_year", 0, dead, person -> Math.floorDiv(person.born, 12)),
                Columns.numbers("death_year", 0, dead, person -> Math.floorDiv(person.died, 12)),
                Columns.levels(Snapshot.AGE, dead, person -> person.age),
                Columns.levels(Snapshot.CLASS, dead, Person::socialClass));
    }
}
