package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.Recount;
import townsfolk.core.table.Dimension;

/**
 * Finds the part of a table of counts' error that the inputs force. The reconciled counts start as published and move
 * towards the population's, never past them, and only as far as a rule or another table demands. So the forced error
 * and ours add up to the whole, and tables that were counted from one population force nothing.
 */
final class Concessions {
    /** A margin on which the table differs from another, perhaps only in the light of a rule. */
    private record Dispute(List<Limit> limits, String given, double size) {
        Dispute(List<Limit> limits, String given) {
            this(
                    limits,
                    given,
                    limits.stream()
                            .flatMapToDouble(limit -> Arrays.stream(limit.gaps()))
                            .sum());
        }
    }

    private final Statement table;
    private final String zone;
    private final double[] reconciled;
    private final List<Reason> reasons = new ArrayList<>();

    private Concessions(Statement table, String zone) {
        this.table = table;
        this.zone = zone;
        reconciled = table.counts().values().clone();
    }

    static Judgement judge(Recount recount, List<Statement> others, List<Ban> bans, String zone) {
        Concessions made = new Concessions(Statement.of(recount), zone);
        if (Measures.of(recount.published(), recount.result()).tae() > 0) {
            made.concede(others, bans);
        }
        return new Judgement(recount.claim(), recount.fit(made.reconciled), recount.published(), made.reasons);
    }

    private void concede(List<Statement> others, List<Ban> bans) {
        List<Statement> alike =
                others.stream().filter(other -> other.unit() == table.unit()).toList();
        bans.forEach(ban -> ban.clear(table, reconciled, false).ifPresent(reasons::add));
        alike.stream()
                .flatMap(other -> disputes(other, bans))
                .filter(dispute -> dispute.size > 0)
                .sorted(Comparator.comparingDouble(dispute -> -dispute.size))
                .forEachOrdered(this::settle);
        if (!reasons.isEmpty()) {
            alike.forEach(this::keepTotals);
        }
        others.forEach(
                other -> Occupancy.concede(table, other, zone, reconciled).ifPresent(reasons::add));
    }

    private Stream<Dispute> disputes(Statement other, List<Ban> bans) {
        SharedMargin margin = new SharedMargin(table, other, name -> true);
        List<Dispute> all = new ArrayList<>(List.of(new Dispute(List.of(Limit.most(margin), Limit.least(margin)), "")));
        for (Ban ban : bans) {
            for (Dimension side : ban.never().dimensions()) {
                if (ban.unit() == table.unit()
                        && other.counts().names().contains(side.name())
                        && !other.partial().contains(side.name())) {
                    Limit room = Limit.most(new SharedMargin(ban.narrowed(table, side), other, name -> true));
                    all.add(new Dispute(
                            List.of(room),
                            ", given the rule against " + ban.never().text()));
                }
            }
        }
        return all.stream();
    }

    private void settle(Dispute dispute) {
        double amount = 0;
        double largest = 0;
        int places = 0;
        boolean real = Allowance.contradicts(dispute.size, table.counts().total());
        SharedMargin margin = dispute.limits.get(0).margin();
        boolean byLevel = margin.names().stream().anyMatch(name -> !name.equals(zone));
        String worst = "";
        for (Limit limit : dispute.limits) {
            double[] gaps = limit.gaps();
            double[] ours = limit.sums(table.counts().values());
            double[] moved = limit.concede(reconciled, gaps);
            int most = -1;
            for (int block = 0; block < gaps.length; block++) {
                double smaller = Math.min(ours[block], limit.bounds()[block]);
                if (moved[block] > 0) {
                    amount += moved[block];
                    places++;
                    // That there is nobody of some kind is no matter of rounding.
                    real |= Allowance.exceedsRounding(gaps[block], smaller)
                            || (byLevel && smaller == 0 && moved[block] >= 1);
                    most = gaps[block] > largest ? block : most;
                    largest = Math.max(largest, gaps[block]);
                }
            }
            if (most >= 0) {
                worst = Reason.count(ours[most]) + " against " + Reason.count(limit.bounds()[most]) + margin.at(most);
            }
        }
        if (amount > 0) {
            String sentence = table.name() + " gave way to "
                    + margin.theirs.table().name() + " by " + Reason.count(amount) + ". They differ on "
                    + margin.describe() + dispute.given + ": " + worst
                    + (places > 1
                            ? ", and in " + Reason.count(places - 1) + (places > 2 ? " more places." : " more place.")
                            : ".");
            String from = Reason.count(table.counts().total());
            String to = Reason.count(table.counts().with(reconciled).total());
            String rescaled = byLevel || from.equals(to)
                    ? ""
                    : " So " + table.name() + " was rescaled from " + from + " to " + to + ".";
            reasons.add(new Reason(sentence + rescaled, amount, real && amount >= Reason.NOBODY));
        }
    }

    /** Whoever left a cell is in another, where the zones' totals hold. That belongs to the reason that moved them. */
    private void keepTotals(Statement other) {
        SharedMargin margin = new SharedMargin(table, other, zone::equals);
        for (Limit limit : List.of(Limit.most(margin), Limit.least(margin))) {
            double[] before = limit.gaps();
            double[] opened = limit.gaps(reconciled);
            Arrays.setAll(opened, block -> opened[block] - before[block]);
            limit.concede(reconciled, opened);
        }
    }
}
