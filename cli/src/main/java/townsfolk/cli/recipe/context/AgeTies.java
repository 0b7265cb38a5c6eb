package townsfolk.cli.recipe.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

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
        Stream<List<Dimension>> tables = plan.claims().values().stream()
                .filter(claim -> claim.standing() != Claim.Standing.HELD_OUT
                        && claim.target().unit() == Unit.PERSON)
                .map(claim -> claim.target().table().dimensions());
        Stream<List<Dimension>> rules = plan.rules().stream()
                .filter(rule -> rule.getKey() == Unit.PERSON)
                .map(rule -> rule.getValue().dimensions());
        Stream.concat(tables, rules)
                .filter(sides -> sides.stream().anyMatch(side -> side.name().equals(age)))
                .forEach(sides -> {
                    boolean byZone =
                            sides.stream().anyMatch(side -> side.name().equals(people.zone()) && side.isSingleLevels());
                    sides.stream()
                            .filter(side -> side.name().equals(age) == byZone)
                            .filter(side -> people.persons().names().contains(side.name()))
                            .forEach(ties::add);
                });
        return Optional.of(ties)
                .filter(all -> all.stream().noneMatch(side -> side.name().equals(age) && side.isSingleLevels()));
    }
}
