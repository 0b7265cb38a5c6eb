package townsfolk.cli.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/**
 * A population as it is to be exported.
 *
 * @param people the population itself, for its ids, households and positions
 * @param frames the columns to write for persons and, if there are any, for households
 * @param crs the EPSG code of x and y, or empty if it is unknown
 */
public record Dataset(Population people, Map<Unit, Frame> frames, String crs) {
    /** The zone is a code, even where it is all digits. */
    ValueType type(Column column) {
        return column.name().equals(people.zone()) ? ValueType.TEXT : ValueType.of(column);
    }

    static Optional<List<Column>> position(Frame frame, String east, String north) {
        return frame.find(east)
                .flatMap(first -> frame.find(north).map(second -> List.of(first, second)))
                .filter(pair -> pair.stream().allMatch(ValueType::isNumeric));
    }

    /** Two coordinates of each row: its own, or for a person those of the household. */
    Optional<List<Column>> position(Unit unit, String east, String north) {
        Optional<List<Column>> own = position(people.frame(unit), east, north);
        return own.isPresent() || unit == Unit.HOUSEHOLD
                ? own
                : position(Unit.HOUSEHOLD, east, north).map(pair -> pair.stream()
                        .map(column -> column.select(people.householdOf()))
                        .toList());
    }
}
