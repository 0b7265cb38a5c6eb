package townsfolk.core.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.measure.Basis;
import townsfolk.core.measure.Claim;
import townsfolk.core.measure.Recount;

/** Audits a random part of a loaded population. Whom chance kept is no fault of the inputs, nor of the steps. */
public final class ThinnedAudit {
    private ThinnedAudit() {}

    /** As {@link Audit#of}, where each of {@code given} has the expected part as published and the kept one as its result. */
    public static Audit of(List<Recount> tables, Map<String, Recount> given, List<Ban> bans, String zone, int threads) {
        Map<String, Recount> kept = new HashMap<>();
        given.forEach((name, margin) -> kept.put(name, with(margin, margin.result())));
        List<Recount> scaled = tables.stream()
                .map(table -> {
                    Recount margin = given.get(table.table().name());
                    return margin == null
                                    || table.basis() != Basis.COUNTS
                                    || table.claim().standing() == Claim.Standing.HELD_OUT
                            ? table
                            : scaled(table, margin);
                })
                .toList();
        List<Judgement> part = Audit.of(scaled, kept, bans, zone, threads).judgements();
        // Tables that were scaled over different columns can come to differ, so only the whole shows a contradiction.
        List<Judgement> whole = Audit.of(tables, given, bans, zone, threads).judgements();
        return new Audit(
                IntStream.range(0, part.size())
                        .mapToObj(i -> whole.get(i).isContradicted()
                                ? part.get(i)
                                : part.get(i).byChance())
                        .toList(),
                List.of());
    }

    /** Each row of the table by the part of its own people that was kept. */
    private static Recount scaled(Recount table, Recount margin) {
        IntUnaryOperator rows = table.table().cellsIn(margin.table());
        double[] counts = table.published().clone();
        Arrays.setAll(counts, cell -> {
            int row = rows.applyAsInt(cell);
            double expected = margin.published()[row];
            return expected > 0 ? counts[cell] * margin.result()[row] / expected : counts[cell];
        });
        return with(table, counts);
    }

    private static Recount with(Recount table, double[] published) {
        return new Recount(
                table.claim(),
                table.table(),
                table.subjects(),
                table.basis(),
                published,
                table.result(),
                table.partial(),
                table.zoned(),
                table.local());
    }
}
