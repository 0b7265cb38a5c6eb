package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;

/** The living as an ordinary population. */
public final class Snapshot {
    public static final Attribute AGE = Attribute.range(Traits.DEFAULT.age(), 0, Person.OLDEST);
    public static final Attribute SEX = Attribute.of(Traits.DEFAULT.sex(), List.of("male", Traits.DEFAULT.female()));
    static final Attribute CLASS = Attribute.range("class", 0, Person.CLASSES - 1);

    private static final String TOWN = "town";
    private static final Attribute STATUS = Columns.attribute("status", Status.values());
    private static final Attribute OUT_OF_TOWN = Attribute.of("out_of_town", List.of("no", "yes"));
    private static final Attribute CARE_NEED = Attribute.range("care_need", 0, Person.CARE_LEVELS - 1);
    private static final Attribute DECILE = Attribute.range("income_decile", 1, 10);
    private static final Attribute BORN = Attribute.range("children_born", 0, 20);
    private static final Attribute DEPENDENTS = Attribute.range("dependent_children", 0, 20);

    private final Attribute towns;
    private final ToDoubleFunction<Person> incomeOf;
    private final List<Person> living;

    public Snapshot(World world, ToDoubleFunction<Person> incomeOf) {
        this.incomeOf = incomeOf;
        towns = Attribute.of(
                TOWN, world.housing.towns.stream().map(HousingStock.Cell::name).toList());
        living = world.living();
    }

    public Population population() {
        Map<House, Integer> rows = new HashMap<>();
        List<Nucleus> families = new ArrayList<>();
        int[] homes = new int[living.size()];
        Levels roles = new Levels(Role.ATTRIBUTE, living.size());
        for (int row = 0; row < homes.length; row++) {
            Person person = living.get(row);
            homes[row] = rows.computeIfAbsent(person.home(), house -> families.size());
            if (homes[row] == families.size()) {
                families.add(Nucleus.of(person.home()));
            }
            roles.set(row, families.get(homes[row]).role(person).ordinal());
        }
        Levels types = Columns.levels(
                HouseholdType.ATTRIBUTE, families, family -> family.type().ordinal());
        Levels dependents = Columns.levels(
                DEPENDENTS, families, family -> Math.min(family.dependentChildren(), DEPENDENTS.size() - 1));
        return Population.of(TOWN, Traits.DEFAULT, persons())
                .housed(homes, roles, types)
                .with(Unit.HOUSEHOLD, dependents);
    }

    private Frame persons() {
        Numbers income = Columns.numbers("income", 2, living, incomeOf);
        return Frame.of(
                Columns.ids(Population.PERSON_ID, living, person -> person),
                Columns.levels(towns, living, person -> person.home().town),
                Columns.levels(AGE, living, person -> person.age),
                Columns.levels(SEX, living, person -> person.female ? 1 : 0),
                Columns.ids(Population.MOTHER_ID, living, person -> person.mother),
                Columns.ids(Population.FATHER_ID, living, person -> person.father),
                Columns.ids("partner_id", living, person -> person.partner),
                Columns.levels(CLASS, living, Person::socialClass),
                Columns.levels(STATUS, living, person -> person.status.ordinal()),
                Columns.levels(OUT_OF_TOWN, living, person -> person.outOfTown ? 1 : 0),
                income,
                deciles(income),
                Columns.levels(CARE_NEED, living, person -> person.careNeed),
                Columns.levels(BORN, living, person -> Math.min(person.children.size(), BORN.size() - 1)));
    }

    /** Tenths of those who have left education, by income. */
    private Levels deciles(Numbers income) {
        List<Integer> ranked = IntStream.range(0, living.size())
                .filter(row -> living.get(row).hasLeftEducation())
                .boxed()
                .sorted(Comparator.comparingDouble(income::value))
                .toList();
        Levels deciles = new Levels(DECILE, living.size());
        for (int rank = 0; rank < ranked.size(); rank++) {
            deciles.set(ranked.get(rank), (int) ((long) rank * DECILE.size() / ranked.size()));
        }
        return deciles;
    }
}
