package townsfolk.lifecourse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Births, at rates scaled so that the potential mothers have all the children that the tables give to all women. */
final class Births implements Event {
    private final World world;

    Births(World world) {
        this.world = world;
    }

    @Override
    public void happen() {
        int[][] counts = world.census.mothersByClassAndChildren;
        int[] classes = new int[Person.CLASSES];
        Bias[] byChildren = new Bias[Person.CLASSES];
        for (int rank = 0; rank < Person.CLASSES; rank++) {
            classes[rank] = IntStream.of(counts[rank]).sum();
            byChildren[rank] = new Bias(world.parameters.prevChildFertBias(), counts[rank]);
        }
        Bias byClass = new Bias(world.parameters.fertilityBias(), classes);
        double most = byClass.highest()
                * Stream.of(byChildren).mapToDouble(Bias::highest).max().orElse(1);
        double[] rates = rates();
        List<Person> mothers = world.census
                .of(Group.POTENTIAL_MOTHERS)
                .draw(
                        age -> Chance.ofRate(rates[age] * most),
                        woman -> Chance.ofRate(rates[woman.age]
                                * byClass.at(woman.socialClass())
                                * byChildren[woman.socialClass()].at(
                                        Math.min(woman.children.size(), Census.MOST_CHILDREN))),
                        world.random);
        mothers.forEach(this::giveBirth);
    }

    /** Births per potential mother and year, by age. */
    private double[] rates() {
        Census census = world.census;
        VitalRates tables = world.model.rates();
        Rates crude = world.year() < tables.fertility().firstYear() ? tables.crudeBirthRate() : null;
        double[] rates = new double[Person.OLDEST + 1];
        double births = 0;
        for (int age = 0; age < rates.length; age++) {
            int mothers = census.of(Group.POTENTIAL_MOTHERS).count(age);
            if (mothers > 0 && tables.fertility().covers(age)) {
                double share = crude == null
                        ? mothers / (double) census.of(Group.WOMEN).count(age)
                        : 1;
                rates[age] = tables.fertility().at(age, world.year()) / share;
                births += rates[age] * mothers;
            }
        }
        if (crude != null && births > 0) {
            double level = crude.at(0, world.year()) * census.size() / births;
            Arrays.setAll(rates, age -> rates[age] * level);
        }
        return rates;
    }

    private void giveBirth(Person mother) {
        Person father = mother.partner;
        if (father == null || !world.mayBeParent(mother, world.now) || !world.mayBeParent(father, world.now)) {
            return;
        }
        world.history.births.add(new History.Birth(mother.age, mother.children.size(), mother.socialClass()));
        Person baby = world.add(world.random.nextBoolean(), world.now);
        baby.setParents(mother, father);
        baby.entrustTo(mother);
        world.housing.move(baby, mother.home());

        if (mother.career != null && mother.status == Status.WORKER) {
            mother.career.takeLeave(world.now, (int) Math.round(12 * world.parameters.maternityLeaveDuration()));
        }
    }
}
