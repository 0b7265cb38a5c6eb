package townsfolk.core.read.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.read.labels.Units;
import townsfolk.core.read.layout.Texts;

/** Reads a PC-Axis file: dense data, or sparse data whose rows start with the keys that KEYS declares. */
final class PxFile {
    private final PxScanner scanner;
    private final Map<PxScanner.Key, List<String>> entries;
    private final Texts texts;

    private PxFile(PxScanner scanner, Texts texts) throws IOException {
        this.scanner = scanner;
        this.entries = scanner.metadata();
        this.texts = texts;
    }

    static Contents read(TextDecoder text, @Nullable String wanted, Texts texts) throws IOException {
        PxFile file = new PxFile(new PxScanner(text, texts.budget()), texts);
        String language = file.language(wanted);
        List<Cube.Axis> axes = file.axes(language);
        Cube cube = new Cube(axes, texts);
        int[] cells = cube.allocate();
        if (file.entries.keySet().stream().anyMatch(key -> key.keyword().equals("KEYS"))) {
            file.sparse(cells);
        } else {
            file.dense(cells);
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("format", "PC-Axis");
        facts.put("encoding", text.encoding());
        facts.put("title", String.join(" ", file.get("TITLE", language, "")));
        facts.put("languages", String.join(", ", file.get("LANGUAGES", "", "")));
        file.translated("UNITS", language, "", "").forEach(unit -> Units.note(unit, facts));
        facts.values().removeIf(String::isEmpty);
        return cube.contents(cells, facts);
    }

    private String language(@Nullable String wanted) {
        if (wanted == null || get("LANGUAGE", "", "").contains(wanted)) {
            return "";
        }
        List<String> offered = get("LANGUAGES", "", "");
        if (!offered.contains(wanted)) {
            throw texts.origin()
                    .error("language is \"" + wanted + "\", but the file has "
                            + (offered.isEmpty() ? "only one." : Labels.list(offered) + "."));
        }
        return wanted;
    }

    private List<Cube.Axis> axes(String language) {
        List<Cube.Axis> axes = new ArrayList<>();
        for (String keyword : List.of("STUB", "HEADING")) {
            List<String> first = get(keyword, "", "");
            List<String> variables = get(keyword, language, "").isEmpty() ? first : get(keyword, language, "");
            for (int i = 0; i < variables.size(); i++) {
                String variable = variables.get(i);
                String original = i < first.size() ? first.get(i) : variable;
                List<String> codes = translated("CODES", language, variable, original);
                List<String> values = translated("VALUES", language, variable, original);
                if (values.isEmpty() && codes.isEmpty()) {
                    values = PxPeriods.of(translated("TIMEVAL", language, variable, original));
                }
                if (!codes.isEmpty() && !values.isEmpty() && codes.size() != values.size()) {
                    throw texts.origin()
                            .error("\"" + variable + "\" has " + values.size() + " VALUES but " + codes.size()
                                    + " CODES.");
                }
                if (!variable.isEmpty()) {
                    List<String> labels = values.isEmpty() ? codes : values;
                    axes.add(new Cube.Axis(
                            variable, labels, codes, declared(language, variable, original, labels.size())));
                }
            }
        }
        if (axes.isEmpty()) {
            throw texts.origin().error("the file has neither STUB nor HEADING.");
        }
        return axes;
    }

    /** Totals and hierarchies are read in the first language, which every file has, and by label or code. */
    private List<DeclaredLevel> declared(String language, String variable, String original, int size) {
        List<String> totals = get("ELIMINATION", "", original);
        Set<String> parents = new HashSet<>();
        List<String> values = get("VALUES", "", original);
        List<String> codes = get("CODES", "", original);
        Set<String> known = new HashSet<>(values);
        known.addAll(codes);
        for (String pair : get("HIERARCHIES", "", original)) {
            IntStream.range(0, pair.length())
                    .filter(at -> pair.charAt(at) == ':' && known.contains(pair.substring(at + 1)))
                    .forEach(at -> parents.add(pair.substring(0, at)));
        }
        List<String> shown = translated("VALUES", language, variable, original);
        List<DeclaredLevel> levels = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String value = i < values.size() ? values.get(i) : " ";
            String code = i < codes.size() ? codes.get(i) : value;
            String unit =
                    String.join(" ", translated("UNITS", language, i < shown.size() ? shown.get(i) : value, value));
            boolean measure = get("CONTVARIABLE", "", "").contains(original);
            levels.add(new DeclaredLevel(
                    totals.contains(value) || (totals.contains(code) && !code.matches("YES|NO")),
                    parents.contains(value) || parents.contains(code),
                    unit.isEmpty() && measure ? String.join(" ", get("UNITS", "", "")) : unit));
        }
        return levels;
    }

    /** What a language leaves out is as in the first language. */
    private List<String> translated(String keyword, String language, String variable, String original) {
        List<String> own = get(keyword, language, variable);
        return own.isEmpty() ? get(keyword, "", original) : own;
    }

    private void dense(int[] cells) throws IOException {
        fill(cells, 0, cells.length);
        if (scanner.item() != null) {
            throw scanner.origin().error("DATA has more than the " + cells.length + " cells that the VALUES call for.");
        }
    }

    /** Keys are in the first language. Rows that are left out are zero. */
    private void sparse(int[] cells) throws IOException {
        List<Cube.Axis> axes = axes("");
        if (new Cube(axes, texts).size() != cells.length) {
            throw texts.origin().error("the languages of the file differ in their numbers of VALUES.");
        }
        List<Cube.Axis> stub = axes.stream()
                .filter(axis -> get("STUB", "", "").contains(axis.name()))
                .toList();
        List<Map<String, Integer>> positions =
                stub.stream().map(this::positions).toList();
        int width = cells.length / new Cube(stub, texts).size();
        Arrays.fill(cells, texts.code("0"));
        for (String key = scanner.item(); key != null; key = scanner.item()) {
            int row = 0;
            for (int i = 0; i < stub.size(); i++) {
                String level = i == 0 ? key : Objects.requireNonNullElse(scanner.item(), "");
                Integer position = positions.get(i).get(level.strip());
                if (position == null) {
                    String variable = stub.get(i).name();
                    throw scanner.origin().error("\"" + level + "\" is no key of \"" + variable + "\".");
                }
                row = row * stub.get(i).labels().size() + position;
            }
            fill(cells, row * width, width);
        }
    }

    private Map<String, Integer> positions(Cube.Axis axis) {
        List<String> keys = get("KEYS", "", axis.name()).contains("CODES") ? axis.codes() : axis.labels();
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, keys.size()).forEach(i -> positions.put(keys.get(i), i));
        return positions;
    }

    private void fill(int[] cells, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            String item = scanner.item();
            if (item == null) {
                throw scanner.origin()
                        .error("DATA ends after " + i + " of " + count + " cells, so the file is cut off.");
            }
            cells[from + i] = texts.markTyped(texts.code(item));
        }
    }

    private List<String> get(String keyword, String language, String variable) {
        List<String> found = entries.get(new PxScanner.Key(keyword, language, variable));
        if (found == null && language.isEmpty() && !keyword.equals("LANGUAGE")) {
            // Some files name the first language too.
            found = entries.get(new PxScanner.Key(keyword, String.join("", get("LANGUAGE", "", "")), variable));
        }
        return Objects.requireNonNullElse(found, List.of());
    }
}
