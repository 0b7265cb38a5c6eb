package townsfolk.core.measure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Table;

/**
 * One table against a population.
 *
 * @param table with the zone as its first dimension, if it has one, and the subject as its last
 * @param zoned whether it has the zone; {@code zones} then follows its categories, and else the population's zones
 * @param overall every comparison but {@link Comparison#LOCAL}
 */
public record TableFit(
        Unit unit,
        Table table,
        Basis basis,
        Counts counts,
        Map<Comparison, Measures> overall,
        boolean zoned,
        List<ZoneFit> zones) {
    static final List<Comparison> ERRORS = List.of(Comparison.TOTAL, Comparison.FORCED, Comparison.ADDED);

    public String name() {
        return table.name();
    }

    public Measures get(Comparison comparison) {
        return requireNonNull(overall.get(comparison));
    }
}
