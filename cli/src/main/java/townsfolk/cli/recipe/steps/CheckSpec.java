package townsfolk.cli.recipe.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Table;

/** A table that is scored but never fitted. */
public record CheckSpec(
        @Setting(value = "The table.", shorthand = true) Word table,
        @Setting("What it counts; by default persons, unless it has a column that only households have.") @Nullable
                Counted of,
        @Setting("For shares, or counts of a wider area: the attribute whose distribution it gives within the others.")
                @Nullable
                Word subject) {

    private static final String ADVICE = "No step fits it. If the population should meet it, list it in a step.";

    enum Counted {
        PERSONS,
        HOUSEHOLDS
    }

    public void prepare(Planning plan, Claim.Standing standing) {
        if (plan.claims().containsKey(table.value())) {
            throw table.error(table + " is scored already, as a step or an earlier check uses it.");
        }
        if (!plan.tables().isOfThisRegion(table)) {
            return;
        }
        Table read = plan.table(table);
        String column = subject == null ? null : plan.vocabulary().column(subject);
        if (subject != null && !read.names().contains(column)) {
            throw subject.error(
                    "subject is \"" + subject + "\", which is " + Labels.noneOf(subject.value(), read.names()));
        }
        if (read.shares()
                && read.dimensions().stream()
                        .anyMatch(side -> side.size() == 1
                                && !side.restricts()
                                && side.name().equals(column))) {
            throw table.error(table + " has the share of one " + column + " only. Name the others under rest.");
        }
        boolean ofHouseholds = of == null
                ? read.names().stream()
                        .anyMatch(name -> !plan.columns().has(Unit.PERSON, name) && isOfHouseholds(plan, name))
                : of == Counted.HOUSEHOLDS;
        plan.target(new Target(ofHouseholds ? Unit.HOUSEHOLD : Unit.PERSON, read, column), standing, ADVICE);
    }

    /** Also where the recipe makes no households, as the population that is scored may have them. */
    private static boolean isOfHouseholds(Planning plan, String name) {
        List<String> builtIn = List.of(HouseholdType.ATTRIBUTE.name(), Population.SIZE.name());
        return !name.startsWith(Derived.HOUSEHOLD)
                && (plan.columns().has(Unit.HOUSEHOLD, name)
                        || (name.contains(".")
                                ? Derived.exists(Unit.HOUSEHOLD, name, List.of(Derived.attributeIn(name)), builtIn)
                                : Derived.exists(Unit.HOUSEHOLD, name, List.of(), builtIn)));
    }
}
