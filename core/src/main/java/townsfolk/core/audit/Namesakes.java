package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Table;

/**
 * Finds a published column that is the role under another name: its table has the very figures of a table of roles.
 * Both tables can be met while each person's two columns contradict each other.
 */
public final class Namesakes {
    private static final String ROLE = Role.ATTRIBUTE.name();
    /** Fewer categories could have the same figures by chance. */
    private static final int FEWEST = 3;

    private Namesakes() {}

    /** A warning for each such column that is at odds with the roles. */
    public static List<String> of(List<TableFit> fits, Derived people) {
        List<Table> tables = fits.stream()
                .filter(fit -> fit.unit() == Unit.PERSON)
                .map(TableFit::table)
                .toList();
        List<String> warnings = new ArrayList<>();
        for (Table roles : tables) {
            for (Table other : tables) {
                List<String> own = other.names().stream()
                        .filter(name -> !roles.names().contains(name))
                        .toList();
                if (roles.names().contains(ROLE) && !other.names().contains(ROLE) && own.size() == 1) {
                    compare(roles, other, own.get(0), people).ifPresent(warnings::add);
                }
            }
        }
        return warnings;
    }

    private static Optional<String> compare(Table roles, Table other, String column, Derived people) {
        List<String> shared =
                other.names().stream().filter(name -> !name.equals(column)).toList();
        List<List<Double>> ofRoles = figures(roles, ROLE, shared);
        int[] roleOf = figures(other, column, shared).stream()
                .mapToInt(ofRoles::indexOf)
                .toArray();
        if (IntStream.of(roleOf).anyMatch(role -> role < 0)
                || IntStream.of(roleOf).distinct().count() < FEWEST) {
            return Optional.empty();
        }
        Frame view = people.view(Unit.PERSON, List.of(column, ROLE));
        IntUnaryOperator published = other.margin(List.of(column)).cellsOf(view);
        // Roles with the same figures cannot be told apart, so the first stands for them all.
        int[] first = ofRoles.stream().mapToInt(ofRoles::indexOf).toArray();
        IntUnaryOperator role = roles.margin(List.of(ROLE)).cellsOf(view).andThen(own -> own < 0 ? -1 : first[own]);
        long atOdds = IntStream.range(0, view.size())
                .filter(person -> published.applyAsInt(person) >= 0
                        && roleOf[published.applyAsInt(person)] != role.applyAsInt(person))
                .count();
        return atOdds <= Allowance.MET * view.size()
                ? Optional.empty()
                : Optional.of(
                        column + " in " + other.name() + " has the very figures of the roles in " + roles.name()
                                + ", yet " + Reason.count((double) atOdds) + " persons have another role than their "
                                + column
                                + " stands for. If they are the same thing, list its levels under roles in the households step.");
    }

    /** For each category of a column, its figures over the shared ones. */
    private static List<List<Double>> figures(Table table, String column, List<String> shared) {
        Table sorted =
                table.margin(Stream.concat(Stream.of(column), shared.stream()).toList());
        int stride = sorted.stride(0);
        return IntStream.range(0, sorted.dimensions().get(0).size())
                .mapToObj(category -> Arrays.stream(sorted.values(), category * stride, (category + 1) * stride)
                        .boxed()
                        .toList())
                .toList();
    }
}
