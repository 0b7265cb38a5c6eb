package townsfolk.cli.recipe.steps;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** How alike kin are assumed to be in one attribute. */
public record ResemblanceSpec(
        @Setting(value = "The share for both of the next two keys.", shorthand = true) @Nullable Double kin,
        @Setting("The share of couples whose partners have the same level.") @Nullable Double partners,
        @Setting("The share of children who have their mother's level, or without a mother their father's.") @Nullable
                Double children,
        @Setting(
                        value =
                                "Takes the shares to be of those kin who would differ if they were neighbours picked at random, so that one figure suits mixed and uniform areas.",
                        otherwise = "false")
                boolean beyondChance,
        Origin origin) {
    /** Starts the name under which it is scored. */
    public static final String TABLE = "assumed resemblance in ";

    public ResemblanceSpec {
        List<Double> shares =
                Stream.of(kin, partners, children).filter(Objects::nonNull).toList();
        if (shares.isEmpty() || shares.stream().anyMatch(share -> share < 0 || share > 1)) {
            throw new IllegalArgumentException("a resemblance is a share from 0 to 1.");
        }
    }

    /** Lists the shares as a table, so that they are met and scored like any other. */
    public void prepare(Planning plan, String attribute) {
        Word name = Word.of(attribute, origin);
        if (!plan.together().isOn()) {
            throw origin.error(
                    "resemblance moves values between people once they are housed, so it needs together: true.");
        }
        plan.columns().requireHouseholds(Word.of("resemblance", origin));
        plan.columns().require(Unit.PERSON, name);
        int[] roles = Stream.of(Role.values())
                .mapToInt(List.of(Role.PARTNER, Role.CHILD)::indexOf)
                .toArray();
        Dimension who = new Dimension(Role.ATTRIBUTE.name(), Role.ATTRIBUTE, List.of("partner", "child"), roles, true);
        Dimension alike = Dimension.of(Derived.likeKin(attribute));
        double both = requireNonNullElse(kin, Double.NaN);
        double chance = beyondChance ? chance(plan, attribute) : 0;
        double couples = chance + (1 - chance) * requireNonNullElse(partners, both);
        double young = chance + (1 - chance) * requireNonNullElse(children, both);
        Table shares = new Table(
                TABLE + attribute,
                origin,
                List.of(who, alike),
                new double[] {1 - couples, couples, 1 - young, young},
                true);
        String advice = "The tables come first, and may leave too few people of some level for it; assume less.";
        plan.claims()
                .put(
                        shares.name(),
                        new Claim(
                                new Target(Unit.PERSON, shares, alike.name()),
                                Set.of(alike.name()),
                                true,
                                Claim.Standing.ORDINARY,
                                advice));
    }

    /** How often two people of one area have the same level, by the table that counts it for the smallest areas. */
    private double chance(Planning plan, String attribute) {
        Table table = plan.claims().values().stream()
                .filter(claim -> claim.target().unit() == Unit.PERSON
                        && !claim.target().table().shares())
                .map(claim -> claim.target().table())
                .filter(counts -> counts.isBySingle(attribute))
                .filter(counts -> knownLevels(counts, attribute) > 1)
                // A withheld figure is mostly a small one, and must not wipe out the sum that it is part of.
                .map(counts -> counts.with(Arrays.stream(counts.values())
                        .map(count -> Double.isNaN(count) ? 0 : count)
                        .toArray()))
                .map(counts -> counts.margin(List.of(plan.columns().zone(), attribute)))
                .max(Comparator.comparingInt(counts -> counts.values().length))
                .orElseThrow(() -> origin.error(
                        "beyond_chance needs a table that counts people in two or more levels of " + attribute + "."));
        int levels = table.dimension(attribute).orElseThrow().size();
        double alike = 0;
        for (int first = 0; first < table.values().length; first += levels) {
            double[] area = Arrays.copyOfRange(table.values(), first, first + levels);
            alike += Arrays.stream(area).map(count -> count * count).sum()
                    / Math.max(1, Arrays.stream(area).sum());
        }
        return alike / Math.max(1, table.total());
    }

    private static long knownLevels(Table counts, String attribute) {
        return IntStream.range(0, counts.values().length)
                .filter(cell -> !Double.isNaN(counts.values()[cell]))
                .map(counts.cellsIn(counts.margin(List.of(attribute))))
                .distinct()
                .count();
    }
}
