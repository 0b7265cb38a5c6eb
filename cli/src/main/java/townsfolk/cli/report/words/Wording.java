package townsfolk.cli.report.words;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.context.AreaNames;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Plain words for what a recipe writes in its own notation. Tables and files keep their names, so that they can be found. */
public final class Wording {
    private static final Map<String, String> BUILT_IN = Map.ofEntries(
            Map.entry(HouseholdType.ATTRIBUTE.name(), "household type"),
            Map.entry(Population.SIZE.name(), "household size"),
            Map.entry(Derived.CHILDREN.name(), "number of children"),
            Map.entry(Derived.ADULTS.name(), "number of adults"),
            Map.entry(Derived.OTHERS.name(), "number of other members"),
            Map.entry(Derived.COUPLE.name(), "sexes of the couple"),
            Map.entry(Derived.AGE_GAP.name(), "partners' age gap"),
            Map.entry(Derived.MOTHER_GAP.name(), "mother's age at the birth"),
            Map.entry(Derived.FATHER_GAP.name(), "father's age at the birth"),
            Map.entry(Derived.PARENT_GAP.name(), "younger parent's age at the birth"),
            Map.entry(Derived.SIBLING_GAP.name(), "age gap to the next older sibling"),
            Map.entry(Derived.RESPONDENT_GAP.name(), "age gap to the respondent"));

    private static final int FEW = 3;
    private static final String WORD = "[\\p{L}\\p{N}_]++(?:[.|+-]++[\\p{L}\\p{N}_]++)*+";
    /** A quotation from a file, or a word and what may be its value. */
    private static final Pattern TERM = Pattern.compile("\"[^\"]*+\"|(" + WORD + ")(?=(?: (in )?(" + WORD + "))?)");

    private static final Pattern KEY = Pattern.compile("[a-z]++(?:_[a-z]++)++");
    private static final Pattern GOT_FOR_WANTED = Pattern.compile("\\(([\\d,]+) for ([\\d,]+)\\)");

    private final Provenance provenance;
    private final AreaNames areas;
    private final String zone;
    private final boolean housed;
    private final Set<String> tables;
    private final Set<String> attributes = new HashSet<>();
    /** The levels that read differently in plain words. */
    private final Set<String> levels = new HashSet<>();
    /** For each column, the first words of its categories, by which a message's "size 2" is told from ordinary words. */
    private final Map<String, Set<String>> values = new HashMap<>();
    /** The labels that list all of an attribute's levels but one, in fewer words. */
    private final Map<String, String> shorter = new HashMap<>();
    /** The names of zones under the other codes that tables have for them. */
    private final Map<String, String> recoded = new HashMap<>();

    public Wording(Plan plan, Population people) {
        provenance = new Provenance(plan);
        areas = plan.atlas().names();
        zone = people.zone();
        housed = people.isHoused();
        tables = plan.recipe().tables().keySet();
        attributes.addAll(plan.recipe().attributes().keySet());
        for (Unit unit : Unit.values()) {
            Derived.attributes(unit).forEach(this::learn);
            people.frame(unit).columns().stream()
                    .filter(Levels.class::isInstance)
                    .forEach(column -> learn(((Levels) column).attribute()));
        }
        Stream.concat(
                        plan.targets().stream().flatMap(target -> target.table().dimensions().stream()),
                        plan.rules().stream().flatMap(rule -> rule.never().dimensions().stream()))
                .forEach(this::learn);
    }

    private void learn(Dimension side) {
        Attribute attribute = side.attribute();
        learn(attribute);
        Set<String> known = values.computeIfAbsent(side.name(), first -> new HashSet<>());
        side.categories().forEach(label -> known.add(label.split(" ", 2)[0]));
        int[] outside = IntStream.range(0, attribute.size())
                .filter(code -> side.category(code) < 0)
                .toArray();
        if (side.size() == 1 && outside.length == 1 && side.categories().get(0).split("\\|").length > FEW) {
            shorter.put(
                    side.categories().get(0),
                    "any but " + label(attribute.levels().get(outside[0])));
        }
        if (side.name().equals(zone) && side.isSingleLevels()) {
            for (int code = 0; code < attribute.size(); code++) {
                int category = side.category(code);
                if (category >= 0 && attribute.code(side.categories().get(category)) < 0) {
                    areas.of(zone, attribute.levels().get(code))
                            .ifPresent(name -> recoded.put(side.categories().get(category), name));
                }
            }
        }
    }

    private void learn(Attribute attribute) {
        attributes.add(attribute.name());
        // Codes are no words, and there may be millions.
        if (!List.of(zone, Population.PERSON_ID, Population.HOUSEHOLD_ID).contains(attribute.name())) {
            attribute.levels().stream().filter(level -> level.contains("_")).forEach(levels::add);
        }
    }

    public Provenance provenance() {
        return provenance;
    }

    public static String capital(String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
    }

