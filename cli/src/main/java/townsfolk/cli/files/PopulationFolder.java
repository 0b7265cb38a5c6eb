package townsfolk.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;

/**
 * A population on disk: a folder as {@code run} writes it, or anybody's file of persons.
 *
 * @param encoding that of its files, where it cannot be told from them
 */
public record PopulationFolder(Path path, @Internal @Nullable String encoding) {
    public static final String RUN = "run.json";
    /** The zone of a population that names none. */
    private static final String ZONE = "zone";

    @Internal
    public PopulationFolder {}

    public PopulationFolder(Path path) {
        this(path, null);
    }

    public static String fileName(Unit unit) {
        return unit == Unit.PERSON ? "persons.csv" : "households.csv";
    }

    public Path file(Unit unit) {
        return Files.isDirectory(path) ? path.resolve(fileName(unit)) : path;
    }

    /** The files that {@link #read} takes the population from. */
    public List<Path> files() {
        boolean housed = Files.isDirectory(path) && Files.exists(file(Unit.HOUSEHOLD));
        return housed ? List.of(file(Unit.PERSON), file(Unit.HOUSEHOLD)) : List.of(file(Unit.PERSON));
    }

    /** Reads the population. Without a zone, it takes the one in run.json, or else puts everyone in one. */
    public Population read(@Nullable String zone, Traits traits) {
        return read(frame(Unit.PERSON, name -> true, new Findings()), zone, traits);
    }

    /** The same, with checks of the file. */
    @Internal
    public Population read(@Nullable String zone, Traits traits, Findings findings) {
        Frame persons = frame(Unit.PERSON, name -> true, findings);
        PersonIds.check(persons, file(Unit.PERSON), findings);
        return read(persons, zone, traits);
    }

    /** Reads a file of persons without its columns of ids in text, for a caller that copies the rows itself. */
    public Population readAttributes(@Nullable String zone, Traits traits) {
        return read(frame(Unit.PERSON, name -> name.equals(zone == null ? ZONE : zone), new Findings()), zone, traits);
    }

    /** One of the files. A column of very many different texts is left out, unless it is needed. */
    @Internal
    public Frame frame(Unit unit, Predicate<String> needed, Findings findings) {
        return PopulationFile.read(file(unit), encoding, needed, findings);
    }

    /** Reads a file of persons whose ids are only to be written out again. */
    public Population readWithIds(@Nullable String zone, Traits traits) {
        return zoned(PopulationFile.readWithIds(path, Population.PERSON_ID), zone, traits);
    }

    private Population read(Frame given, @Nullable String zone, Traits traits) {
        Population people = zoned(given, zone, traits);
        Frame households =
                files().size() > 1 ? frame(Unit.HOUSEHOLD, name -> true, new Findings()) : people.households();
        return households.size() == 0 ? people : housed(people, households);
    }

    /** The persons in their zones, and not yet in households. */
    @Internal
    public Population zoned(Frame given, @Nullable String zone, Traits traits) {
        Frame persons = given;
        String name = zone != null ? zone : record().path(ZONE).asText("");
        if (name.isEmpty() && persons.find(ZONE).isEmpty()) {
            persons = persons.with(Levels.of(Attribute.of(ZONE, List.of("all")), persons.size(), row -> 0));
        }
        name = name.isEmpty() ? ZONE : name;
        Column zones = column(persons, name, Unit.PERSON);
        Set<String> labels = new HashSet<>();
        BitSet seen = new BitSet();
        for (int row = 0; row < zones.size(); row++) {
            int code = zones instanceof Levels levels ? levels.code(row) + 1 : row;
            if (!seen.get(code)) {
                seen.set(code);
                labels.add(zones.text(row));
            }
        }
        labels.remove("");
        return Population.of(name, traits, persons.with(recode(zones, Attribute.sorted(name, labels), Unit.PERSON)));
    }

    /** What run.json holds, or nothing. */
    public JsonNode record() {
        Path file = path.resolve(RUN);
        if (!Files.isRegularFile(file)) {
            return JsonNodeFactory.instance.objectNode();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Json.read(in);
        } catch (IOException e) {
            throw Origin.of(file).error("this is not the record of a run: " + e.getMessage());
        }
    }

