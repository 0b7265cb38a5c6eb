package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.context.Sampling;
import townsfolk.cli.recipe.sample.SampleReader;
import townsfolk.cli.recipe.sample.SampleSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.households.imputation.Draw;
import townsfolk.households.imputation.Gibbs;
import townsfolk.households.imputation.HouseholdSample;
import townsfolk.households.imputation.Imputation;
import townsfolk.households.imputation.Member;
import townsfolk.households.imputation.Respondents;
import townsfolk.households.imputation.Rule;
import townsfolk.households.sample.Sample;

/** The step that starts from survey respondents, and builds a household around each. */
record ImputeSpec(
        @Setting("The file of respondents, one a household.") Path impute,
        @Setting("The column that is the zone; by default zone, or else all is one zone.") @Nullable String zone,
        @Setting(
                        value =
                                "The column with the size of each respondent's household: a number, or a range such as 5+.",
                        otherwise = "household_size")
                Word size,
        @Setting("The respondent's columns that hold for the whole household.") List<Word> shared,
        @Setting("Real households to learn from, for the draws that have no tables; by default the recipe's sample.")
                @Nullable
                SampleSpec sample,
        @Setting(
                        "What is drawn, in order. Of several draws of one attribute, a member takes the first that is for them.")
                List<DrawSpec> draws,
        @Setting("Combinations that never occur, as in [{age: 0-15, activity: retired}].")
                List<Map<String, List<Word>>> never,
        @Setting(value = "The sampler for households without a family.", otherwise = "{}") Gibbs gibbs,
        @Setting(value = "What becomes of a respondent who admits no valid household.", otherwise = "fail")
                Impossible impossible,
        Origin origin)
        implements StepSpec.Sampled {

    enum Impossible {
        FAIL,
        SKIP
    }

    @Override
    public List<String> adds() {
        return draws.stream()
                .filter(draw -> draw.unit() == Unit.PERSON)
                .map(draw -> draw.draw().value())
                .distinct()
                .toList();
    }

    @Override
    public Step prepare(Planning plan) {
        Optional<SampleReader> reader = Optional.ofNullable(sample)
                .or(plan.sampling()::spec)
                .map(spec -> Sampling.open(plan, spec, Optional::of));
        reader.ifPresent(SampleReader::requireFamilies);
        Frame real = reader.map(SampleReader::labels).orElse(new Frame(0, List.of()));
        Respondents respondents = new RespondentFile(this, plan, real).read();
        Problems problems = new Problems();
        List<Draw> chain = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        boolean grownChildren = hasGrownChildren(respondents);
        Set<Member> kinds = Member.all(grownChildren);
        HouseholdSample learned = reader.map(files -> learned(plan, files, respondents, grownChildren))
                .orElse(null);
        for (int place = 0; place < draws.size(); place++) {
            DrawSpec draw = draws.get(place);
            List<DrawSpec> earlier = draws.subList(0, place);
            problems.check(() -> chain.add(draw.prepare(plan, earlier, respondents, learned, kinds)));
        }
        never.forEach(terms -> problems.check(() -> rules.add(rule(plan, terms))));
        problems.throwIfAny();
        requireDraws(chain, respondents, kinds);
        if (learned != null && !Arrays.equals(respondents.sizes(), respondents.largest())) {
            learned.learn(Unit.HOUSEHOLD, Set.of(), Dimension.of(Population.SIZE), List.of(), 0)
                    .ifPresent(sizes -> chain.add(new Draw(Unit.HOUSEHOLD, Population.SIZE, Set.of(), List.of(sizes))));
        }
        return new Imputation(
                respondents, chain, rules, plan.recipe().plausibility(), gibbs, impossible == Impossible.SKIP);
    }

    /** Of the sample's columns, those count that the respondents have. */
    private static HouseholdSample learned(
            Planning plan, SampleReader reader, Respondents respondents, boolean grownChildren) {
        Frame given = respondents.people().persons();
        String zone = plan.columns().zone();
        Map<String, Unit> units = new HashMap<>();
        given.names().stream()
                .filter(name -> plan.columns().has(Unit.PERSON, name))
                .forEach(name -> units.put(name, Unit.PERSON));
        Sample read = reader.read(given.levels(zone).attribute(), units::containsKey, units);
        Population people = read.people();
        return new HouseholdSample(
                people.persons(),
                people.members(),
                Stream.concat(respondents.shared().stream(), Stream.of(zone)).toList(),
                person -> read.weights()[people.householdOf()[person]],
                people.traits(),
                plan.recipe().plausibility(),
                grownChildren);
    }

    private boolean hasGrownChildren(Respondents respondents) {
        return draws.stream().anyMatch(draw -> draw.draw().value().equals(Draw.RESPONDENT_ROLE.name()))
                || (respondents.people().persons().find(Role.ATTRIBUTE.name()).orElse(null) instanceof Levels roles
                        && IntStream.range(0, roles.size()).anyMatch(row -> roles.code(row) == Role.CHILD.ordinal()));
    }

    /** A rule is about households if they have all that it names, and otherwise about persons. */
    private Rule rule(Planning plan, Map<String, List<Word>> terms) {
        List<String> columns = terms.keySet().stream()
                .map(name -> plan.vocabulary().column(Word.of(name, origin)))
                .toList();
        boolean ofHouseholds = columns.stream().allMatch(name -> plan.columns().has(Unit.HOUSEHOLD, name))
                && !columns.stream().allMatch(name -> plan.columns().has(Unit.PERSON, name));
        Unit unit = ofHouseholds ? Unit.HOUSEHOLD : Unit.PERSON;
        Condition never = plan.columns().condition(unit, terms, origin);
        plan.rule(unit, never);
        return new Rule(unit, never);
    }

    private void requireDraws(List<Draw> chain, Respondents respondents, Set<Member> kinds) {
        String type = HouseholdType.ATTRIBUTE.name();
        boolean typed = respondents.people().persons().find(type).orElse(null) instanceof Levels types
                && IntStream.range(0, types.size()).allMatch(row -> types.code(row) >= 0);
        if (!typed && chain.stream().noneMatch(draw -> draw.attribute().equals(HouseholdType.ATTRIBUTE))) {
            throw origin.error("draws needs one for household.type.");
        }
        Traits traits = respondents.people().traits();
        Problems.mapAll(List.of(traits.age(), traits.sex()), name -> {
            Set<Member> without = EnumSet.copyOf(kinds);
            chain.stream()
                    .filter(draw -> draw.attribute().name().equals(name))
                    .forEach(draw -> without.removeAll(draw.members()));
            if (!without.isEmpty()) {
                throw origin.error("every member needs " + name + ", and draws has none for "
                        + Labels.list(without.stream().map(Member::toString).toList()) + ".");
            }
            return name;
        });
    }
}
