package townsfolk.cli.recipe.steps;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PlaceList;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.step.Step;
import townsfolk.lifecourse.Growth;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Positions;

/** The step that starts from a population on disk. */
public record LoadSpec(
        @Setting("A folder with persons.csv and perhaps households.csv, or a file of persons.") Path load,
        @Setting("The column that is the zone; by default the one that run.json names, or else all is one zone.")
                @Nullable
                String zone,
        @Setting("The encoding of the files, such as windows-1251, where it cannot be told from them.") @Nullable
                String encoding,
        Origin origin)
        implements StepSpec.First {
    private static final List<String> PROJECTED = List.of("x", "y");
    private static final List<String> FAMILY_TREE = List.of("kinship", "deceased");

    /** The first step, if it loads. */
    public static Optional<LoadSpec> startOf(List<StepSpec> steps) {
        return steps.stream().findFirst().filter(LoadSpec.class::isInstance).map(LoadSpec.class::cast);
    }

    /** The part of the real population that the folder holds. */
    public double fraction() {
        JsonNode recorded = record().path("fraction");
        double fraction = recorded.asDouble(1);
        if (!(fraction > 0 && fraction <= 1)) {
            throw recordOrigin().error("fraction is " + recorded + ", but must be above 0 and up to 1.");
        }
        return fraction;
    }

    /** The system that the folder's x and y are in. */
    public Optional<Word> crs() {
        return Optional.ofNullable(record().path("crs").textValue()).map(code -> Word.of(code, recordOrigin()));
    }

    @Override
    public Step prepare(Planning plan) {
        PopulationFolder folder = new PopulationFolder(load, encoding);
        folder.files().forEach(plan.files()::note);
        MergedFrom.warning(load).ifPresent(plan.findings()::warn);
        Population people = withLists(read(folder, plan), plan);
        if (crs().filter(
                        own -> !own.value().equalsIgnoreCase(plan.recipe().crs().value()))
                .isPresent()) {
            people = projected(people, plan.maps().crs());
        }
        Step given = new GivenPopulation(people, folder).prepare(plan);
        double held = fraction();
        return (nobody, context) -> {
            Population all = given.apply(nobody, context);
            if (context.fraction() >= held) {
                return all;
            }
            if (FAMILY_TREE.stream().anyMatch(all.lists()::containsKey)) {
                context.findings()
                        .warn("Only a part of " + load + " is kept, but its family tree stays whole,"
                                + " so it names living persons who are not in persons.csv.");
            }
            return Thinning.of(all, context.fraction() / held, context.random());
        };
    }

    /** The step has the encoding as a key of its own. */
    private Population read(PopulationFolder folder, Planning plan) {
        try {
            return folder.read(zone, plan.recipe().traits(), plan.findings());
        } catch (InputException error) {
            throw new InputException(error.problems().stream()
                    .map(problem -> problem.replace("encoding in format", "encoding in the load step"))
                    .toList());
        }
    }

    private Population withLists(Population read, Planning plan) {
        List<String> outputs = new RunRecord(new PopulationFolder(load).record()).outputs();
        Map<String, Function<Path, Frame>> readers = new LinkedHashMap<>();
        Stream.of(PlaceList.values()).forEach(list -> readers.put(list.label(), list::read));
        FAMILY_TREE.forEach(name -> readers.put(name, PopulationFile::read));
        readers.keySet().removeIf(name -> !outputs.contains(name + ".csv"));
        Population people = read;
        for (Map.Entry<String, Function<Path, Frame>> list : readers.entrySet()) {
            Path file = load.resolve(list.getKey() + ".csv");
            if (Files.isRegularFile(file)) {
                people = people.withList(
                        list.getKey(), list.getValue().apply(plan.files().note(file)));
            } else {
                plan.findings().warn(file + " is missing, so the new population lacks that list.");
            }
        }
        if (outputs.contains(Growth.SERIES + ".csv")) {
            plan.findings()
                    .note(Growth.SERIES + ".csv and any earlier years are not loaded, and stay in " + load + ".");
        }
        return people;
    }

    /** A recipe that names another system gets all x and y in it, as later steps will add theirs. */
    private static Population projected(Population people, Crs crs) {
        Map<String, Frame> lists = new LinkedHashMap<>(people.lists());
        lists.replaceAll((name, list) -> projected(list, crs));
        return new Population(
                people.zone(),
                people.traits(),
                projected(people.persons(), crs),
                projected(people.households(), crs),
                people.householdOf(),
                lists);
    }

    private static Frame projected(Frame frame, Crs crs) {
        Frame result = frame;
        if (frame.names().containsAll(PROJECTED)) {
            for (Column column : Positions.in(frame).map(at -> at.columns(crs)).orElse(List.of())) {
                result = PROJECTED.contains(column.name()) ? result.with(column) : result;
            }
        }
        return result;
    }

    private JsonNode record() {
        return new PopulationFolder(new PopulationFolder(load).home()).record();
    }

    private Origin recordOrigin() {
        return Origin.of(new PopulationFolder(load).home().resolve(PopulationFolder.RUN));
    }
}
