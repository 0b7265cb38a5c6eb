package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import townsfolk.core.read.labels.Units;

/** Chooses the finest levels of a dimension that count everyone once, and asks where the file does not show which. */
final class LevelChoice {
    /** Parts may exceed their total by this much before they are taken to overlap. */
    private static final double EXCESS = 1.02;

    /** A level that holds this much more than all others is likely to hold them. */
    private static final double TOWERING = 5;

    private final Facet facet;
    private final LevelFigures profiles;
    private final Filters filters;
    private final boolean areas;
    private final boolean mayBeCopies;
    private final Quantities measures;
    private final BitSet kept;
    /** A range or a sex is no sum of others, whatever its figures. */
    private final BitSet plainParts;
    /** A level that stands for everyone, or -1. */
    private int whole = -1;

    private boolean asked;

    LevelChoice(Facet facet, List<Facet> all, Filters filters) {
        this.facet = facet;
        this.filters = filters;
        profiles = new LevelFigures(
                facet,
                all.stream().filter(other -> !other.keys().equals(facet.keys())).toList());
        areas = all.get(0).keys().equals(facet.keys())
                && facet.mayBeAreas()
                && facet.key().place() != LabelColumn.Place.HEADING;
        mayBeCopies = !areas || all.stream().filter(Facet::mayBeAreas).count() > 1;
        measures = new Quantities(facet);
        kept = facet.levels(level -> true);
        Set<String> ranges = facet.key().bands().keySet();
        boolean sexes = facet.names().stream().anyMatch(LabelColumn::isSexes);
        plainParts = facet.levels(level -> ranges.contains(facet.label(level, facet.key()))
                || (sexes && facet.isNamed(level, LabelColumn::isSex)));
    }

    /** The levels that stay. The filters are told of the others. */
    BitSet choose() {
        NamedSums named = new NamedSums(facet);
        BitSet totals = named.totals();
        if (totals.cardinality() == facet.size()) {
            chooseAmongTotals();
            return kept;
        }
        kept.andNot(named.evident());
        drop(totals, "totals");
        drop(named.parents(), "sums that the file declares");
        BitSet blank = facet.levels(level ->
                facet.keys().stream().anyMatch(key -> facet.label(level, key).isEmpty()));
        drop(blank, "unlabelled");
        BitSet wide = named.overlappingRanges(kept);
        BitSet narrow = (BitSet) kept.clone();
        narrow.andNot(wide);
        if (facet.key().place() == LabelColumn.Place.PATH && named.areMadeUp(wide, narrow)) {
            kept.andNot(wide);
        }
        BitSet alone = facet.levels(level ->
                wide.get(level) && kept.get(level) && profiles.standsAlone(level, named.within(level, narrow)));
        if (!alone.isEmpty() && named.areMadeUp(alone, narrow)) {
            kept.andNot(alone);
            filters.remark(
                    Filters.quoted(facet, alone)
                            + " lacks some or all of its parts in some rows. A run divides the remainder among them, and so counts more people than this.");
        }
        drop(wide, "ranges that overlap others");
        totals.or(blank);
        double most = profiles.size(largest(filled()));
        // Where the largest areas each have a total, those stand for everyone together.
        boolean together = totals.cardinality() > 1
                && Math.abs(profiles.size(totals.stream().toArray()) / profiles.size(filled()) - 1) < EXCESS - 1;
        whole = totals.stream()
                .filter(level -> profiles.size(level) > 0 && EXCESS * profiles.size(level) >= most)
                .boxed()
                .max(Comparator.comparingDouble(profiles::size))
                .orElse(-1);
        if (filled().length > 1 && !together && !(whole >= 0 && adds(whole, filled()))) {
            drop(new CodeTree(facet, profiles).surplus(filled()), "areas that hold others, or lie in one");
            byFigures();
        }
        if (whole >= 0 && !together && !asked) {
            compare();
        } else if (whole < 0 && !together && !asked && filled().length > 1) {
            new Overlaps(facet, profiles, filled()).find(mayBeCopies).ifPresent(this::ask);
        }
        return kept;
    }

    /** The same people may be given as the total of several classifications. */
    private void chooseAmongTotals() {
        if (kept.stream().allMatch(level -> adds(0, new int[] {level}))) {
            keep(new int[] {0}, "the same total again");
        } else if (!keepPeople()) {
            ask("All of " + Filters.quoted(facet, kept) + " are totals.");
        }
    }

