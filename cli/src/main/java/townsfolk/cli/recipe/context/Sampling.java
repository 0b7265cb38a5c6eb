package townsfolk.cli.recipe.context;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.sample.SampleReader;
import townsfolk.cli.recipe.sample.SampleSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.households.sample.Expansion;
import townsfolk.households.sample.Sample;

/** The sample that a recipe names, read when a step first asks for it, and what a step that copies it leaves for later. */
public final class Sampling {
    private final @Nullable SampleSpec spec;
    private final Map<String, Unit> added;
    private final boolean taken;
    private @Nullable Sample sample;
    private @Nullable Expansion expansion;
    private BiFunction<Population, Findings, Population> finish = (people, findings) -> people;

    /** {@code added} has the attributes that steps fit to tables, and whose they are; {@code taken} says that the first step builds on the sample. */
    public Sampling(@Nullable SampleSpec spec, Map<String, Unit> added, boolean taken) {
        this.taken = taken;
        this.spec = spec;
        this.added = added;
    }

    public Optional<SampleSpec> spec() {
        return Optional.ofNullable(spec);
    }

    /** The sample, if it has been read. */
    public Optional<Sample> sample() {
        return Optional.ofNullable(sample);
    }

    /** Whether the recipe has a sample that no step builds on. */
    public boolean imitates() {
        return spec != null && !taken;
    }

    /** The sample, if it has been read and is to be imitated. */
    public Optional<Sample> imitated() {
        return sample().filter(unused -> imitates());
    }

    /** Called by the step that copies the sample, once all its tables are read. */
    public void expand(Expansion controls) {
        expansion = controls;
    }

    public Optional<Expansion> expansion() {
        return Optional.ofNullable(expansion);
    }

    /** Says what becomes of the population once it is built and scored. */
    public void finishWith(BiFunction<Population, Findings, Population> last) {
        finish = last;
    }

    public Population finish(Population people, Findings findings) {
        return finish.apply(people, findings);
    }

    /** Opens any sample. {@code naming} gives the attribute of a column that is wanted. */
    public static SampleReader open(Planning plan, SampleSpec spec, Function<String, Optional<String>> naming) {
        return new SampleReader(spec, plan.recipe(), plan.files(), plan.tables(), plan.findings(), naming);
    }

    /**
     * The sample, with the columns that the vocabulary or {@code names} has. A column that a step works out from others
     * is left to that step. The zones must be known, and only the first call's names count.
     */
    Optional<Sample> read(Planning plan, Collection<String> names) {
        if (spec != null && sample == null) {
            Attribute zones = plan.vocabulary()
                    .term(Word.of(plan.columns().zone(), spec.origin()))
                    .own();
            SampleReader reader = open(plan, spec, header -> plan.vocabulary()
                    .named(header)
                    .or(() -> names.stream()
                            .filter(name -> Labels.key(name).equals(Labels.key(header)))
                            .findFirst())
                    .filter(name ->
                            !name.equals(zones.name()) && !plan.columns().isArea(name)));
            sample = reader.read(
                    zones, name -> added.containsKey(name) || !plan.columns().isAddedByStep(name), added);
        }
        return Optional.ofNullable(sample);
    }
}
