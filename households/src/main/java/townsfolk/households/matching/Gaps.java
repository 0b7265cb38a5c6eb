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
    private static final int GROWN = 18;

    private static final double LEAST = 1e-7;
    private static final double[] SIBLINGS = {.02, .1, .27, .21, .13, .08, .055, .04, .03, .02, .013};

    // Assumptions, by a member's own age. Minors seldom share a home without a family, and children leave one by one,
    // so that the grown ones are mostly the last.
    static final Curve AMONG_HOUSEMATES = Curve.of(age -> age < GROWN ? .1 : 1);
    static final Curve AMONG_SIBLINGS = Curve.of(age -> age < GROWN ? 1 : StrictMath.pow(.5, (age + 1 - GROWN) / 10.0));
    static final Curve ONLY_CHILD = Curve.of(age -> age < GROWN ? 1 : 2);

    private final Map<String, WeightedTable> given = new HashMap<>();
    private final double[] partners;
    private final double[] mothers;
    private final double[] fathers;
    private final double[] siblings;
    private final Curve mother;
    private final Curve father;
    private final Curve childOfMother;
    private final Curve childOfFather;

    /** The second partner, who is the man of a mixed couple. */
    final Curve partner;

    final Curve sibling;
    /** The leader of a further family, who is mostly a generation from the first's. */
    final Curve lodger = Curve.of(gap -> .02 + bell(Math.abs(gap), 28, 6));
    /** Another member of a family's home, beside its leader: parents, in-laws and siblings, and grandchildren. */
    final Curve relative = Curve.of(
            gap -> .05 + bell(gap, 28, 7) + .5 * bell(gap + 20, 20, 7) + .5 * bell(-gap, 27, 7) + bell(-gap, 54, 9));

    final Curve housemate = Curve.of(gap -> 1 / (25.0 + gap * gap));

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
        mother = Curve.of(gap -> mothers[OLDEST + gap]);
        father = Curve.of(gap -> fathers[OLDEST + gap]);
        childOfMother = Curve.of(gap -> mothers[OLDEST - gap]);
        childOfFather = Curve.of(gap -> fathers[OLDEST - gap]);
        partner = Curve.of(gap -> partners[OLDEST + gap]);
        sibling = Curve.of(gap -> siblings[Math.abs(gap)]);
    }

    /** Whether a table is of one gap and nothing else. */
    static boolean isPlain(Table table) {
        return table.dimensions().size() == 1 && MemberColumns.gap(table.names().get(0)) >= 0;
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

    /** How well each age suits a member, by the years that it is above another member's. */
    record Curve(double[] values) {
        /** Keeps every age possible. */
        private static final double LAST_RESORT = 1e-15;

        static Curve of(IntToDoubleFunction shape) {
            return new Curve(IntStream.rangeClosed(-OLDEST, OLDEST)
                    .mapToDouble(gap -> shape.applyAsDouble(gap) + LAST_RESORT)
                    .toArray());
        }

        double at(int gap) {
            return values[OLDEST + gap];
        }

        /** Writes it for the ages from one up to another, beside somebody of a given age. */
        void copy(int beside, double[] byAge, int from, int to) {
            System.arraycopy(values, OLDEST - beside + from, byAge, from, to - from);
        }
    }

    Curve parent(boolean female) {
        return female ? mother : father;
    }

    Curve child(boolean ofMother) {
        return ofMother ? childOfMother : childOfFather;
    }
}
