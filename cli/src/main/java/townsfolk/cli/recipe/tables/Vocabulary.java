package townsfolk.cli.recipe.tables;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.read.Band;
import townsfolk.core.table.Dimension;

/** Every attribute name that a recipe may use. Levels are as declared, or else as its tables or population have them. */
public final class Vocabulary {
    private final Map<String, AttributeSpec> declared;
    private final Function<String, List<String>> labelsInTables;
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, Term> terms = new HashMap<>();
    private final Set<String> underway = new HashSet<>();
    private final Set<String> found = new HashSet<>();

    Vocabulary(Map<String, AttributeSpec> declared, Function<String, List<String>> labelsInTables) {
        this.declared = declared;
        this.labelsInTables = labelsInTables;
        names.addAll(declared.keySet());
    }

    /** Announces a name whose levels can wait. */
    public void expect(String name) {
        names.add(name);
    }

    /** Fixes an attribute's levels. Labels that the recipe declares for it still apply. */
    public void define(Term term) {
        String name = term.own().name();
        names.add(name);
        terms.put(name, term);
        AttributeSpec spec = declared.get(name);
        if (spec != null) {
            addLabels(term, spec);
        }
    }

    public Set<String> names() {
        return names;
    }

    /** The terms whose levels are known without reading another table. */
    List<Term> settled() {
        return List.copyOf(names).stream()
                .filter(name -> terms.containsKey(name)
                        || (hasLevels(name)
                                && requireNonNull(declared.get(name)).of() == null))
                .map(name -> terms.containsKey(name)
                        ? terms.get(name)
                        : term(Word.of(name, requireNonNull(declared.get(name)).origin())))
                .toList();
    }

    void markFound(String name) {
        found.add(name);
    }

    /** Whether the term's levels are whatever labels the tables have. */
    boolean isFound(Term term) {
        return found.contains(term.own().name());
    }

    /** Whether the recipe itself lists the name's levels. */
    public boolean hasLevels(String name) {
        AttributeSpec spec = declared.get(name);
        return spec != null && (spec.range() != null || !spec.levels().isEmpty());
    }

    /** Whether a name's levels are past changing: the recipe says something of them, or they are in use. */
    public boolean isFixed(String name) {
        return terms.containsKey(name) || declared.containsKey(name);
    }

    public boolean isGrouping(String name) {
        return terms.containsKey(name)
                ? terms.get(name).isGrouping()
                : declared.containsKey(name) && declared.get(name).of() != null;
    }

    /** The name that a column's header stands for, as the recipe spells it. */
    public Optional<String> named(String header) {
        return naming().apply(header);
    }

    /** The same for many headers, by the names that are known now. */
    Function<String, Optional<String>> naming() {
        // A population without the column zone is given one of a single level, which must not hide its own Zone.
        Comparator<String> single = Comparator.comparing(
                known -> terms.containsKey(known) && terms.get(known).own().size() == 1);
        Map<String, String> byKey =
                names.stream().collect(Collectors.toMap(Labels::key, known -> known, BinaryOperator.minBy(single)));
        return header -> {
            String name = header.contains(".") ? Derived.attributeIn(header) : header;
            String prefix = header.substring(0, header.length() - name.length());
            return Optional.ofNullable(byKey.get(Labels.key(name))).map(known -> prefix + known);
        };
    }

    /** The term for a name such as {@code age} or {@code head.age}. */
    public Term term(Word reference) {
        String name = terms.containsKey(reference.value()) ? reference.value() : Derived.attributeIn(reference.value());
        if (!terms.containsKey(name)) {
            if (!underway.add(name)) {
                throw reference.error(name + " is a grouping of itself.");
            }
            try {
                define(build(name, reference));
            } finally {
                underway.remove(name);
            }
        }
        return requireNonNull(terms.get(name));
    }

    /** The column that a reference reads: for a grouping, that of the attribute it groups. */
    public String column(Word reference) {
        Term term = term(reference);
        return reference
                        .value()
                        .substring(
                                0,
                                reference.value().length() - term.own().name().length())
                + term.base().name();
    }