    /** The folder of the run that wrote the persons, where only their file or an earlier year is named; else the path. */
    @Internal
    public Path home() {
        Path persons = file(Unit.PERSON).toAbsolutePath().normalize();
        Path above = persons.getParent();
        while (above != null && !Files.exists(above.resolve(RUN))) {
            above = above.getParent();
        }
        return above != null && !Files.exists(path.resolve(RUN)) && wrote(above, persons) ? above : path;
    }

    private static boolean wrote(Path folder, Path file) {
        try {
            return RunRecord.in(folder)
                    .outputs()
                    .contains(folder.relativize(file).toString().replace('\\', '/'));
        } catch (IOException anothersRecord) {
            return false;
        }
    }

    /** Each person's row among the households. */
    @Internal
    public int[] homes(Frame persons, Frame households) {
        Column ids = column(households, Population.HOUSEHOLD_ID, Unit.HOUSEHOLD);
        Column links = column(persons, Population.HOUSEHOLD_ID, Unit.PERSON);
        int[] homes = IntStream.range(0, links.size()).map(rowsOf(ids, links)).toArray();
        BitSet inhabited = new BitSet();
        for (int person = 0; person < homes.length; person++) {
            if (homes[person] < 0) {
                throw at(Unit.PERSON, person)
                        .error("household \"" + links.text(person) + "\" is not in " + file(Unit.HOUSEHOLD) + ".");
            }
            inhabited.set(homes[person]);
        }
        if (inhabited.cardinality() < ids.size()) {
            throw at(Unit.HOUSEHOLD, inhabited.nextClearBit(0)).error("nobody lives in this household.");
        }
        return homes;
    }

    /** Ids that count up from 1 need no index, which for a country would fill the heap. */
    private IntUnaryOperator rowsOf(Column ids, Column links) {
        if (ids instanceof Numbers serial
                && links instanceof Numbers numbers
                && numbers.decimals() == 0
                && IntStream.range(0, ids.size()).allMatch(row -> serial.value(row) == row + 1)) {
            return person -> numbers.value(person) <= ids.size() ? (int) numbers.value(person) - 1 : -1;
        }
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            if (rows.put(ids.text(row), row) != null) {
                throw at(Unit.HOUSEHOLD, row).error("household " + ids.text(row) + " is listed twice.");
            }
        }
        return person -> rows.getOrDefault(links.text(person), -1);
    }

    private Population housed(Population people, Frame households) {
        int[] homes = homes(people.persons(), households);
        Frame persons = people.persons().without(Population.HOUSEHOLD_ID);
        Population housed = Population.of(people.zone(), people.traits(), persons)
                .housed(
                        homes,
                        recode(column(persons, Role.ATTRIBUTE.name(), Unit.PERSON), Role.ATTRIBUTE, Unit.PERSON),
                        recode(
                                column(households, HouseholdType.ATTRIBUTE.name(), Unit.HOUSEHOLD),
                                HouseholdType.ATTRIBUTE,
                                Unit.HOUSEHOLD));
        for (Column column : households.columns()) {
            housed = housed.households().find(column.name()).isEmpty() ? housed.with(Unit.HOUSEHOLD, column) : housed;
        }
        return housed;
    }

    private Column column(Frame frame, String name, Unit unit) {
        return frame.find(name)
                .orElseThrow(() -> Origin.of(file(unit)).error("there is no " + Labels.noColumn(name, frame.names())));
    }

    private Levels recode(Column column, Attribute attribute, Unit unit) {
        int[] codes = column instanceof Levels levels
                ? levels.attribute().levels().stream().mapToInt(attribute::code).toArray()
                : new int[0];
        return Levels.of(attribute, column.size(), row -> {
            int code = column instanceof Levels levels && levels.code(row) >= 0
                    ? codes[levels.code(row)]
                    : attribute.code(column.text(row));
            if (code < 0) {
                String label = column.text(row);
                throw at(unit, row)
                        .error(column.name() + " is \"" + label + "\", which is "
                                + Labels.noneOf(label, attribute.levels()));
            }
            return code;
        });
    }

    private Origin at(Unit unit, int row) {
        return PopulationFile.origin(file(unit), row);
    }
}
