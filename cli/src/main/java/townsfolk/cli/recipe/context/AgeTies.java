package townsfolk.cli.recipe.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.imitation.Kept;

/** Works out in what two people must agree if they are to exchange their ages and leave every table and rule as it is. */
public final class AgeTies {
    private AgeTies() {}

    /**
     * The ties among the columns that people have. A table by zone ties them to its bands of age, so that they can
     * change zones; any other table ties them to its other dimensions. Empty if the ages are known by zone.
     */
    public static Optional<List<Dimension>> of(Planning plan, Population people) {
        String age = people.traits().age();
        List<Dimension> ties = new ArrayList<>();
        plan.kept().stream()
                .filter(kept -> kept.unit() == Unit.PERSON)
                .map(Kept::sides)
                .filter(sides -> sides.stream().anyMatch(side -> side.name().equals(age)))
                .forEach(sides -> {
                    boolean byZone = Table.isBySingle(sides, people.zone());
                    sides.stream()
                            .filter(side -> side.name().equals(age) == byZone)
                            .filter(side -> people.persons().names().contains(side.name()))
                            .forEach(ties::add);
                });
        return Optional.of(ties).filter(all -> !Table.isBySingle(all, age));
    }
}
