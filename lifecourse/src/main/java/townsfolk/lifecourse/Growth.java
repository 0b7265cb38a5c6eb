package townsfolk.lifecourse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.lifecourse.world.Kinship;
import townsfolk.lifecourse.world.Snapshot;
import townsfolk.lifecourse.world.World;

/**
 * The step that creates a population by growing it. The last year is the result; each earlier one is kept as lists
 * that make a population folder of their own.
 *
 * @param years in rising order
 */
public record Growth(Model model, List<Integer> years) implements Step {
    /** The name of the list that holds the yearly series. */
    public static final String SERIES = "years";

    public static final Attribute AGE = Snapshot.AGE;
    public static final Attribute SEX = Snapshot.SEX;

    /** A projection is doubted if life expectancy passes this age, or gains more than so many years a year. */
    private static final double LONGEST_LIFE = 100;

    private static final double FASTEST_GAIN = 0.3;

    @Override
    public Population apply(Population nobody, StepContext context) {
        int last = years.get(years.size() - 1);
        int persons = (int) Math.max(1, Math.round(model.persons() * context.fraction()));
        Simulation simulation = new Simulation(model.startingWith(persons).through(last), context.random());
        Map<String, Frame> lists = new LinkedHashMap<>();
        for (int year : years.subList(0, years.size() - 1)) {
            Population earlier = simulation.runThrough(year).population();
            lists.put(year + "/persons", earlier.withIds(Unit.PERSON));
            lists.put(year + "/households", earlier.withIds(Unit.HOUSEHOLD));
        }
        Population people = simulation.runThrough(last).population();
        World world = simulation.world;
        lists.put("kinship", Kinship.edges(world));
        lists.put("deceased", Kinship.deceased(world));
        lists.put(SERIES, world.history.series());
        for (Map.Entry<String, Frame> list : lists.entrySet()) {
            people = people.withList(list.getKey(), list.getValue());
        }
        tell(world, people, context.findings());
        return people;
    }

    private void tell(World world, Population people, Findings findings) {
        if (people.persons().size() == 0) {
            findings.warn("The population died out before the end of " + world.year()
                    + ". Start with more persons, or check the rates.");
        }
        if (!world.orphans.isEmpty()) {
            findings.warn(world.orphans.size() + " children have no guardian, because no adult is alive.");
        }
        VitalRates rates = model.rates();
        RateTable fertility = rates.fertility();
        if (fertility.lastYear() < world.year()) {
            findings.note(String.format(
                    Locale.ROOT,
                    "Fertility after %d stays as in that year, at %.2f children a woman.",
                    fertility.lastYear(),
                    fertility.total(world.year())));
        }
        tellProjection("Male", rates.maleMortality(), world.year(), findings);
        tellProjection("Female", rates.femaleMortality(), world.year(), findings);
    }

    private static void tellProjection(String sex, RateTable rates, int year, Findings findings) {
        int known = rates.lastYear();
        if (known >= year) {
            return;
        }
        double before = rates.lifeExpectancy(known);
        double after = rates.through(year).lifeExpectancy(year);
        String text = String.format(
                Locale.ROOT,
                "%s mortality after %d is projected by Lee-Carter: life expectancy goes from %.1f to %.1f by %d.",
                sex,
                known,
                before,
                after,
                year);
        if (after - before > 1 && (after > LONGEST_LIFE || after - before > FASTEST_GAIN * (year - known))) {
            findings.warn(text + " That is hard to believe. Give the table more years, past or projected.");
        } else {
            findings.note(text);
        }
    }
}
