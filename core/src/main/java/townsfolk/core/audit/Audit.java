package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.Basis;
import townsfolk.core.measure.Claim;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.Recount;
import townsfolk.core.measure.TableFit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Futures;
import townsfolk.core.step.Target;

/**
 * Every table's error, divided into what the inputs force and what is ours. It goes by the tables, the rules and the
 * population, and never by what a step aimed for, so the same population is judged the same whoever built it.
 *
 * @param doubts what else is amiss with the population, in warnings
 */
public record Audit(List<Judgement> judgements, List<String> doubts) {
    private Audit(List<Judgement> judgements) {
        this(judgements, List.of());
    }

    public Audit with(List<String> more) {
        return new Audit(judgements, more);
    }

    /**
     * Judges each table in the light of all the others.
     *
     * @param given for some of the tables, by name, the counts of a population that the recipe started from
     */
    public static Audit of(List<Recount> tables, Map<String, Recount> given, List<Ban> bans, String zone, int threads) {
        List<Recount> fitted = tables.stream()
                .filter(table -> table.claim().standing() != Claim.Standing.HELD_OUT)
                .toList();
        List<Statement> counts = fitted.stream()
                .filter(table -> table.basis() == Basis.COUNTS)
                .flatMap(table -> statements(table, zone))
                .toList();
        List<Recount> pinned = fitted.stream()
                .filter(table -> table.basis() != Basis.COUNTS
                        && isPinned(
                                table,
                                Stream.concat(
                                        Stream.ofNullable(
                                                        given.get(table.table().name()))
                                                .map(Statement::of),
                                        counts.stream())))
                .toList();
        return new Audit(Futures.inParallel(threads, tables.size(), place -> {
            Recount table = tables.get(place);
            String name = table.table().name();
            List<Statement> others = Stream.concat(
                            Stream.ofNullable(given.get(name)).map(Statement::of),
                            counts.stream().filter(other -> !other.name().equals(name)))
                    .toList();
            if (!fitted.contains(table)) {
                return asPublished(table);
            }
            return table.basis() == Basis.COUNTS
                    ? Concessions.judge(table, others, bans, zone)
                    : Raking.judge(table, witnesses(table, others, pinned), bans);
        }));
    }

    /** All that a table of counts says: itself, the same under other names, and perhaps how many live in each zone. */
    private static Stream<Statement> statements(Recount table, String zone) {
        Statement own = Statement.of(table);
        List<Statement> all = new ArrayList<>(List.of(own));
        all.addAll(Restatement.of(own, zone));
        if (table.claim().standing() == Claim.Standing.RESIDENTS) {
            all.add(new Statement(
                    own.unit(),
                    own.counts().margin(List.of(zone)),
                    own.counts().with(own.result()).margin(List.of(zone)).values(),
                    Set.of()));
        }
        return all.stream();
    }

    private static Judgement asPublished(Recount table) {
        return new Judgement(table.claim(), table.fit(table.published()), table.published(), List.of());
    }

    /** Takes tables as somebody else has scored them. */
    public static Audit of(List<TableFit> fits) {
        return new Audit(fits.stream()
                .map(fit -> new Judgement(
                        Claim.of(new Target(fit.unit(), fit.table(), null)),
                        fit,
                        fit.counts().reconciled(),
                        List.of()))
                .toList());
    }

    /** Holds the population to every table as it stands. */
    public static Audit asPublished(List<Recount> tables) {
        return new Audit(tables.stream().map(Audit::asPublished).toList());
    }

    /** The tables that a pattern may give way to. */
    private static List<Raking.Witness> witnesses(Recount table, List<Statement> counts, List<Recount> pinned) {
        if (!pinned.contains(table)) {
            return List.of();
        }
        Stream<Raking.Witness> patterns = pinned.stream()
                .filter(other -> !other.equals(table))
                .map(other -> new Raking.Witness(
                        Statement.of(other),
                        other.subjects().isEmpty() ? Set.copyOf(other.table().names()) : other.subjects()));
        return Stream.concat(counts.stream().map(other -> new Raking.Witness(other, Set.of())), patterns)
                .toList();
    }

    /**
     * Shares become counts through the population's own rows. So unless they are of other people anyway, they can only
     * be shown to differ where a table of counts has those rows in as much detail, and the population meets it there.
     */
    private static boolean isPinned(Recount shares, Stream<Statement> counts) {
        Statement own = Statement.of(shares);
        List<String> rows = own.counts().names().stream()
                .filter(name ->
                        !shares.subjects().isEmpty() && !shares.subjects().contains(name))
                .toList();
        int size = own.counts().margin(rows).values().length;
        return Raking.isForeign(shares)
                || counts.filter(other -> other.unit() == own.unit()
                                && other.counts().names().containsAll(rows)
                                && other.coversAllBesides(rows))
                        .map(other -> new SharedMargin(own, other, rows::contains))
                        .anyMatch(margin -> margin.blocks == size && isMet(margin.theirs, size));
    }

    private static boolean isMet(SharedMargin.Half half, int blocks) {
        Statement table = half.table();
        Measures fit = Measures.of(
                table.sums(table.counts().values(), half.touching(), blocks),
                table.sums(table.result(), half.touching(), blocks));
        return !Allowance.contradicts(fit.tae(), fit.expected());
    }

    /** Warns of misses and contradictions, and notes what was rescaled or gave way within rounding. */
    public void tell(Findings findings) {
        judgements.forEach(judgement -> judgement.tell(findings));
        doubts.forEach(findings::warn);
    }

    public List<TableFit> fits() {
        return judgements.stream().map(Judgement::fit).toList();
    }
}
