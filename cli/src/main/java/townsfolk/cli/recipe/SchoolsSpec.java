package townsfolk.cli.recipe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.table.Condition;
import townsfolk.places.schools.SchoolKind;
import townsfolk.places.schools.Schools;

/** The step that gives pupils a school. */
record SchoolsSpec(@Setting("Fills schools with pupils who live near them.") Schools.Settings schools, Origin origin)
        implements StepSpec {

    @Override
    public Step prepare(Plan plan) {
        plan.claim(Unit.PERSON, new Text("school_id", origin));
        plan.atlas().requireHomes(new Text("schools", origin));
        Text age = new Text(plan.recipe().traits().age(), origin);
        plan.require(Unit.PERSON, age);
        if (!plan.vocabulary().term(age).own().isNumeric()) {
            throw origin.error("schools need ages in years. Give " + age + " a range under attributes, such as 0-105.");
        }
        plan.input(schools.from().file());
        return new Schools(schools, kind -> pupils(plan, kind), plan.atlas().crs());
    }

    private static Condition pupils(Plan plan, SchoolKind kind) {
        Map<String, List<Text>> terms = new LinkedHashMap<>();
        kind.pupils()
                .forEach((name, labels) -> terms.put(
                        name,
                        labels.stream()
                                .map(label -> new Text(label, kind.origin()))
                                .toList()));
        return plan.condition(Unit.PERSON, terms, kind.origin());
    }
}
