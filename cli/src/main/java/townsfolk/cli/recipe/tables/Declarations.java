package townsfolk.cli.recipe.tables;

import java.util.List;
import java.util.Map;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Traits;

/** What a recipe declares besides its steps, which is all that tables and steps may know of it. */
public interface Declarations {
    Map<String, AttributeSpec> attributes();

    Map<String, TableSpec> tables();

    List<TableSpec> geography();

    Map<String, ShapesSpec> shapes();

    Word crs();

    boolean together();

    Traits traits();

    Plausibility plausibility();

    Origin origin();
}
