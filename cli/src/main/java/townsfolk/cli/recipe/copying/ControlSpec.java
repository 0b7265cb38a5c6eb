package townsfolk.cli.recipe.copying;

import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.core.measure.Claim;
import townsfolk.households.sample.Control;
import townsfolk.core.population.Derived;
import townsfolk.cli.recipe.tables.EntryLayout;
import java.util.function.Function;
import townsfolk.core.population.HouseholdType;
import java.util.stream.IntStream;
import townsfolk.core.population.Levels;
import java.util.List;
import townsfolk.cli.recipe.syntax.Node;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.core.population.Role;
import townsfolk.households.sample.Sample;
import townsfolk.core.input.Setting;
import java.util.stream.Stream;
import townsfolk.core.table.Table;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.step.Target;
import townsfolk.core.population.Unit;
import townsfolk.cli.recipe.syntax.Word;
/** A table that the copies of a sample should meet. */
public record ControlSpec(
        @Setting(value = "The table.", shorthand = true) Word table,
        @Setting(value = "How much its errors count beside those of other tables.", otherwise = "1") double weight,
        @Setting("What it counts; by default households, unless it has a column that only persons have.") @Nullable Subject of) {
    private static final String ADVICE = "Copies can only combine the households that the sample has. Give this table more weight or"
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

    /** The attributes that the table's entry names, and for a tidy table its headers. */
    public Stream<String> attributes(Planning plan) {
        TableSpec spec = plan.tables().spec(table);
        boolean tidy = spec.across() == null && spec.value().isEmpty();
        return Stream.of(
                        spec.columns().keySet().stream(),
                        spec.only().keySet().stream(),
                        Stream.ofNullable(spec.across()).flatMap(ControlSpec::across),
                        tidy ? plan.tables().selection(table).sheet().names().stream() : Stream.<String>empty())
                .flatMap(Function.identity())
                .filter(name -> !EntryLayout.isValueName(name)
                        && spec.sum().stream().noneMatch(summed -> summed.value().equals(name))
                        && !spec.where().containsKey(name)
                        && (spec.columns().containsKey(name)
                                || spec.columns().values().stream().flatMap(List::stream).noneMatch(column -> column.value().equals(name))));
    }

    private static Stream<String> across(Node node) {
        if (!(node instanceof Node.Mapping attributes)) {
            return Binder.items(node).stream().map(name -> Binder.bind(name, String.class));
        }
        return attributes.entries().entrySet().stream()
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.getKey()),
                        entry.getValue() instanceof Node.Mapping levels
                                ? levels.entries().values().stream().filter(Node.Mapping.class::isInstance).flatMap(ControlSpec::across)
                                : Stream.empty()));
    }

    /** Reads the table and lists it to be scored. The sample has every column that follows from its own by now. */
    public Control prepare(Planning plan, Sample sample, boolean totals) {
        Table read = plan.table(table);
        Derived derived = new Derived(sample.people());
        boolean ofHouseholds = read.names().stream()
                .allMatch(name -> derived.has(Unit.HOUSEHOLD, name) && !name.startsWith(Derived.HOUSEHOLD));
        Unit unit = of == Subject.HOUSEHOLDS || (of == null && ofHouseholds) ? Unit.HOUSEHOLD : Unit.PERSON;
        for (String name : read.names()) {
            plan.columns().require(unit, Word.of(name, table.origin()));
            if (!derived.has(unit, name)) {
                throw table.error(table + " counts " + name + ", which the sample does not have. Name its column under"
                        + " the sample's columns, or list the table in the step that adds " + name + ".");
            }
            if (!sample.hasRoles() && needsRoles(sample, unit, name)) {
                throw table.error(table + " counts " + name + ", which follows from roles. Give the sample a column"
                        + " role, or name its relationship.");
            }
        }
        boolean exact = totals && read.dimensions().size() <= 1;
        plan.target(new Target(unit, read, null), exact ? Claim.Standing.HARD : Claim.Standing.ORDINARY, ADVICE);
        return Control.of(unit, read, plan.columns().zone(), plan.tables().spec(table).pattern(), weight);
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
