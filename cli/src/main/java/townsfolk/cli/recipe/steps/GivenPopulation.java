package townsfolk.cli.recipe.steps;

import java.util.List;
import java.util.stream.Stream;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.places.geo.Positions;

/** Starts a plan from a population that has been read. Attributes that the recipe declares take its levels. */
public record GivenPopulation(Population read, PopulationFolder folder) implements StepSpec.First {

    @Override
    public String title() {
        return "load";
    }

    @Override
    public Origin origin() {
        return Origin.of(folder.file(Unit.PERSON));
    }

    @Override
    public Step prepare(Planning plan) {
        Population people = withSharedLevels();
        for (Unit unit : Unit.values()) {
            for (Column column : people.frame(unit).columns()) {
                if (column instanceof Levels levels && plan.vocabulary().hasLevels(column.name())) {
                    Term term = plan.vocabulary().term(Word.of(column.name(), origin()));
                    people = term.isGrouping() ? people : people.with(unit, term.recode(levels, folder.file(unit)));
                }
            }
        }
        plan.start(people.persons().levels(people.zone()).attribute());
        for (Unit unit : Unit.values()) {
            for (Column column : people.frame(unit).columns()) {
                plan.columns().adopt(unit, column);
            }
        }
        if (people.households().names().containsAll(List.of(Positions.LONGITUDE, Positions.LATITUDE))) {
            plan.columns().provideHomes();
        }
        Population start = people;
        plan.columns().give(start);
        return (nobody, context) -> start;
    }

    /** A name has one list of levels, even if persons and households each have a column of it. */
    private Population withSharedLevels() {
        Population people = read;
        for (Column column : read.households().columns()) {
            if (column instanceof Levels theirs
                    && read.persons().find(column.name()).orElse(null) instanceof Levels own
                    && !own.attribute().levels().equals(theirs.attribute().levels())) {
                Attribute both = Attribute.found(
                        column.name(),
                        Stream.of(own, theirs)
                                .flatMap(levels -> levels.attribute().levels().stream())
                                .toList());
                Term term = Term.of(both, false);
                people = people.with(Unit.PERSON, term.recode(own, folder.file(Unit.PERSON)))
                        .with(Unit.HOUSEHOLD, term.recode(theirs, folder.file(Unit.HOUSEHOLD)));
            }
        }
        return people;
    }
}
