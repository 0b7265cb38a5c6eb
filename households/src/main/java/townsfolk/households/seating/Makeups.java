package townsfolk.households.seating;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Dimension;

/**
 * Lists the make-ups that a recipe can build, with as many families and age classes as its tables tell apart.
 *
 * @param named every dimension of the tables and rules that count by make-up or by role
 * @param generations whether a make-up's children are minors
 */
public record Makeups(
        Attribute age, Attribute sex, int female, List<Dimension> named, Structures structures, boolean generations) {
    private static final int MOST_LODGING_CHILDREN = 3;

    /** The catalogue up to these bounds, so that an open class such as 3+ children is a range to fill. */
    public Catalogue upTo(int mostChildren, int largest, int mostFamilies) {
        List<HouseholdKind> kinds = HouseholdKind.all(mostChildren, largest);
        List<Makeup> all = new ArrayList<>(kinds.stream().map(Makeup::of).toList());
        List<HouseholdKind> lodgers = kinds.stream()
                .filter(kind -> kind.leaders().get(0).isParent() && kind.couple() <= 0)
                .filter(kind -> kind.others() == 0 && kind.children() <= MOST_LODGING_CHILDREN)
                .toList();
        for (int next = 0; next < all.size(); next++) {
            Makeup host = all.get(next);
            int families = host.families().size();
            // Further families come in the order of the list, so that no set of them is there twice.
            int from = families == 1 ? 0 : lodgers.indexOf(host.families().get(families - 1));
            if (families < mostFamilies && host.berths().get(0).seat().isParent()) {
                lodgers.subList(from, lodgers.size()).stream()
                        .map(host::with)
                        .filter(home -> home.size() <= largest && home.usualShare() > HouseholdKind.RAREST)
                        .forEach(all::add);
            }
        }
        return labelled(toldApart(generations ? withGrownChildren(all) : all));
    }

    /** Adds the families whose children are all adults, for the structures that only they can fill. */
    private List<Makeup> withGrownChildren(List<Makeup> plain) {
        List<Makeup> grown = plain.stream()
                .filter(makeup -> makeup.children() == 1)
                .map(makeup -> makeup.with(berth -> berth.seat() == Seat.CHILD ? Berth.of(Seat.GROWN_CHILD) : berth))
                .toList();
        BitSet filled = new BitSet();
        IntFunction<int[]> ofPlain = structures.possible(columns(plain, List.of()));
        IntStream.range(0, plain.size())
                .forEach(row -> IntStream.of(ofPlain.apply(row)).forEach(filled::set));
        IntFunction<int[]> ofGrown = structures.possible(columns(grown, List.of()));
        return Stream.concat(
                        plain.stream(),
                        IntStream.range(0, grown.size())
                                .filter(row -> IntStream.of(ofGrown.apply(row)).anyMatch(code -> !filled.get(code)))
                                .mapToObj(grown::get))
                .toList();
    }

    private List<Makeup> toldApart(List<Makeup> plain) {
        Stream<Makeup> parts = plain.stream();
        for (AgeClasses classes : ageClasses()) {
            parts = parts.flatMap(classes::split);
        }
        return named.stream().anyMatch(MemberColumns::tellsPrivateTypes)
                ? parts.map(makeup -> makeup.with(berth -> berth.in(makeup.type())))
                        .toList()
                : parts.toList();
    }

    private List<AgeClasses> ageClasses() {
        return Stream.concat(named.stream(), structures.dimensions().stream())
                .filter(side -> MemberColumns.isAgeOfMember(side.name(), age.name()))
                .collect(Collectors.groupingBy(Dimension::name, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(AgeClasses::of)
                .toList();
    }

    /** A make-up is listed once for each structure that it may be, and so not at all if it fits none. */
    private Catalogue labelled(List<Makeup> makeups) {
        Frame columns = columns(makeups, ageClasses());
        IntFunction<int[]> possible =
                structures.named().isEmpty() ? row -> new int[] {Levels.NONE} : structures.possible(columns);
        int[] rows = IntStream.range(0, makeups.size())
                .flatMap(row -> IntStream.of(possible.apply(row)).map(code -> row))
                .toArray();
        int[] codes = IntStream.range(0, makeups.size())
                .flatMap(row -> IntStream.of(possible.apply(row)))
                .toArray();
        Levels labels = Levels.of(Structures.attribute(structures.named().keySet()), rows.length, row -> codes[row]);
        return new Catalogue(
                IntStream.of(rows).mapToObj(makeups::get).toList(),
                columns.select(rows).with(labels));
    }

    private Frame columns(List<Makeup> makeups, List<AgeClasses> classes) {
        int count = makeups.size();
        List<int[]> codes = makeups.stream().map(Makeup::codes).toList();
        List<Column> all = new ArrayList<>();
        for (Attribute attribute : Makeup.attributes()) {
            int place = all.size();
            all.add(Levels.of(attribute, count, row -> codes.get(row)[place]));
        }
        Map<Seat, Integer> sexOf =
                Map.of(Seat.LONE_MOTHER, female, Seat.LONE_FATHER, female == 0 ? Math.min(1, sex.size() - 1) : 0);
        all.add(Levels.of(
                sex.named(Derived.HEAD + sex.name()),
                count,
                row -> sexOf.getOrDefault(makeups.get(row).berths().get(0).seat(), Levels.NONE)));
        for (AgeClasses member : classes) {
            all.add(Levels.of(age.named(member.whose().column(age.name())), count, row -> {
                Integer years = makeups.get(row).ages().get(member.whose());
                return years == null ? Levels.NONE : Derived.code(age, years);
            }));
        }
        return new Frame(count, all);
    }
}
