package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.step.Step;

/** The step that starts from a population on disk. */
public record LoadSpec(
        @Setting("A folder with persons.csv and perhaps households.csv, or a file of persons.") Path load,
        @Setting("The column that is the zone; by default the one that run.json names, or else all is one zone.")
                @Nullable
                String zone,
        Origin origin)
        implements StepSpec.First {

    @Override
    public Step prepare(Planning plan) {
        PopulationFolder folder = new PopulationFolder(load);
        folder.files().forEach(plan.files()::note);
        return new GivenPopulation(folder.read(zone, plan.recipe().traits(), plan.findings()), folder).prepare(plan);
    }
}
