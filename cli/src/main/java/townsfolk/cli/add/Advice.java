package townsfolk.cli.add;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.cli.recipe.TypedRecipe;
import townsfolk.cli.recipe.syntax.Key;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.input.InputException;

/**
 * Turns messages that were written for a recipe into ones for a command without one. What only a recipe can do is said
 * in the command's terms, and a key that a message names is followed by the way to type it. Each rewording needs a case in
 * {@code AdviceTest} that provokes the real message.
 */
public final class Advice {
    private static final String BEFORE_KEY = "\\b(?:under|with|in|as|key|or|and|[Uu]se|[Ss]et) ";
    private static final Pattern OF_TABLE = Pattern.compile(BEFORE_KEY
            + Key.of(TableSpec.class).stream()
                    .map(Key::name)
                    .filter(key -> !List.of("file", "rows", "format").contains(key))
                    .collect(Collectors.joining("|", "(", ")"))
            + "(?=[.,:]| or | and | whom |$)");
    private static final Pattern OF_FORMAT = Pattern.compile("\\b(?:in|under) format\\b");
    private static final Pattern OF_RECIPE = Pattern.compile("\\bunder (attributes|geography)\\b");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private final TypedRecipe typed;
    private final Map<String, String> flags;
    private final Map<Pattern, String> rewordings = new LinkedHashMap<>();

    /** Takes the options that the command has for some keys of a table. */
    public Advice(TypedRecipe typed, Map<String, String> flags) {
        this.typed = typed;
        this.flags = flags;
        reword(
                "no table has a column for (.*), so its levels are unknown\\.",
                "$0 Name it with columns, or in a wide table with across.");
        reword(
                "(cuts through the level \".*\"\\.) Give .* any bands will do\\.",
                "$1 Say which of its labels go together under labels.");
        reword("which is not one of \\.", "but nobody has a value in that column.");
        reword("(households have no \\S+) at this step\\.(?= Did you mean \"head)", "$1, as it is their members' own.");
        reword("Choose another with -o", "Choose another name");
        reword("is not under attributes, and no step adds it\\.", "is no column that a table can be about.");
        reword("which nobody has at this step and no step adds", "which the population lacks");
        reword(" at this step\\.", ".");
        reword(" Move this step below [^.]*\\.", "");
        reword("so this step cannot keep it", "the new column");
        reword("add needs from: the tables that have (.*)\\.", "give --from, with a table that has $1.");
        reword("^(--(?:never|step):.*) Widen the range, [^.]*\\.", "$1");
        reword(
                "Widen the range, or list it under labels or ignore\\.",
                "Say what it means under labels, or list it under except.");
        reword(" If they are the same thing, list its levels under roles in the households step\\.", "");
        reword("(?<=^|--strict: )(--[a-z]+):1:", "$1:");
        reword("the recipe has the key", "it has the key");
    }

    /** Says something else wherever a pattern occurs. */
    public void reword(String pattern, String replacement) {
        rewordings.put(Pattern.compile(pattern), replacement);
    }

    public InputException on(InputException error) {
        return new InputException(on(error.problems()));
    }

    /** The messages, with each way of typing shown once. */
    public List<String> on(List<String> messages) {
        List<String> shown = new ArrayList<>();
        List<String> advised = new ArrayList<>();
        for (String message : messages) {
            String text = plain(message);
            List<String> ways = ways(text).filter(way -> !shown.contains(way)).toList();
            shown.addAll(ways);
            advised.add(ways.isEmpty() ? text : text + " On the command line: " + String.join(" or ", ways) + ".");
        }
        return advised;
    }

    /** A message in the command's terms, without ways of typing. */
    public String plain(String message) {
        String text = message;
        for (Map.Entry<Pattern, String> rewording : rewordings.entrySet()) {
            text = rewording.getKey().matcher(text).replaceAll(rewording.getValue());
        }
        return text;
    }

    /** A population has no {@code format}, but an option for its encoding. */
    public static InputException onPopulations(InputException error, Stream<Path> populations) {
        List<String> files =
                populations.filter(Objects::nonNull).map(Path::toString).toList();
        return new InputException(error.problems().stream()
                .map(problem -> files.stream().anyMatch(file -> Pattern.compile(
                                        Pattern.quote(file) + "(/(persons|households)\\.csv)?:")
                                .matcher(problem)
                                .lookingAt())
                        ? problem.replace("et encoding in format", "et --encoding")
                        : problem)
                .toList());
    }

    private Stream<String> ways(String message) {
        // What is in quotes is the user's own words.
        String text = QUOTED.matcher(message).replaceAll("");
        String table = "--table '" + typed.example(message) + "=";
        Matcher keys = OF_TABLE.matcher(text);
        return text.contains("--table")
                ? Stream.empty()
                : Stream.of(
                                keys.results()
                                        .map(Advice::key)
                                        .map(key -> flags.getOrDefault(key, table + key + ": ...'")),
                                OF_FORMAT.matcher(text).results().map(format -> "--format 'KEY: VALUE'"),
                                OF_RECIPE.matcher(text).results().map(key -> "--keys '" + key(key) + ": ...'"))
                        .flatMap(ways -> ways)
                        .distinct();
    }

    private static String key(MatchResult match) {
        return match.group(1);
    }
}