    /** As in "a, b and c". */
    public static String series(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A level, or several: {@code couple|lone_parent} is "couple or lone parent". */
    public static String label(String label) {
        return label.replace("|", " or ").replace('_', ' ');
    }

    /** A column: {@code head.age} is "age of the household's head". */
    public String column(String name) {
        Derived.Whose whose = Derived.Whose.of(name);
        if (whose == Derived.Whose.OWN) {
            return housed ? BUILT_IN.getOrDefault(name, label(name)) : label(name);
        }
        String rest = column(Derived.Whose.rest(name));
        return switch (whose) {
            case HOUSEHOLD -> rest.contains("household") ? rest : rest + " in the household";
            case HEAD -> rest + " of the household's head";
            case OLDEST -> rest + " of the oldest member";
            default -> rest + " of the " + label(Labels.key(whose.name()));
        };
    }

    /** What a side of a table tells apart. */
    public String side(Dimension side) {
        return side.name().equals(zone) ? label(level(side)) : column(side.name());
    }

    /** All the categories of a side, areas by their names. */
    public List<String> categories(Dimension side) {
        return IntStream.range(0, side.size()).mapToObj(names(side)).toList();
    }

    /** The same one at a time, as there may be very many. */
    public IntFunction<String> names(Dimension side) {
        if (!side.name().equals(zone)) {
            return category -> category(side, category);
        }
        String level = level(side);
        return category -> area(level, side.categories().get(category));
    }

    /** A zone as "Name (code)", or by its code alone. */
    public String zone(String label) {
        return area(zone, label);
    }

    /** A parameter and its value, with the name of the area that this may be the code of. */
    public String parameter(String name, String value) {
        boolean coded = value.chars().anyMatch(Character::isLetter);
        return label(name) + ": " + area(coded ? areas.levelOf(List.of(value)).orElse(name) : name, value);
    }

    /** What a table counts, as in "Persons by district and age". */
    public String table(Unit unit, Table table) {
        List<String> sides = table.dimensions().stream()
                .filter(side -> side.size() > 1)
                .map(this::side)
                .toList();
        List<String> limits = table.dimensions().stream()
                .filter(side -> side.size() == 1)
                .map(side -> side(side) + ": " + categories(side).get(0))
                .toList();
        return capital(Labels.key(unit.name())) + "s" + (sides.isEmpty() ? "" : " by " + series(sides))
                + (limits.isEmpty() ? "" : " (" + String.join("; ", limits) + ")");
    }

    public String cell(Table table, int cell) {
        return capital(IntStream.range(0, table.dimensions().size())
                .mapToObj(d -> side(table.dimensions().get(d)) + ": "
                        + names(table.dimensions().get(d)).apply(table.category(cell, d)))
                .collect(Collectors.joining("; ")));
    }

    /** The same as {@link #prose}, for a sentence that may start with a table's name, which alone would read as a word. */
    public String sentence(String message) {
        return (tables.contains(message.split(" ", 2)[0]) ? "Table " : "") + prose(message);
    }

    /** A message that was written for the recipe's author. What it quotes from a file stays as it is. */
    public String prose(String message) {
        String text = provenance.withoutPaths(message);
        Matcher terms = TERM.matcher(text);
        StringBuilder plain = new StringBuilder();
        int done = 0;
        while (terms.find(done)) {
            plain.append(text, done, terms.start());
            done = append(terms, plain);
        }
        return GOT_FOR_WANTED.matcher(plain.append(text, done, text.length())).replaceAll("($1 instead of $2)");
    }

    /** Returns where the words end that it has dealt with. */
    private int append(MatchResult term, StringBuilder plain) {
        String word = term.group(1);
        if (word == null || tables.contains(word) || provenance.isFile(word)) {
            plain.append(term.group());
            return term.end();
        }
        String value = term.group(3);
        boolean valued = value != null && values.getOrDefault(word, Set.of()).contains(value);
        boolean grouped = valued && term.group(2) != null;
        if (value != null
                && word.equals(zone)
                && (valued || (term.group(2) == null && areas.of(zone, value).isPresent()))) {
            String level = grouped && !recoded.containsKey(value)
                    ? areas.levelOf(List.of(value)).orElse(zone)
                    : zone;
            plain.append(label(level)).append(' ').append(area(level, value));
            return term.end(3);
        }
        // Built-in names such as children and couple are ordinary words too, and those need no translation.
        boolean column =
                attributes.contains(Derived.attributeIn(word)) && (valued || word.contains(".") || word.contains("_"));
        plain.append(column ? column(word) : alternatives(word));
        return grouped ? term.start(3) - 1 : term.end();
    }

    private String alternatives(String word) {
        return shorter.containsKey(word)
                ? shorter.get(word)
                : Stream.of(word.split("\\|", -1)).map(this::word).collect(Collectors.joining(" or "));
    }

    private String word(String word) {
        // A bare number is more likely a count than a zone.
        String named = word.chars().anyMatch(Character::isLetter) ? zone(word) : word;
        return named.equals(word) && (levels.contains(word) || KEY.matcher(word).matches()) ? label(word) : named;
    }

    private String level(Dimension side) {
        return side.isSingleLevels() ? zone : areas.levelOf(side.categories()).orElse("area");
    }

    private String area(String level, String label) {
        Optional<String> name = areas.of(level, label).or(() -> Optional.ofNullable(recoded.get(label)));
        return name.map(known -> named(known, label)).orElse(label);
    }

    private static String named(String name, String label) {
        return name.equalsIgnoreCase(label) ? label : name + " (" + label + ")";
    }

    /** A group of numbers that is itself numbered, as quintiles of deciles are, would pass for one of those numbers. */
    private String category(Dimension side, int category) {
        String label = side.categories().get(category);
        Attribute attribute = side.attribute();
        if (!attribute.isNumeric() || attribute.code(label) < 0) {
            return shorter.getOrDefault(label, label(label));
        }
        var numbers = IntStream.range(0, attribute.size())
                .filter(level -> side.category(level) == category)
                .map(attribute::number)
                .summaryStatistics();
        return numbers.getCount() > 1 && numbers.getCount() == numbers.getMax() - numbers.getMin() + 1L
                ? numbers.getMin() + " to " + numbers.getMax()
                : label;
    }
}
