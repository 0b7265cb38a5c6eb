package townsfolk.households.mending;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.Partition;

/**
 * Makes kin alike in a column by dealing its values out again, family by family. A value stays in its zone, among people
 * whom no table or rule tells apart, so no count of persons changes. It costs a few passes over everybody.
 */
public final class Dealing {
    /** The columns that a table or rule tells rows apart by. */
    public record Distinction(Unit unit, List<Dimension> sides) {}

    private static final int PASSES = 4;
    /** The rates are settled once a pass changes them for less than this part of all. */
    private static final double SETTLED = 0.002;

    private static final double FAR = 0.01;

    private final Population people;
    private final Derived derived;
    private final Derived known;
    private final Levels column;
    private final List<Distinction> distinctions;
    private final Origin origin;

    private Dealing(Mending mending, Population people, String name, List<Distinction> all, Origin origin) {
        this.people = people;
        this.origin = origin;
        derived = new Derived(people, mending.formulas());
        known = new Derived(mending.completed(people));
        column = people.persons().levels(name);
        distinctions = all;
    }

    /**
     * Deals one of the free columns of persons.
     *
     * @param likenesses tables whose subject says whether kin, or a household's members, are alike in it
     * @param others all other tables and rules
     */
    public static Population apply(
            Mending mending,
            Population given,
            String name,
            List<Target> likenesses,
            List<Distinction> others,
            StepContext context) {
        if (!Derived.isCoded(given.persons(), Role.ATTRIBUTE)) {
            // Without roles there are no families to go by, so all is left to mending.
            return given;
        }
        Origin origin = likenesses.get(0).table().origin();
        List<String> free = mending.free().getOrDefault(Unit.PERSON, List.of());
        return mending.change(given, people -> new Dealing(mending, people, name, others, origin)
                .run(free.subList(free.indexOf(name) + 1, free.size()), likenesses, context));
    }

    /**
     * Columns that were fitted later go along with the value, which keeps their even split. But their tables make the
     * strata finer, so if that puts the likeness out of reach, the value goes alone.
     */
    private void run(List<String> later, List<Target> targets, StepContext context) {
        UniformRandomProvider random = context.random().generator();
        // A deal moves no age or sex, so everybody keeps taking after the same person.
        int[] models = context.each(column.size(), derived.relatives()::model);
        IntUnaryOperator likeKin = Derived.sameAs(models, column);
        List<Likeness> tables = targets.stream()
                .sorted(Comparator.comparing(target -> target.unit() == Unit.PERSON))
                .flatMap(target -> usable(target).stream())
                .map(target -> new Likeness(
                        target,
                        target.unit() == Unit.PERSON
                                ? likeKin
                                : derived.reader(Unit.HOUSEHOLD, requireNonNull(target.subject())),
                        people,
                        derived,
                        context))
                .toList();
        if (adjust(tables) == 0) {
            return;
        }
        List<Levels> bundle = new ArrayList<>(List.of(column));
        later.stream().map(people.persons()::levels).filter(this::canGoAlong).forEach(bundle::add);
        Bonds bonds = new Bonds(derived.relatives(), people.householdOf(), models, random);
        Buckets residents = Buckets.of(people.persons().levels(people.zone()));
        List<int[]> zones = context.inParallel(
                residents.count(),
                zone -> ArraySampler.shuffle(context.random().child(zone).generator(), residents.rows(zone)));
        int threads = keepsHomesInOneZone() ? context.threads() : 1;
        Levels before = column.copy();
        Stock stock = new Stock(strata(bundle, before), before, origin);
        int[] donors;
        int pass = 0;
        boolean again;
        do {
            int[] groupOf = bonds.groups(tables, context);
            Buckets groups = new Buckets(groupOf, 2 * groupOf.length);
            donors = stock.deal(
                    groups,
                    groupOf,
                    zones,
                    new StepContext(
                            new RandomStreams(random.nextLong()), context.findings(), context.fraction(), threads));
            fill(column, before, donors);
            tables.forEach(Likeness::recount);
            again = bundle.size() > 1 && tables.stream().anyMatch(table -> table.outOfReach() > FAR);
            if (again) {
                bundle = List.of(column);
                stock = new Stock(strata(bundle, before), before, origin);
                pass = 0;
            }
        } while (again || (++pass < PASSES && adjust(tables) > SETTLED));
        for (Levels other : bundle.subList(1, bundle.size())) {
            fill(other, other.copy(), donors);
        }
    }

