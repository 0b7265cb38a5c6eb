package townsfolk.households.matching;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.table.Table;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.Margin;

/**
 * The wanted distributions of age gaps, in single years. A table in bands is spread within them by a smooth assumed shape,
 * which also stands in where there is no table.
 */
final class Gaps {
    static final int OLDEST = 120;

    private static final double LEAST = 1e-7;
    private static final double[] SIBLINGS = {.02, .1, .27, .21, .13, .08, .055, .04, .03, .02, .013};

    private final Map<String, WeightedTable> given = new HashMap<>();
    private final double[] partners;
    private final double[] mothers;
    private final double[] fathers;
    private final double[] siblings;
    private final double[] generations = curve(gap -> .02 + bell(Math.abs(gap), 28, 6));
    /** By the years above a family's leader: parents, in-laws and siblings, and grandchildren. */
    private final double[] relatives = curve(
            gap -> .05 + bell(gap, 28, 7) + .5 * bell(gap + 20, 20, 7) + .5 * bell(-gap, 27, 7) + bell(-gap, 54, 9));

    Gaps(List<WeightedTable> tables) {
        for (WeightedTable evidence : tables) {
            if (isPlain(evidence.table())) {
                given.putIfAbsent(evidence.table().names().get(0), evidence);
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
        return table.dimensions().size() == 1 && MemberColumns.gap(table.names().get(0)) >= 0;
    }

    private static double[] curve(IntToDoubleFunction shape) {
        return IntStream.rangeClosed(-OLDEST, OLDEST).mapToDouble(shape).toArray();
    }

    private static double bell(int gap, double mean, double deviation) {
        return gap < 10 ? 0 : StrictMath.exp(-StrictMath.pow((gap - mean) / deviation, 2) / 2);
    }

    private double[] shares(Attribute gap, IntToDoubleFunction shape) {
        double[] shares = IntStream.range(0, gap.size())
                .mapToDouble(code -> shape.applyAsDouble(gap.number(code)) + LEAST)
                .toArray();
        WeightedTable evidence = given.get(gap.name());
        if (evidence != null && evidence.table().total() > 0) {
            Table table = evidence.table();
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
        WeightedTable evidence = given.get(gap.name());
        return evidence == null ? otherwise : evidence.weight();
    }

    /** The shares by the codes of one of the four gap attributes. */
    double[] of(Attribute gap) {
        return List.of(partners, mothers, fathers, siblings).get(MemberColumns.GAPS.indexOf(gap));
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

    /** How well an age suits the leader of a further family, who is mostly a generation from the first's. */
    double generations(int age, int leaderAge) {
        return generations[age - leaderAge + OLDEST];
    }

    /** How well an age suits another member of a family's home. */
    double relative(int age, int leaderAge) {
        return relatives[age - leaderAge + OLDEST];
    }
}
