package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Works on one goal until it is met or no longer pays. Every attempt is paid from a credit, which each unit of error that
 * is removed tops up. The credit is the larger, the further off the goal is, so the cost follows the error.
 */
final class Pursuit {
    /** The credit in attempts: for a goal that is all but met, for each whole of relative error, and at most. */
    private static final double LEAST_CREDIT = 10_000;

    private static final double CREDIT_BY_ERROR = 3e7;
    private static final double MOST_CREDIT = 300_000;
    /** A unit of error is worth this part of the credit. */
    private static final double WORTH = 0.005;
    /** What it takes to set a tactic up. */
    private static final int START = 20;

    private final Books books;
    private final Ledger aim;
    private final UniformRandomProvider random;
    private final List<Tactic> proven = new ArrayList<>();

    Pursuit(Books books, Ledger aim, UniformRandomProvider random) {
        this.books = books;
        this.aim = aim;
        this.random = random;
    }

    /** Gives the number of exchanges that were made. */
    int run(Supplier<Tactic> tactics) {
        if (aim.isMet()) {
            return 0;
        }
        books.reprice();
        Suspects suspects = new Suspects(books, aim);
        int moves = 0;
        int stale = 0;
        // Moves put other cells in surplus. These are looked for once the attempts have cost more than the search does.
        int rows = books.people().frame(aim.goal.unit()).size();
        int worked = 0;
        double credit = limit();
        double found = aim.error();
        while (credit > 0 && !aim.isMet()) {
            if (stale > 0 && (suspects.isEmpty() || aim.error() < found / 4 || worked > rows)) {
                suspects = new Suspects(books, aim);
                found = aim.error();
                stale = 0;
                worked = 0;
            }
            if (suspects.isEmpty()) {
                break;
            }
            boolean known = !proven.isEmpty() && random.nextInt(3) == 0;
            Tactic tactic = known ? proven.get(random.nextInt(proven.size())) : tactics.get();
            double before = aim.error();
            Tactic.Outcome outcome = tactic.apply(books, aim, suspects, random);
            if (outcome.moves() > 0) {
                proven.add(tactic);
            }
            moves += outcome.moves();
            stale += outcome.moves();
            worked += outcome.work();
            credit = Math.min(limit(), credit - START - outcome.work() + WORTH * limit() * (before - aim.error()));
        }
        return moves;
    }

    private double limit() {
        double price = aim.goal.price();
        double earned = aim.goal.isRule() ? MOST_CREDIT : CREDIT_BY_ERROR * Math.sqrt(price) * aim.relativeError();
        return LEAST_CREDIT + Math.min(MOST_CREDIT, earned) * Math.min(1, price);
    }
}
