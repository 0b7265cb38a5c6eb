package townsfolk.cli.recipe.steps;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PlaceList;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.step.Step;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Positions;

/** The step that starts from a population on disk. */
public record LoadSpec(
        @Setting("A folder with persons.csv and perhaps households.csv, or a file of persons.") Path load,
        @Setting("The column that is the zone; by default the one that run.json names, or else all is one zone.")
                @Nullable
                String zone,
        Origin origin)
        implements StepSpec.First {
    private static final List<String> PROJECTED = List.of("x", "y");

    /** The first step, if it loads. */
    public static Optional<LoadSpec> startOf(List<StepSpec> steps) {
        return steps.stream().findFirst().filter(LoadSpec.class::isInstance).map(LoadSpec.class::cast);
    }

    /** The part of the real population that the folder holds. */
    public double fraction() {
        double fraction = record().path("fraction").asDouble(1);
        if (!(fraction > 0 && fraction <= 1)) {
            throw recordOrigin()
                    .error("fraction is " + record().path("fraction") + ", but must be above 0 and up to 1.");
        }
        return fraction;
    }

    /** The system that the folder's x and y are in. */
    public Optional<Word> crs() {
        return Optional.ofNullable(record().path("crs").textValue()).map(code -> Word.of(code, recordOrigin()));
    }

    @Override
    public Step prepare(Planning plan) {
        PopulationFolder folder = new PopulationFolder(load);
        folder.files().forEach(plan.files()::note);
        MergedFrom.warning(load).ifPresent(plan.findings()::warn);
        Population people = withPlaces(folder.read(zone, plan.recipe().traits(), plan.findings()), plan);
        if (crs().filter(
                        own -> !own.value().equalsIgnoreCase(plan.recipe().crs().value()))
                .isPresent()) {
            people = projected(people, plan.maps().crs());
        }
        Step given = new GivenPopulation(people, folder).prepare(plan);
        double held = fraction();
        return (nobody, context) -> {
            Population all = given.apply(nobody, context);
            return context.fraction() < held ? Thinning.of(all, context.fraction() / held, context.random()) : all;
        };
    }

    private Population withPlaces(Population read, Planning plan) {
        Population people = read;
        for (PlaceList list : PlaceList.values()) {
            Path file = load.resolve(list.fileName());
            if (Files.isRegularFile(file) && new RunRecord(record()).outputs().contains(list.fileName())) {
                people = people.withList(list.label(), list.read(plan.files().note(file)));
            } else if (new RunRecord(record()).outputs().contains(list.fileName())) {
                plan.findings().warn(file + " is missing, so " + list.id() + " leads to no list.");
            }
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
        return new PopulationFolder(load).record();
    }

    private Origin recordOrigin() {
        return Origin.of(load.resolve(PopulationFolder.RUN));
    }
}
