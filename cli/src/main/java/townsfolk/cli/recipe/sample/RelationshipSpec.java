package townsfolk.cli.recipe.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.core.step.Findings;

/** The labels of a sample's column of relationships to the head. Whoever has none of them is another member. */
record RelationshipSpec(
        @Setting(value = "The column.", shorthand = true) Word column,
        @Setting(value = "The labels of the head.", otherwise = "[head, householder, reference person]")
                List<Word> head,
        @Setting(value = "Those of the head's partner.", otherwise = "[partner, spouse, husband, wife]")
                List<Word> partner,
        @Setting(value = "Those of their children.", otherwise = "[child, son, daughter]") List<Word> child,
        @Setting(
                        value = "Those of the head's parents, who lead the family if the head has none.",
                        otherwise = "[parent, mother, father]")
                List<Word> parent,
        @Setting(value = "Those of the head's brothers and sisters.", otherwise = "[sibling, brother, sister]")
                List<Word> sibling) {
    private enum Tie {
        HEAD,
        PARTNER,
        CHILD,
        PARENT,
        SIBLING,
        NONE
    }

    /** Everyone's role, where any who leads a family counts as a partner. */
    Levels roles(SampleColumn given, Buckets members, Findings findings) {
        Levels labels = given.texts();
        List<Tie> ties = labels.attribute().levels().stream().map(this::tie).toList();
        if (!ties.contains(Tie.HEAD)) {
            throw column.error("nobody in the sample is a head, as " + column + " has "
                    + Labels.list(labels.attribute().levels())
                    + ". Say what they mean, as in {column: " + column + ", head: 1, partner: 2, child: [3, 4]}.");
        }
        IntFunction<Tie> tieOf = person -> labels.code(person) < 0 ? Tie.NONE : ties.get(labels.code(person));
        Levels roles = new Levels(Role.ATTRIBUTE, labels.size());
        List<Integer> unclear = new ArrayList<>();
        for (int household = 0; household < members.count(); household++) {
            int[] rows = members.rows(household);
            int[] counts = new int[Tie.NONE.ordinal() + 1];
            for (int row : rows) {
                counts[tieOf.apply(row).ordinal()]++;
            }
            if (rows.length > 1 && counts[Tie.HEAD.ordinal()] != 1) {
                unclear.add(rows[0]);
            }
            boolean own = counts[Tie.PARTNER.ordinal()] + counts[Tie.CHILD.ordinal()] > 0;
            Arrays.fill(counts, 0);
            for (int row : rows) {
                Tie tie = tieOf.apply(row);
                roles.set(row, role(tie, counts[tie.ordinal()]++, own).ordinal());
            }
        }
        if (!unclear.isEmpty()) {
            findings.warn(given.at(unclear.get(0)) + ": this household has no head, or several"
                    + SampleColumn.andMore(unclear.size()) + ". Check the labels under relationship.");
        }
        return roles;
    }

    /** The role of one who has so many of the same tie before them, where the head has an {@code own} family or none. */
    private static Role role(Tie tie, int before, boolean own) {
        if (own ? tie == Tie.HEAD || tie == Tie.PARTNER : tie == Tie.PARENT) {
            return before < (own ? 1 : 2) ? Role.PARTNER : Role.OTHER;
        }
        return (own ? tie == Tie.CHILD : tie == Tie.HEAD || tie == Tie.SIBLING) ? Role.CHILD : Role.OTHER;
    }

    private Tie tie(String label) {
        List<List<Word>> labels = List.of(head, partner, child, parent, sibling);
        return Stream.of(Tie.values())
                .filter(tie ->
                        tie == Tie.NONE || labels.get(tie.ordinal()).stream().anyMatch(SampleColumn.matching(label)))
                .findFirst()
                .orElseThrow();
    }
}
