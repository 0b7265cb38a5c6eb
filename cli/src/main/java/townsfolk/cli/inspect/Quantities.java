package townsfolk.cli.inspect;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.core.read.Band;
import townsfolk.core.read.formats.DeclaredLevel;
import townsfolk.core.read.labels.Units;

/** Tells the levels of a dimension that are counts from those that are errors, percentages and averages. */
record Quantities(Facet facet) {
    /** More levels than this are areas, and no list of measures. */
    private static final int MOST = 2000;

    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?:.*[^\\p{L}])?(?:measures?|measurement|indicators?|indic|indicador"
                    + "|indicateur|indikator|variables?|variável|statistics?|estimate|contents?|contentscode|information|tiedot|series|topic"
                    + "|onderwerp|tabellinnehåll|statistikkvariabel|merkmal|mesure|medida|unit|units|uom|eenheid|einheit|unité|unidade?"
                    + "|enhet|enhed|mutató|ukazatel|wskaźnik|rodiklis|näitaja|gösterge|indicatore|показатель|指标|指標|항목)(?:[ _](?:name|code|of .*|de .*|type))?");

    /** Whether the levels are different things that were measured, and so need not be parts of one whole. */
    boolean areUnrelated() {
        return facet.key().place() == LabelColumn.Place.HEADING
                || facet.names().stream().anyMatch(Quantities::isNamed)
                || facet.declared(0).anyMatch(level -> !level.unit().isEmpty());
    }

    static boolean isNamed(LabelColumn column) {
        return NAME.matcher(column.name()).matches();
    }

    /** The levels that are no counts, unless that is all of them. */
    BitSet noCounts() {
        int[] figures = new int[facet.size()];
        int[] fractions = new int[facet.size()];
        double[] values = facet.table().values();
        for (int cell = 0; cell < values.length; cell++) {
            figures[facet.levelOf()[cell]] += values[cell] > 0 ? 1 : 0;
            fractions[facet.levelOf()[cell]] += values[cell] > 0 && values[cell] % 1 != 0 ? 1 : 0;
        }
        BitSet whole = facet.levels(level -> figures[level] > 0 && fractions[level] == 0);
        boolean unrelated = areUnrelated();
        boolean contrast = whole.stream().map(level -> figures[level]).sum() >= 6
                && (unrelated || whole.cardinality() > 0.8 * facet.size());
        BitSet found = facet.levels(level -> {
            boolean fractional = 2 * fractions[level] > figures[level];
            // Among categories, "Below average" may be one: there a word needs the figures to bear it out.
            boolean other = (facet.size() <= MOST && says(level, Units::isError))
                    || ((unrelated || (fractional && !whole.isEmpty())) && says(level, Quantities::isNoCount))
                    || (fractional && contrast && !says(level, text -> Units.factor(text) > 1));
            return other && !facet.isNamed(level, label -> Band.parse(label).isPresent());
        });
        return found.cardinality() < facet.size() ? found : new BitSet();
    }

    static boolean isNoCount(String text) {
        return Units.isPercent(text) || Units.isDerived(text) || Units.isError(text);
    }

    /** Of some levels, those whose name, or else whose unit, says that they are people. */
    BitSet people(BitSet among) {
        BitSet named = facet.levels(level -> among.get(level) && facet.isNamed(level, Units::isPeople));
        return named.isEmpty() ? facet.levels(level -> among.get(level) && says(level, Units::isPeople)) : named;
    }

    private boolean says(int level, Predicate<String> kind) {
        List<LabelColumn> telling = facet.columns().stream()
                .filter(column -> facet.names().contains(column)
                        || isNamed(column)
                        || column.name().equals("section"))
                .toList();
        return Stream.concat(
                        telling.stream().map(column -> facet.label(level, column)),
                        facet.declared(level).map(DeclaredLevel::unit))
                .anyMatch(kind);
    }
}
