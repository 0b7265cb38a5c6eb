package townsfolk.cli.recipe.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.places.homes.BuildingRules;
import townsfolk.places.homes.WeightedPoints;

/** What the areas of a level weigh when counts are split over them. */
public record WeightSpec(
        @Setting(value = "A table of this level or a finer one, such as dwellings or enterprises.", shorthand = true)
                @Nullable
                Word table,
        @Setting("The persons who match, as in {age: 18+}, counted when the table is used.") @Nullable
                Map<String, List<Word>> persons,
        @Setting("The dwellings of these buildings.") @Nullable BuildingRules buildings,
        @Setting("The weights of these points or grid squares.") WeightedPoints.@Nullable Settings points,
        Origin origin) {
    public WeightSpec {
        if (Stream.of(table, persons, buildings, points)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new IllegalArgumentException("a weight takes one of table, persons, buildings and points.");
        }
    }
}
