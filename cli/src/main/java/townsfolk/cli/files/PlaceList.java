package townsfolk.cli.files;

import java.nio.file.Path;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;

/** The lists of places in a population's folder, and the columns that lead to them. */
@Internal
public enum PlaceList {
    BUILDINGS("building_id", Unit.HOUSEHOLD, "households", "source_id"),
    SCHOOLS("school_id", Unit.PERSON, "pupils", "name"),
    WORKPLACES("workplace_id", Unit.PERSON, "employees", "source_id");

    private final String id;
    private final Unit users;
    private final String tally;
    private final String freeText;

    PlaceList(String id, Unit users, String tally, String freeText) {
        this.id = id;
        this.users = users;
        this.tally = tally;
        this.freeText = freeText;
    }

    /** The list's name in a population. */
    public String label() {
        return Labels.key(name());
    }

    public String fileName() {
        return label() + ".csv";
    }

    /** The column that is unique within one run. */
    public String id() {
        return id;
    }

    /** The column that a merge adds, which is unique over all its regions. */
    public String mergedId() {
        return "merged_" + id;
    }

    /** Whether persons or households have the id. */
    public Unit users() {
        return users;
    }

    /** The list's column that counts those users. */
    public String tally() {
        return tally;
    }

    /** Names that differ only in case stay apart. */
    public Frame read(Path file) {
        return PopulationFile.readWithIds(file, freeText);
    }
}