    /** An attribute or a grouping, with a category for each of its own levels. */
    public Dimension dimension(Word name) {
        Term term = term(name);
        List<Optional<Word>> labels = term.own().levels().stream()
                .map(level -> Optional.of(Word.of(level, name.origin())))
                .toList();
        return term.isGrouping()
                ? Categories.of(column(name), term, labels, total -> {}).dimension()
                : Dimension.of(term.own().named(column(name)));
    }

    private Term build(String name, Word reference) {
        AttributeSpec spec = declared.get(name);
        if (spec != null && spec.range() != null) {
            Word range = spec.range();
            Band band = Band.parse(range.value())
                    .filter(bounds -> bounds.high() < Band.OPEN && bounds.low() > -Band.OPEN)
                    .orElseThrow(() -> range.error("range is \"" + range + "\", but should look like 0-105."));
            Limits.check(band.high() - (double) band.low(), Limits.RANGE, "numbers in a range", range.origin());
            return Term.of(Attribute.range(name, band.low(), band.high()), false);
        }
        if (spec != null && spec.of() != null) {
            return grouping(name, term(spec.of()), spec);
        }
        if (spec != null && !spec.levels().isEmpty()) {
            if (spec.levels().keySet().stream().map(Labels::key).distinct().count()
                    < spec.levels().size()) {
                throw spec.origin().error("two levels of " + name + " differ only in case or spaces.");
            }
            return Term.of(Attribute.of(name, List.copyOf(spec.levels().keySet())), false);
        }
        List<String> labels = names.contains(name) ? labelsInTables.apply(name) : List.of();
        if (labels.isEmpty()) {
            throw reference.error(
                    names.contains(name)
                            ? "no table has a column for " + name + ", so its levels are unknown."
                                    + Labels.suggestion(
                                            name,
                                            declared.keySet().stream()
                                                    .filter(other -> !other.equals(name))
                                                    .toList())
                            : "\"" + name + "\" is not under attributes, and no step adds it."
                                    + Labels.suggestion(name, names));
        }
        markFound(name);
        return Term.of(Attribute.found(name, labels), false);
    }

    private static Term grouping(String name, Term base, AttributeSpec spec) {
        Map<String, int[]> groups = new LinkedHashMap<>();
        BitSet taken = new BitSet();
        spec.levels().forEach((group, members) -> {
            BitSet levels = new BitSet();
            (members.isEmpty() ? List.of(group) : members)
                    .forEach(member -> levels.or(base.levels(Word.of(member, spec.origin()))));
            if (levels.intersects(taken)) {
                throw spec.origin().error(name + " \"" + group + "\" overlaps an earlier level.");
            }
            taken.or(levels);
            groups.put(group, levels.stream().toArray());
        });
        return Term.grouping(name, base.base(), groups, base.open());
    }

    private static void addLabels(Term term, AttributeSpec spec) {
        Map<String, int[]> added = new HashMap<>();
        BiConsumer<String, List<String>> add = (meaning, labels) -> labels.stream()
                .flatMap(label -> CodeSeries.expand(meaning, Word.of(label, spec.origin())).stream())
                .forEach(pair -> {
                    int[] levels = term.levels(Word.of(pair.getKey(), spec.origin())).stream()
                            .toArray();
                    if (!Arrays.equals(levels, added.computeIfAbsent(Labels.key(pair.getValue()), key -> levels))) {
                        throw spec.origin().error("the label \"" + pair.getValue() + "\" has two meanings.");
                    }
                });
        if (spec.of() == null) {
            spec.levels()
                    .forEach((level, labels) -> add.accept(level, term.own().code(level) < 0 ? List.of() : labels));
        }
        spec.labels().forEach(add);
        spec.ignore().forEach(label -> added.put(Labels.key(label), new int[0]));
        term.meanings().putAll(added);
    }
}
