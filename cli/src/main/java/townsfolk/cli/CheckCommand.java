package townsfolk.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;

@Command(name = "check", description = "Lists every problem in a recipe and its tables, without fitting anything.")
final class CheckCommand extends Subcommand {
    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Override
    public Integer call() {
        Plan plan = Plan.of(recipe.read(), new Inputs());
        plan.findings().warnings().forEach(warning -> out().println("warning: " + warning));
        plan.findings().notes().forEach(note -> out().println("note: " + note));
        out().printf(
                        "%s: no problems in %d steps and %d tables.%n",
                        recipe.file, plan.stages().size(), plan.targets().size());
        return 0;
    }
}
