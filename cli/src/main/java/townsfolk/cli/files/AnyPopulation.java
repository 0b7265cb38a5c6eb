package townsfolk.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;

/**
 * Reads a population that need not be ours, to score or export it. It may lack roles, types and a file of households,
 * and its columns stay as they are.
 *
 * @param renames our name for some of its columns
 * @param expected names that a column may have in another case
 */
public record AnyPopulation(PopulationFolder folder, Map<String, String> renames, List<String> expected) {
    /** Reads the columns under their own names. */
    public AnyPopulation(PopulationFolder folder) {
        this(folder, Map.of(), List.of());
    }

    /** The population, whose zone is a name that need not be a column. */
    public Population read(String zone, Traits traits) {
        Findings findings = new Findings();
        List<Frame> frames = folder.files().stream()
                .map(file -> PopulationFile.read(file, folder.encoding(), name -> true, findings))
                .toList();
        List<String> names =
                frames.stream().flatMap(frame -> frame.names().stream()).toList();
        renames.keySet().stream().filter(name -> !names.contains(name)).forEach(name -> {
            throw Origin.of(folder.path()).error("the column \"" + name + "\" is " + Labels.noneOf(name, names));
        });
        Frame persons = renamed(frames.get(0));
        PersonIds.check(persons, folder.file(Unit.PERSON), findings);
        findings.warnings().forEach(LoggerFactory.getLogger(AnyPopulation.class)::warn);
        Frame households = frames.size() > 1 ? renamed(frames.get(1)) : new Frame(0, List.of());
        if (households.size() == 0) {
            households = persons.find(Population.HOUSEHOLD_ID)
                    .map(AnyPopulation::householdsOf)
                    .orElse(households);
        }
        if (households.size() == 0) {
            return Population.of(zone, traits, persons);
        }
        return new Population(
                zone,
                traits,
                coded(persons.without(Population.HOUSEHOLD_ID), Role.ATTRIBUTE),
                coded(households, HouseholdType.ATTRIBUTE),
                folder.homes(persons, households),
                Map.of());
    }

    /** The population with a zone for every person and household, and the households' true sizes. Without a zone, all is one. */
    public Population readZoned(@Nullable String zone, Traits traits) {
        Population read = read(zone == null ? "" : zone, traits);
        Frame persons = read.persons();
        Optional<Column> homeZones = read.households().find(read.zone());
        if (persons.find(read.zone()).isEmpty() && homeZones.isPresent()) {
            persons = persons.with(homeZones.get().select(read.householdOf()));
        }
        Population people = folder.zoned(persons, zone, traits);
        return withSizes(new Population(
                people.zone(), traits, people.persons(), read.households(), read.householdOf(), Map.of()));
    }

    /** Gives households their true size, and their members' zone if those have one. */
    public static Population withSizes(Population people) {
        if (!people.isHoused()) {
            return people;
        }
        Buckets members = people.members();
        int largest = IntStream.range(0, members.count()).map(members::size).reduce(Population.SIZE.size(), Math::max);
        Population sized = people.with(
                Unit.HOUSEHOLD,
                Levels.of(
                        Attribute.range(Population.SIZE.name(), 1, largest),
                        members.count(),
                        row -> members.size(row) - 1));
        int[] firsts = IntStream.range(0, members.count())
                .map(household -> members.row(household, 0))
                .toArray();
        return people.persons()
                .find(people.zone())
                .map(zones -> sized.with(Unit.HOUSEHOLD, zones.select(firsts)))
                .orElse(sized);
    }

    /** The traits that the folder's run.json names, or else the usual ones. */
    public Traits traits() {
        JsonNode traits = folder.record().path("traits");
        Traits usual = Traits.DEFAULT;
        return new Traits(
                traits.path("age").asText(usual.age()),
                traits.path("sex").asText(usual.sex()),
                traits.path("female").asText(usual.female()));
    }

    /** A column gives way to another that is renamed to its name. */
    private Frame renamed(Frame frame) {
        Frame result = frame;
        for (String name : frame.names()) {
            result = ourName(name).equals(name) ? result : result.without(name);
        }
        for (Column column : frame.columns()) {
            String ours = ourName(column.name());
            result = ours.equals(column.name()) ? result : result.with(column.named(ours));
        }
        return result;
    }

    private String ourName(String name) {
        return renames.getOrDefault(
                name,
                expected.contains(name)
                        ? name
                        : expected.stream()
                                .filter(known -> Labels.key(known).equals(Labels.key(name)))
                                .findFirst()
                                .orElse(name));
    }

    /** The households that persons' ids imply; none if somebody has no id. */
    private static Frame householdsOf(Column ids) {
        Set<String> seen = new HashSet<>();
        int[] firsts = IntStream.range(0, ids.size())
                .filter(person -> seen.add(ids.text(person)))
                .toArray();
        return seen.contains("") ? new Frame(0, List.of()) : Frame.of(ids.select(firsts));
    }

    /** The frame with a built-in attribute in its own levels, if it has no others. */
    @Internal
    public static Frame coded(Frame frame, Attribute builtIn) {
        if (frame.find(builtIn.name()).orElse(null) instanceof Levels column) {
            int[] codes =
                    column.attribute().levels().stream().mapToInt(builtIn::code).toArray();
            if (IntStream.of(codes).allMatch(code -> code >= 0)) {
                return frame.with(Levels.of(
                        builtIn, frame.size(), row -> column.code(row) < 0 ? Levels.NONE : codes[column.code(row)]));
            }
        }
        return frame;
    }
}