    private void byFigures() {
        int[] before = filled();
        int largest = largest(before);
        Nesting.Tree tree = new Nesting(profiles, before).sums();
        boolean ranges = !facet.key().bands().isEmpty();
        BitSet sums = facet.levels(level -> tree.sums().get(level) && !isPlainPart(level));
        BitSet leaves = Nesting.set(before);
        leaves.andNot(sums);
        int[] parts = leaves.stream().toArray();
        if (whole < 0 && !isPlainPart(largest) && isWhole(largest, before, parts, tree)) {
            whole = largest;
            parts = IntStream.of(parts).filter(level -> level != largest).toArray();
            sums.set(largest);
        }
        boolean complete = whole >= 0 && adds(whole, parts);
        int fewest = complete ? parts.length : 0;
        Optional<int[]> finest = finest(before, parts).filter(set -> set.length >= fewest);
        if (complete && finest.isEmpty()) {
            drop(sums, "sums of others");
            return;
        }
        if (finest.isPresent()) {
            keep(
                    IntStream.concat(IntStream.of(finest.get()), kept.stream().filter(profiles::isSlight))
                            .toArray(),
                    "sums of others, or counted among them");
            return;
        }
        boolean unrelated = measures.areUnrelated() || (whole < 0 && facet.isNamed(largest, Units::isPeople));
        if (unrelated && !ranges && !IntStream.of(before).allMatch(this::isPlainPart)) {
            if (!keepPeople()) {
                ask("Nothing shows that " + Filters.quoted(facet, kept) + " are parts of one whole.");
            }
            return;
        }
        if (whole < 0 && !sums.isEmpty() && tree.mayBeChance(before.length)) {
            ask(Filters.quoted(facet, sums) + " may be the sum of others.");
            return;
        }
        drop(sums, "sums of others");
        if (whole < 0) {
            doubt(tree, largest, parts).ifPresent(this::ask);
        }
    }

    /** Some areas of a whole are a selection that was meant. Any other shortfall is people that the levels miss. */
    private void compare() {
        int[] parts = filled();
        int largest = largest(parts);
        int[] rest = IntStream.of(parts).filter(level -> level != largest).toArray();
        double lacking = profiles.size(whole) - profiles.size(parts);
        double share = 1 - lacking / profiles.size(whole);
        String made = String.format(
                Locale.ROOT,
                "The levels of %s make about %.1f%% of \"%s\".",
                facet.key().name(),
                100 * share,
                facet.describe(whole));
        boolean noise = Math.abs(lacking) <= profiles.noise(parts.length) && Math.abs(share - 1) < 0.05;
        if (!noise && (share > EXCESS || (share < 0.995 && (share > 0.9 || !areas)))) {
            ask(made);
        } else if (rest.length > 1 && profiles.evidence(new int[] {largest}, rest) >= 2.5 * Nesting.SURE) {
            // A spreadsheet's sum may have taken in a total that was there already.
            ask("\"" + facet.describe(largest) + "\" is the sum of the others too.");
        } else if (Math.abs(share - 1) > 0.005) {
            filters.remark(made);
        }
    }

    /** Whether the largest level stands for everyone: it is all the others, or they are several breakdowns of it. */
    private boolean isWhole(int largest, int[] levels, int[] leaves, Nesting.Tree tree) {
        int[] rest = IntStream.of(levels).filter(level -> level != largest).toArray();
        int[] restOfLeaves =
                IntStream.of(leaves).filter(level -> level != largest).toArray();
        int[] sum = {largest};
        List<int[]> runs = new Nesting(profiles, rest).runs(sum);
        // Where sums account for every level, a second run is chance. And totals seldom stand in the middle.
        long breakdowns = runs.stream().filter(run -> run.length > 1).count();
        boolean atAnEnd = largest == levels[0] || largest == levels[levels.length - 1];
        double sure = Nesting.SURE + (atAnEnd ? 0 : 2);
        return (rest.length > 1 && profiles.evidence(sum, rest) >= sure)
                || (restOfLeaves.length > 1 && profiles.evidence(sum, restOfLeaves) >= sure)
                || (atAnEnd && !tree.isWhole() && breakdowns > 1)
                || (facet.isNamed(largest, Units::isPeople)
                        && (!runs.isEmpty() || (rest.length > 1 && adds(largest, rest))));
    }

    /** The largest set of levels that adds up to the whole, or to another set: one kind of area, or a run of neighbours. */
    private Optional<int[]> finest(int[] levels, int[] leaves) {
        List<int[]> found = new ArrayList<>();
        int[] all = kept.stream().toArray();
        for (List<int[]> kinds : new LevelKinds(facet, profiles).of(all, whole < 0)) {
            List<int[]> wholes = whole >= 0 ? List.of(new int[] {whole}) : kinds;
            double most = kinds.stream().mapToDouble(profiles::size).max().orElse(0);
            kinds.stream()
                    .filter(kind -> kind.length > 1 && (whole >= 0 || EXCESS * profiles.size(kind) >= most))
                    .filter(kind -> wholes.stream()
                            .anyMatch(sum ->
                                    sum.length < kind.length && profiles.evidence(sum, kind) >= Nesting.SURE + 2))
                    .forEach(found::add);
        }
        if (whole >= 0) {
            found.addAll(new Nesting(profiles, leaves).runs(new int[] {whole}));
            found.addAll(new Nesting(profiles, levels).runs(new int[] {whole}));
        }
        return found.stream().filter(set -> set.length > 1).max(Comparator.comparingInt(set -> set.length));
    }

