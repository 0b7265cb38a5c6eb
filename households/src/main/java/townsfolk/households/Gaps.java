package townsfolk.households;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.table.Table;
import townsfolk.ipf.Margin;

/**
 * The wanted distributions of age gaps, in single years. A table in bands is spread within them by a smooth assumed shape,
 * which also stands in where there is no table.
 */
final class Gaps {
    static final int OLDEST = 120;
    /** The gap of a couple, then those of a child. */
    static final List<Attribute> ALL =
            List.of(Derived.AGE_GAP, Derived.MOTHER_GAP, Derived.FATHER_GAP, Derived.SIBLING_GAP);

    private static final double LEAST = 1e-7;
    private static final double[] SIBLINGS = {.02, .1, .27, .21, .13, .08, .055, .04, .03, .02, .013};

    private final Map<String, Table> given = new HashMap<>();
    private final Map<String, Double> weights = new HashMap<>();
    private final double[] partners;
    private final double[] mothers;
    private final double[] fathers;
    private final double[] siblings;

    Gaps(List<Evidence> tables) {
        for (Evidence evidence : tables) {
            if (isPlain(evidence.table())
                    && given.putIfAbsent(evidence.table().names().get(0), evidence.table()) == null) {
                weights.put(evidence.table().names().get(0), evidence.weight());
            }
        }
        partners = shares(Derived.AGE_GAP, gap -> StrictMath.exp(-Math.abs(gap - 1.7) / (gap > 1 ? 4.2 : 2.8)));
        mothers = shares(Derived.MOTHER_GAP, gap -> bell(gap, 30, 5.3));
        fathers = shares(Derived.FATHER_GAP, gap -> bell(gap, 33, 6.5));
        siblings = shares(
                Derived.SIBLING_GAP,
                gap -> gap < SIBLINGS.length ? SIBLINGS[gap] : .008 * StrictMath.pow(.7, gap - SIBLINGS.length));
    }

    /** Whether a table is of one gap and nothing else. */
    static boolean isPlain(Table table) {
        return table.dimensions().size() == 1
                && ALL.stream().anyMatch(gap -> gap.name().equals(table.names().get(0)));
    }

    private static double bell(int gap, double mean, double deviation) {
        return gap < 10 ? 0 : StrictMath.exp(-StrictMath.pow((gap - mean) / deviation, 2) / 2);
    }

    private double[] shares(Attribute gap, IntToDoubleFunction shape) {
        double[] shares = IntStream.range(0, gap.size())
                .mapToDouble(code -> shape.applyAsDouble(gap.number(code)) + LEAST)
                .toArray();
        Table table = given.get(gap.name());
        if (table != null && table.total() > 0) {
            int[] bands = table.dimensions().get(0).categoryOfLevel();
            Arrays.setAll(
                    shares, code -> bands[code] < 0 || Double.isNaN(table.values()[bands[code]]) ? 0 : shares[code]);
            Margin.of(bands, table.values()).apply(shares);
        }
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum + LEAST * LEAST).toArray();
    }

    boolean isGiven(Attribute gap) {
        return given.containsKey(gap.name());
    }

    double weight(Attribute gap, double otherwise) {
        return weights.getOrDefault(gap.name(), otherwise);
    }

    /** The shares by the codes of one of the four gap attributes. */
    double[] of(Attribute gap) {
        return List.of(partners, mothers, fathers, siblings).get(ALL.indexOf(gap));
    }

    double partners(int manAge, int womanAge) {
        return partners[manAge - womanAge + OLDEST];
    }

    double parent(int age, boolean female, int childAge) {
        return (female ? mothers : fathers)[age - childAge + OLDEST];
    }

    double siblings(int age, int otherAge) {
        return siblings[Math.abs(age - otherAge)];
    }
}
