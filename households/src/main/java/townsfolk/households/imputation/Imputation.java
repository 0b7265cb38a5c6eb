package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.InputException;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.EvenSplit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;

/**
 * Builds a household around each respondent (Kukic and Bierlaire, 2021): its type, then the partner, the children from
 * the oldest down, and the others. A household that meets a dead end is drawn again, a bounded number of times.
 *
 * @param draws in order; for each kind of member, at most one of each attribute
 * @param skips whether a respondent without a valid household is left out with a warning, rather than being an error
 */
public record Imputation(
        Respondents respondents, List<Draw> draws, List<Rule> rules, Plausibility limits, Gibbs gibbs, boolean skips)
        implements Step {
    /** Marks the older partner, the lone parent, or else the oldest member. */
    public static final Attribute HEAD = Relatives.RESPONDENT.named("head");

    /** After so many tries, as many again take any allowed level, in case the conditionals only lead to dead ends. */
    private static final int TRIES = 40;

    private static final int EXPLAINED_TRIES = 5;
    private static final int NAMED = 20;

    @Override
    public Population apply(Population nobody, StepContext context) {
        UniformRandomProvider random = context.random().generator();
        Respondents chosen = context.fraction() < 1 ? part(context.fraction(), random) : respondents;
        chosen = new OpenSizes(this, chosen).settle(random, context.findings());
        Roster roster =
                chosen.seat(draws.stream().anyMatch(draw -> draw.attribute().equals(Draw.RESPONDENT_ROLE)));
        FillProgress progress = new FillProgress(roster);
        int[] stuck = drawUntilValid(roster, progress, random, context.findings());
        int[] built = progress.unstuck(roster.respondents());
        if (stuck.length > 0) {
            List<String> failures = explain(stuck, chosen, roster, progress);
            if (!skips || built.length == 0) {
                throw new InputException(failures);
            }
            failures.forEach(failure -> context.findings().warn(failure + " Left out."));
        }
        progress.report(draws, context.findings());
        return population(roster, built);
    }

    /** Fills all households, and then again those at a dead end. Returns the respondents whom no try gave one. */
    private int[] drawUntilValid(
            Roster roster, FillProgress progress, UniformRandomProvider random, Findings findings) {
        Filling filling = new Filling(this, roster, progress);
        int[] pending = roster.respondents();
        for (int done = 0; done < 2 * TRIES && pending.length > 0; done++) {
            if (done == 1) {
                findings.note("impute: " + pending.length + " households met a dead end and were drawn again.");
            }
            progress.restart(done >= 2 * TRIES - EXPLAINED_TRIES);
            filling.fill(pending, done >= TRIES, random);
            checkRules(roster, progress.unstuck(pending), progress);
            pending = IntStream.of(pending).filter(progress::isStuck).toArray();
        }
        return pending;
    }

    private Respondents part(double fraction, UniformRandomProvider random) {
        int[] rows = IntStream.range(0, respondents.sizes().length).toArray();
        int kept = (int) Math.max(1, Math.round(fraction * rows.length));
        new EvenSplit(respondents.people().persons()).deal(rows, new int[] {kept, rows.length - kept}, random);
        return respondents.select(IntStream.of(rows).limit(kept).sorted().toArray());
    }

    /** A rule can rest on members who are drawn later, so whole households are checked as any population would be. */
    private void checkRules(Roster roster, int[] complete, FillProgress progress) {
        if (rules.isEmpty()) {
            return;
        }
        Population people = population(roster, complete);
        Derived columns = new Derived(people);
        for (Rule rule : rules) {
            Frame frame = columns.view(rule.unit(), rule.never().names());
            IntStream.range(0, frame.size())
                    .filter(rule.never().on(frame))
                    .forEach(row -> progress.giveUp(
                            complete[rule.unit() == Unit.PERSON ? people.householdOf()[row] : row], rule::describe));
        }
    }

    private static List<String> explain(int[] stuck, Respondents respondents, Roster roster, FillProgress progress) {
        List<String> lines = new ArrayList<>();
        for (int first : Arrays.copyOf(stuck, Math.min(NAMED, stuck.length))) {
            int row = roster.household(first);
            lines.add(respondents.origins().apply(row) + ": no valid household of " + roster.size(first)
                    + " was found for " + respondents.name(row) + ": " + progress.reasons(first) + ".");
        }
        if (stuck.length > NAMED) {
            lines.add(respondents.origins().apply(0).file() + ": none was found for " + (stuck.length - NAMED)
                    + " more respondents either.");
        }
        return lines;
    }

    /** The households of these respondents' rows. */
    private Population population(Roster roster, int[] firsts) {
        int[] sizes = IntStream.of(firsts).map(roster::size).toArray();
        int[] homes = Roster.householdOf(sizes);
        int[] rows = roster.members(firsts);
        Frame households = roster.frame(Unit.HOUSEHOLD)
                .select(IntStream.of(firsts).map(roster::household).toArray());
        Frame persons = roster.frame(Unit.PERSON).select(rows);
        IntUnaryOperator role = row -> roster.role(rows[row]).ordinal();
        Levels roles = Levels.of(Role.ATTRIBUTE, rows.length, role);
        Levels asked = Levels.of(Relatives.RESPONDENT, rows.length, row -> roster.member(rows[row]) == null ? 1 : 0);
        Population people = Population.of(respondents.people().zone(), roster.traits(), persons)
                .housed(homes, roles, households.levels(HouseholdType.ATTRIBUTE.name()))
                .with(Unit.PERSON, asked);
        for (Column column : households.columns()) {
            if (people.households().find(column.name()).isEmpty()
                    && !column.name().equals(Derived.OTHERS.name())
                    && !column.name().equals(Draw.RESPONDENT_ROLE.name())) {
                people = people.with(Unit.HOUSEHOLD, column);
            }
        }
        return withHeads(people);
    }

    private static Population withHeads(Population people) {
        Relatives kin = new Relatives(people);
        Levels heads = Levels.of(HEAD, people.persons().size(), person -> 0);
        IntStream.range(0, people.households().size()).forEach(household -> heads.set(kin.head(household), 1));
        return people.with(Unit.PERSON, heads);
    }
}