    /** Why the levels that are left may still overlap. */
    private Optional<String> doubt(Nesting.Tree tree, int largest, int[] parts) {
        String name = "\"" + facet.describe(largest) + "\" ";
        if (tree.sums().get(largest) && !kept.get(largest)) {
            // Among several regions the largest is just one, unless it stands where a total would.
            long regions = tree.tops().stream().filter(tree.sums()::get).count();
            boolean atAnEnd = largest < parts[0] || largest > parts[parts.length - 1];
            return tree.isWhole() || (regions > 2 && !atAnEnd)
                    ? Optional.empty()
                    : Optional.of(name + "is the sum of some levels, and may hold the others too.");
        }
        if (!isPlainPart(largest) && standsOut(largest, parts)) {
            return Optional.of(name + "may be the total of the others.");
        }
        return new Nesting(profiles, parts)
                .suspects()
                .filter(levels -> levels.stream().noneMatch(this::isPlainPart))
                .map(levels -> Filters.quoted(facet, levels) + " may be sums of others.")
                .or(() -> twins(parts));
    }

    private boolean standsOut(int largest, int[] levels) {
        int[] rest = IntStream.of(levels).filter(level -> level != largest).toArray();
        double size = profiles.size(largest);
        double others = profiles.size(rest);
        boolean atAnEnd = largest == levels[0] || largest == levels[levels.length - 1];
        double multiple = Math.rint(others / size);
        boolean near = multiple == 1
                ? Math.abs(others - size) <= (atAnEnd ? 0.03 : 0.005) * size
                : multiple > 1
                        && multiple <= 4
                        && size > 1000 * profiles.step()
                        && Math.abs(others - multiple * size) <= 2e-4 * size;
        boolean apart = rest.length < 4
                ? size >= TOWERING * others
                : size >= 4 * profiles.size(largest(rest)) && size >= others / 2;
        return (near && rest.length > 1) || (areas && apart && (atAnEnd || hasOddCode(largest, rest)));
    }

    private boolean hasOddCode(int level, int[] others) {
        return facet.names().stream()
                .filter(LabelColumn::isCodes)
                .anyMatch(column -> 4
                                * IntStream.of(others)
                                        .filter(other -> facet.label(other, column)
                                                        .length()
                                                == facet.label(level, column).length())
                                        .count()
                        < others.length);
    }

    /** Two large areas with the very same figures are one area under two names. */
    private Optional<String> twins(int[] levels) {
        List<Integer> bySize = IntStream.of(levels)
                .boxed()
                .sorted(Comparator.comparingDouble(profiles::size))
                .toList();
        return IntStream.range(1, bySize.size())
                .filter(i -> profiles.size(bySize.get(i)) == profiles.size(bySize.get(i - 1))
                        && profiles.size(bySize.get(i))
                                > 100.0 * Math.max(1, profiles.step()) * levels.length * Math.max(25, levels.length))
                .mapToObj(i -> Filters.quoted(facet, Nesting.set(new int[] {bySize.get(i - 1), bySize.get(i)}))
                        + " have the same figures.")
                .findFirst();
    }

    private boolean isPlainPart(int level) {
        return plainParts.get(level);
    }

    /** Keeps the one level that is said to be the people, if there is one. */
    private boolean keepPeople() {
        BitSet people = measures.people(kept);
        if (people.cardinality() == 1) {
            keep(people.stream().toArray(), "other measures");
        }
        return people.cardinality() == 1;
    }

    private boolean adds(int sum, int[] parts) {
        double size = profiles.size(sum);
        return Math.abs(profiles.size(parts) - size) <= (EXCESS - 1) * size;
    }

    private int[] filled() {
        return kept.stream().filter(level -> profiles.size(level) > 0).toArray();
    }

    private int largest(int[] levels) {
        return IntStream.of(levels)
                .boxed()
                .max(Comparator.comparingDouble(profiles::size))
                .orElse(0);
    }

    private void keep(int[] levels, String reason) {
        BitSet others = (BitSet) kept.clone();
        others.andNot(Nesting.set(levels));
        drop(others, reason);
    }

    private void drop(BitSet levels, String reason) {
        BitSet gone = (BitSet) levels.clone();
        gone.and(kept);
        if (!gone.equals(kept)) {
            filters.drop(facet, gone, reason);
            kept.andNot(gone);
        }
    }

    private void ask(String doubt) {
        asked = true;
        filters.ask(facet.key(), doubt);
    }
}
