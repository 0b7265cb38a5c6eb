package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import townsfolk.cli.recipe.steps.GrowSpec;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.core.step.Findings;
import townsfolk.lifecourse.Model;
import townsfolk.lifecourse.calibration.Calibration;

/**
 * A recipe's calibration with its tables read and checked.
 *
 * @param files the data files that were read
 */
public record CalibrationPlan(Calibration calibration, List<Path> files) {
    /** The recipe's parameter file is left unread: it is what calibration makes. */
    public static CalibrationPlan of(Recipe recipe, Inputs inputs) {
        if (recipe.steps().isEmpty()
                || !(recipe.steps().get(0) instanceof GrowSpec grow)
                || grow.calibration() == null) {
            throw recipe.origin()
                    .error(
                            "calibrate needs a recipe whose first step is grow, with priors and targets under calibration.");
        }
        InputFiles files = inputs.open();
        Findings findings = new Findings();
        Model model = grow.model(recipe, files, findings);
        return new CalibrationPlan(grow.calibration().prepare(model, new Tables(recipe, files, findings)), files.all());
    }
}
