package townsfolk.households.seating;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * A recipe's named classes of households. A household is of the first that fits, and always of one if there are any.
 */
public record Structures(Map<String, Condition> named) {
    public static final String COLUMN = "structure";

    public static Attribute attribute(Collection<String> names) {
        return Attribute.of(COLUMN, List.copyOf(names));
    }

    List<Dimension> dimensions() {
        return named.values().stream()
                .flatMap(structure -> structure.dimensions().stream())
                .toList();
    }

    /**
     * For each row, the structures that it may turn out to be. That is one at most, unless a structure has columns that
     * the frame lacks: the rest of it is then all that can be tested, and later structures stay possible.
     */
    IntFunction<int[]> possible(Frame frame) {
        List<Condition> all = List.copyOf(named.values());
        List<IntPredicate> fits = all.stream()
                .map(structure -> new Condition(
                                structure.text(),
                                structure.origin(),
                                structure.dimensions().stream()
                                        .filter(side -> frame.names().contains(side.name()))
                                        .toList())
                        .on(frame))
                .toList();
        return row -> {
            IntStream.Builder found = IntStream.builder();
            boolean settled = false;
            for (int code = 0; code < all.size() && !settled; code++) {
                if (fits.get(code).test(row)) {
                    found.add(code);
                    settled = frame.names().containsAll(all.get(code).names());
                }
            }
            return found.build().toArray();
        };
    }

    /** Each private household's structure, from its members as they are. */
    public Formula formula() {
        List<String> reads = Stream.concat(
                        Stream.of(HouseholdType.ATTRIBUTE.name()),
                        dimensions().stream().map(Dimension::name))
                .distinct()
                .toList();
        return new Formula(Unit.HOUSEHOLD, attribute(named.keySet()), Unit.HOUSEHOLD, reads, derived -> {
            IntUnaryOperator types = derived.reader(Unit.HOUSEHOLD, HouseholdType.ATTRIBUTE.name());
            IntUnaryOperator[] fits = named.values().stream()
                    .map(fit -> Table.cellsBy(fit.dimensions(), name -> derived.reader(Unit.HOUSEHOLD, name)))
                    .toArray(IntUnaryOperator[]::new);
            return home -> {
                int code = types.applyAsInt(home) == HouseholdType.INSTITUTIONAL.ordinal() ? fits.length : 0;
                while (code < fits.length && fits[code].applyAsInt(home) < 0) {
                    code++;
                }
                return code < fits.length ? code : Levels.NONE;
            };
        });
    }
}
