package townsfolk.lifecourse.calibration;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.lifecourse.Simulation;

/** What tables can be held against, in the year that a simulation has just completed. */
public final class Observation {
    private static final Map<Subject, Unit> UNITS =
            Map.of(Subject.PERSONS, Unit.PERSON, Subject.HOUSEHOLDS, Unit.HOUSEHOLD);

    private final Simulation simulation;
    private @Nullable Population people;

    public Observation(Simulation simulation) {
        this.simulation = simulation;
    }

    /** A subject's own columns. */
    public Frame frame(Subject subject) {
        return switch (subject) {
            case PERSONS -> people().persons();
            case HOUSEHOLDS -> people().households();
            case BIRTHS -> simulation.births();
            case MARRIAGES -> simulation.marriages();
        };
    }

    /** Whether a subject has a column, of its own or derived, such as {@code head.age}. */
    public boolean has(Subject subject, String column) {
        Unit unit = UNITS.get(subject);
        if (unit == null) {
            return frame(subject).names().contains(column);
        }
        List<String> persons = people().persons().names();
        return Derived.exists(unit, column, persons, people().households().names());
    }

    /** A frame with at least these columns, which the subject {@link #has}. */
    public Frame frame(Subject subject, List<String> columns) {
        Unit unit = UNITS.get(subject);
        return unit == null ? frame(subject) : new Derived(people()).view(unit, columns);
    }

    private Population people() {
        if (people == null) {
            people = simulation.population();
        }
        return people;
    }
}
