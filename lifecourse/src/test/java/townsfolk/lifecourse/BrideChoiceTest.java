package townsfolk.lifecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static townsfolk.lifecourse.MadeUp.resident;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import townsfolk.lifecourse.MadeUp.Scene;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

class BrideChoiceTest {
    private static final int DRAWS = 60_000;

    @Test
    void bridesAreDrawnInProportionToTheProductOfFiveWeights() {
        Scene scene = MadeUp.empty(Map.of("beta_geo_exp", 2.0));
        World world = scene.world();
        Person mother = resident(scene, true, 90, 0);
        Person man = resident(scene, false, 30, 0);
        man.ownClass = 2;
        man.setParents(mother, null);
        Map<Person, Double> weights = new LinkedHashMap<>();
        weights.put(bride(scene, 30, 0, 2), Math.exp(-0.3 * 4));
        weights.put(bride(scene, 28, 0, 2), 1.0);
        weights.put(bride(scene, 28, 2, 2), Math.exp(-2 * 8 / 10.0));
        weights.put(bride(scene, 28, 0, 4), Math.exp(-2 * 2 / 4.0));
        weights.put(bride(scene, 28, 0, 0), Math.exp(-2 * 0.5 * 2 / 4));
        Person student = bride(scene, 28, 0, 0);
        student.status = Status.STUDENT;
        student.parentalClass = 2;
        weights.put(student, 0.5);
        Person withChild = bride(scene, 28, 0, 2);
        weights.put(withChild, Math.exp(-0.5));
        Person sister = bride(scene, 28, 0, 2);
        sister.setParents(mother, null);
        Person housemate = bride(scene, 28, 0, 2);
        world.housing.move(housemate, man.home());
        weights.put(bride(scene, 25, 0, 2), Math.exp(-0.1 * 9));
        MadeUp.child(scene, 3, withChild, null, withChild);
        world.census.update(world);

        BrideChoice choice = new BrideChoice(world, scene.given());
        Map<Person, Long> drawn = Stream.generate(() -> choice.choose(man).orElseThrow())
                .limit(DRAWS)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));

        assertThat(drawn).containsOnlyKeys(weights.keySet());
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        weights.forEach((woman, weight) ->
                assertThat(drawn.get(woman) / (double) DRAWS).isCloseTo(weight / total, within(0.006)));
    }

    @Test
    void theOnlyWomanIsChosenHoweverSmallHerWeight() {
        Scene scene = MadeUp.empty(Map.of("beta_geo_exp", 100.0));
        World world = scene.world();
        Person man = resident(scene, false, 30, 0);
        Person woman = resident(scene, true, 28, 2);
        world.census.update(world);
        assertThat(new BrideChoice(world, scene.given()).choose(man)).contains(woman);
    }

    private static Person bride(Scene scene, int age, int town, int rank) {
        Person woman = resident(scene, true, age, town);
        woman.ownClass = rank;
        return woman;
    }
}
