package townsfolk.cli.recipe.copying;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.measure.Scaling;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Table;
import townsfolk.households.sample.Control;
import townsfolk.households.sample.Sample;

/** A table that the copies of a sample should meet. */
public record ControlSpec(
        @Setting(value = "The table.", shorthand = true) Word table,
        @Setting(value = "How much its errors count beside those of other tables.", otherwise = "1") double weight,
        @Setting("What it counts; by default households, unless it has a column that only persons have.") @Nullable
                Subject of) {
    private static final String ADVICE =
            "Copies can only combine the households that the sample has. Give this table more weight or"
                    + " wider classes, raise the cap, or imitate the sample instead.";

    enum Subject {
        PERSONS,
        HOUSEHOLDS
    }

    public ControlSpec {
        if (!(weight >= 1e-9 && weight <= 1e12)) {
            throw new IllegalArgumentException("weight takes a number above 0 and up to 1e12.");
        }
    }

    /**
     * Reads the table and lists it to be scored. The sample has every column that follows from its own by now.
     *
     * @param totals those of the zones; null for the table that gives them
     */
    public Control prepare(Planning plan, Sample sample, @Nullable Control totals) {
        Table read = plan.table(table);
        Derived derived = new Derived(sample.people());
        boolean ofHouseholds = read.names().stream()
                .allMatch(name -> derived.has(Unit.HOUSEHOLD, name) && !name.startsWith(Derived.HOUSEHOLD));
        Unit unit = of == Subject.HOUSEHOLDS || (of == null && ofHouseholds) ? Unit.HOUSEHOLD : Unit.PERSON;
        for (String name : read.names()) {
            if (!derived.has(Unit.PERSON, name) && !derived.has(Unit.HOUSEHOLD, name)) {
                throw table.error(table + " counts " + name + ", which the sample does not have. Name its column under"
                        + " the sample's columns, or list the table in the step that adds " + name + ".");
            }
            plan.columns().require(unit, Word.of(name, table.origin()));
            if (!sample.hasRoles() && needsRoles(sample, unit, name)) {
                throw table.error(table + " counts " + name + ", which follows from roles. Give the sample a column"
                        + " role, or name its relationship.");
            }
        }
        boolean exact = totals == null && read.dimensions().size() <= 1;
        plan.target(new Target(unit, read, null), exact ? Claim.Standing.HARD : Claim.Standing.ORDINARY, ADVICE);
        String zone = plan.columns().zone();
        boolean pattern = totals != null && (plan.tables().spec(table).pattern() || Scaling.isOfPairs(read, zone));
        Control control = Control.of(unit, read, zone, pattern, weight);
        if (control.width() == 1) {
            throw table.error(table + " has the share of one level only. Name the others under rest.");
        }
        if (totals != null && control.isOfAnotherArea(sample, totals)) {
            plan.findings()
                    .warn(table.origin() + ": " + table + " counts far more or fewer than "
                            + totals.table().name()
                            + " has room for, so only its proportions are fitted. Confirm that with pattern: true.");
            return Control.of(unit, read, zone, true, weight);
        }
        return control;
    }

    private static boolean needsRoles(Sample sample, Unit unit, String name) {
        String attribute = Derived.attributeIn(name);
        Levels types = sample.people().households().levels(HouseholdType.ATTRIBUTE.name());
        boolean typed = IntStream.range(0, types.size())
                .map(types::code)
                .anyMatch(type -> type != HouseholdType.SINGLE.ordinal() && type != HouseholdType.OTHER.ordinal());
        return attribute.equals(Role.ATTRIBUTE.name())
                || (attribute.equals(types.name()) && !typed)
                || Stream.of(Derived.PARTNER, "mother.", "father.").anyMatch(name::contains)
                || (sample.people().frame(unit).find(attribute).isEmpty()
                        && Stream.of(Unit.values())
                                .flatMap(whose -> Derived.attributes(whose).stream())
                                .anyMatch(derived -> derived.name().equals(attribute)));
    }
}
