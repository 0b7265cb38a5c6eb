package townsfolk.cli.recipe.tables;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;

/** What a recipe says about an attribute. */
public record AttributeSpec(
        @Setting(
                        value =
                                "The levels, each with the labels that files use for it; or, with `of`, the levels that it groups.",
                        shorthand = true)
                Map<String, List<String>> levels,
        @Setting("Makes the levels the whole numbers of a range, such as 0-105.") @Nullable Word range,
        @Setting("Makes this a grouping of another attribute.") @Nullable Word of,
        @Setting("More labels in files, under the level, band or a|b that they mean. A series is 1..99: 10100..19900.")
                Map<String, List<String>> labels,
        @Setting("Labels whose rows are left out of every table.") List<String> ignore,
        Origin origin) {
    public AttributeSpec {
        if (range != null && (of != null || !levels.isEmpty())) {
            throw new IllegalArgumentException("an attribute takes either range or levels.");
        }
    }
}
