package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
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
        List<Path> files = new ArrayList<>();
        BiFunction<Path, Format, Sheet> sheets = (file, format) -> {
            files.add(file);
            return inputs.sheet(file, format);
        };
        Findings findings = new Findings();
        Model model = grow.model(recipe, sheets, findings);
        return new CalibrationPlan(grow.calibration().prepare(model, new Tables(recipe, sheets, findings)), files);
    }
}