    /** Zones can be dealt at once only if no household spans two, as one from another tool may. */
    private boolean keepsHomesInOneZone() {
        Levels zones = people.persons().levels(people.zone());
        Levels ofHomes = people.households().levels(people.zone());
        for (int person = 0; person < zones.size(); person++) {
            if (zones.code(person) != ofHomes.code(people.householdOf()[person])) {
                return false;
            }
        }
        return true;
    }

    private static double adjust(List<Likeness> tables) {
        return tables.stream().mapToDouble(Likeness::adjust).sum();
    }

    private static void fill(Levels column, Levels from, int[] donors) {
        for (int person = 0; person < donors.length; person++) {
            column.set(person, from.code(donors[person]));
        }
    }

    /** The table summed over the columns that are not there yet, or that the deal changes; shares cannot be summed. */
    private Optional<Target> usable(Target target) {
        Table table = target.table();
        List<String> names = table.names().stream()
                .filter(name -> name.equals(target.subject())
                        || (known.has(target.unit(), name)
                                && !derived.sources(target.unit(), name).contains(column)))
                .toList();
        return table.shares() && !names.equals(table.names())
                ? Optional.empty()
                : Optional.of(new Target(target.unit(), table.margin(names), target.subject()));
    }

    private List<Dimension> present(Distinction table) {
        return table.sides.stream()
                .filter(side -> known.has(table.unit, side.name()))
                .toList();
    }

    /** Whether only tables of persons look at a column, and only at each person's own value. */
    private boolean canGoAlong(Levels other) {
        return !other.name().equals(people.traits().age())
                && !other.name().equals(people.traits().sex())
                && distinctions.stream().allMatch(table -> present(table).stream()
                        .filter(side -> derived.sources(table.unit, side.name()).contains(other))
                        .allMatch(
                                side -> table.unit == Unit.PERSON && side.name().equals(other.name())));
    }

    private Partition strata(List<Levels> bundle, Levels values) {
        Map<String, List<Dimension>> sides = new TreeMap<>();
        boolean[] pinned = new boolean[values.size()];
        for (Distinction table : distinctions) {
            List<Dimension> present = present(table);
            List<Dimension> fixed = present.stream()
                    .filter(side -> Collections.disjoint(derived.sources(table.unit, side.name()), bundle))
                    .toList();
            if (table.unit == Unit.PERSON && fixed.size() < present.size()) {
                fixed.forEach(side -> sides.computeIfAbsent(side.name(), name -> new ArrayList<>())
                        .add(side));
            }
            if (present.size() == table.sides.size()) {
                present.forEach(side -> pin(side.name(), pinned));
            }
        }
        Partition strata = new Partition(values.size());
        Levels zones = people.persons().levels(people.zone());
        strata.refine(zones.attribute().size(), zones::code, origin);
        sides.remove(people.zone());
        sides.forEach((name, all) -> {
            Dimension side = Dimension.finest(all);
            IntUnaryOperator codes = derived.reader(Unit.PERSON, name);
            strata.refine(side.size() + 1, person -> side.category(codes.applyAsInt(person)) + 1, origin);
        });
        strata.refine(
                values.attribute().size() + 2,
                person -> pinned[person] || values.code(person) < 0 ? values.code(person) + 2 : 0,
                origin);
        return strata;
    }

    /** Matching has met the tables of heads' and partners' values, so those keep theirs, and the others follow them. */
    private void pin(String side, boolean[] pinned) {
        boolean heads = side.endsWith(Derived.HEAD + column.name());
        if (heads || side.endsWith(Derived.PARTNER + column.name())) {
            IntStream.range(0, people.households().size())
                    .map(heads ? derived.relatives()::head : derived.relatives()::partner)
                    .filter(person -> person >= 0)
                    .forEach(person -> pinned[person] = true);
        }
    }
}
