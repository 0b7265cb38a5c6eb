package townsfolk.lifecourse;

import java.util.Arrays;
import townsfolk.lifecourse.rates.Chance;
import townsfolk.lifecourse.world.Census;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.History;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Roll;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/** Births, at rates scaled so that the potential mothers have all the children that the tables give to all women. */
final class Births {
    private final World world;
    private final int monthsOfLeave;
    private final double childlessShare;
    private final VitalRates tables;
    /** The relative fertility of each {@link Census#kindOfMother}. */
    private final double[] weights = new double[Person.CLASSES * (Census.MOST_CHILDREN + 1)];

    Births(World world, Parameters given, VitalRates tables) {
        this.world = world;
        monthsOfLeave = (int) Math.round(12 * given.maternityLeaveDuration());
        childlessShare = given.childlessShare();
        this.tables = tables;
        Arrays.setAll(weights, kind -> {
            int rank = kind / (Census.MOST_CHILDREN + 1);
            int children = kind % (Census.MOST_CHILDREN + 1);
            return Math.pow(given.fertilityBias(), rank)
                    * Math.pow(given.prevChildFertBias(), children)
                    * given.fertilityByChildren().get(children);
        });
    }

    void happen() {
        double heaviest = Arrays.stream(weights).max().orElseThrow();
        double[] rates = birthsByAge();
        for (int age = 0; age < rates.length; age++) {
            double total = 0;
            for (int kind = 0; kind < weights.length && rates[age] > 0; kind++) {
                total += weights[kind] * world.census.mothers[age][kind];
            }
            rates[age] = total == 0 ? 0 : rates[age] / total;
        }
        Roll women = world.census.of(Group.POTENTIAL_MOTHERS);
        women.draw(
                        age -> Chance.ofRate(rates[age] * heaviest),
                        woman -> Chance.ofRate(rates[woman.age] * weights[Census.kindOfMother(woman)]),
                        world.random)
                .forEach(this::giveBirth);
    }

    /** The births a year that women of each age should have. Before the table begins, the crude rate sets their sum. */
    private double[] birthsByAge() {
        RateTable fertility = tables.fertility();
        RateTable crude = world.year() < fertility.firstYear() ? tables.crudeBirthRate() : null;
        Roll women = world.census.of(crude == null ? Group.WOMEN : Group.POTENTIAL_MOTHERS);
        double[] births = new double[Person.OLDEST + 1];
        Arrays.setAll(births, age -> fertility.covers(age) ? fertility.at(age, world.year()) * women.count(age) : 0);
        if (crude != null) {
            double wanted = crude.at(0, world.year()) * world.census.size();
            double total = Arrays.stream(births).sum();
            Arrays.setAll(births, age -> total == 0 ? 0 : births[age] * wanted / total);
        }
        return births;
    }

    private void giveBirth(Person mother) {
        Person father = mother.partner;
        if (father == null || !world.mayBeParent(mother, world.now) || !world.mayBeParent(father, world.now)) {
            return;
        }
        world.history.births.add(new History.Birth(mother.age, mother.children.size(), mother.socialClass()));
        Person baby = world.add(world.random.nextBoolean(), world.now);
        baby.staysChildless = baby.female && world.happens(childlessShare);
        baby.setParents(mother, father);
        baby.entrustTo(mother);
        world.housing.move(baby, mother.home());

        if (mother.career != null && mother.status == Status.WORKER) {
            mother.career.takeLeave(world.now, monthsOfLeave);
        }
    }
}
