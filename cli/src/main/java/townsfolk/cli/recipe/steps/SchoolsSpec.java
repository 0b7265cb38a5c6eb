package townsfolk.cli.recipe.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.table.Condition;
import townsfolk.places.schools.SchoolKind;
import townsfolk.places.schools.Schools;

/** The step that gives pupils a school. */
record SchoolsSpec(@Setting("Fills schools with pupils who live near them.") Schools.Settings schools, Origin origin)
        implements StepSpec.Placing {

    @Override
    public Step prepare(Planning plan) {
        plan.columns().claim(Unit.PERSON, Word.of("school_id", origin));
        plan.columns().requireHomes(Word.of("schools", origin));
        Word age = Word.of(plan.recipe().traits().age(), origin);
        plan.columns().require(Unit.PERSON, age);
        if (!plan.vocabulary().term(age).own().isNumeric()) {
            throw origin.error("schools need ages in years. Give " + age + " a range under attributes, such as 0-105.");
        }
        plan.files().note(schools.from().file());
        return new Schools(schools, kind -> pupils(plan, kind), plan.maps().crs());
    }

    private static Condition pupils(Planning plan, SchoolKind kind) {
        Map<String, List<Word>> terms = new LinkedHashMap<>();
        kind.pupils()
                .forEach((name, labels) -> terms.put(
                        name,
                        labels.stream()
                                .map(label -> Word.of(label, kind.origin()))
                                .toList()));
        return plan.columns().condition(Unit.PERSON, terms, kind.origin());
    }
}
