package townsfolk.lifecourse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Plausibility;
import townsfolk.core.step.RandomStreams;
import townsfolk.lifecourse.world.House;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.World;

/** A made-up country whose rates never change, and small scenes in it. */
public final class MadeUp {
    public static final int START = 2000;

    static final double FERTILITY = 0.11;

    private MadeUp() {}

    public static Model model(int persons, Map<String, Double> changes) {
        double[] ages = IntStream.range(0, 80).mapToDouble(age -> 1).toArray();
        RateTable fertility = constant(
                20, IntStream.range(20, 40).mapToDouble(age -> FERTILITY).toArray());
        RateTable mortality = constant(
                0, IntStream.range(0, 100).mapToDouble(MadeUp::mortality).toArray());
        List<Town> towns = List.of(new Town("west", 0, 0, 3), new Town("middle", 0, 1, 1), new Town("east", 0, 8, 1));
        NamedParameters parameters = new NamedParameters(Parameters.DEFAULT);
        changes.forEach((name, value) -> parameters.set(name, value, new Origin("test", 0)));
        return new Model(
                persons,
                START,
                new StartingAges(ages, ages),
                new TownMap(towns, 1, 9),
                new VitalRates(fertility, mortality, mortality, null, null, null),
                parameters.parameters(),
                Plausibility.DEFAULT);
    }

    static double mortality(int age) {
        return 0.0002 * Math.exp(age / 13.0);
    }

    static RateTable constant(int firstAge, double... byAge) {
        return new RateTable(
                firstAge,
                START,
                Arrays.stream(byAge).mapToObj(rate -> new double[] {rate}).toArray(double[][]::new));
    }

    /** A world and the parameters that hold in it. */
    record Scene(World world, Parameters given) {}

    /** A world with houses and nobody in them. */
    static Scene empty(Map<String, Double> changes) {
        Model model = model(100, changes);
        return new Scene(model.emptyWorld(new RandomStreams(1)), model.parameters());
    }

    /** Someone who lives alone in a town, and works unless a minor. Add the oldest first. */
    static Person resident(Scene scene, boolean female, int age, int town) {
        World world = scene.world;
        Person person = world.add(female, world.now - 12 * age);
        world.housing.move(person, new House(town));
        if (age >= 18) {
            new WorkingLife(world, scene.given).begin(person);
        }
        return person;
    }

    static Person child(Scene scene, int age, Person mother, @Nullable Person father, Person guardian) {
        Person child = resident(scene, true, age, 0);
        child.setParents(mother, father);
        child.entrustTo(guardian);
        scene.world.housing.move(child, guardian.home());
        return child;
    }
}
