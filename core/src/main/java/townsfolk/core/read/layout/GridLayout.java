package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.read.labels.Units;

/** Turns grids into one table: finds their blocks, reads each, and stacks them under the labels that set them apart. */
public record GridLayout(Grid grid, LayoutHints hints) {
    private static final Pattern STATEMENT = Pattern.compile("(\\p{L}[\\p{L} '’]{1,40}):\\s+(.{1,80})");
    private static final Pattern ABOUT_THE_FILE = Pattern.compile(
            "(?i).*\\b(?:table|tabel|tabelle|tableau|title|dataset|source|bron|quelle|notes?|release|updated?|created"
                    + "|generated|exported|extracted|downloaded|copyright|counting|summation|contact)\\b.*");

    /** Also adds to the facts where the tables were found. */
    public Body read(Map<String, String> facts) {
        List<Block> blocks = Blocks.find(grid, hints);
        if (blocks.isEmpty()) {
            throw grid.origin()
                    .error(grid.size() == 0 ? "the file is empty." : "there are no rows on the lines given.");
        }
        List<Map<String, String>> captions = captions(blocks);
        List<Body> bodies = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Body body = body(blocks.get(i));
            bodies.add(body.fields(Field.Role.VALUE).isEmpty() ? body : captioned(body, captions.get(i)));
        }
        describe(blocks, facts);
        return Stack.of(bodies, grid.texts());
    }

    private Body body(Block block) {
        Limits.check(block.depth(), Limits.NESTING, "header rows", grid.origin(block.top()));
        int width = width(block);
        List<Field.Role> roles = ColumnRoles.of(grid, block, width, hints.labelColumns());
        int labels =
                (int) roles.stream().takeWhile(role -> role == Field.Role.LABEL).count();
        Header header = new Header(grid, block, roles, labels);
        Stubs stubs = new Stubs(grid, block, labels, labels < width, hints);
        int[] rows = stubs.rows();
        grid.texts().budget().bytes((long) rows.length * labels * 4);
        Limits.check((double) rows.length * width, Limits.CELLS, "cells", grid.origin());
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int column = i;
            if (IntStream.range(block.top(), block.end()).anyMatch(row -> grid.has(row, column))) {
                IntUnaryOperator codes = stubs.column(column);
                fields.add(new Field(
                        header.name(column),
                        header.headings(column),
                        roles.get(column),
                        row -> codes.applyAsInt(rows[row])));
            }
        }
        Body body = new Body(fields, header.axes(), rows.length, row -> grid.origin(rows[row]));
        for (Field added : stubs.added()) {
            body = body.withLabel(added.name(), row -> added.code(rows[row]));
        }
        return body;
    }

    /** A cell beyond the header is most often half of a number or label that holds the delimiter. */
    private int width(Block block) {
        int width =
                IntStream.range(block.top(), block.end()).map(grid::width).max().orElse(0);
        int named = block.header().map(grid::length).max().orElse(width);
        int[] wider = IntStream.range(block.start(), block.end())
                .filter(row -> grid.width(row) > named)
                .toArray();
        if (wider.length > 0 && (block.isPlain() || 2 * wider.length < block.end() - block.start())) {
            throw grid.origin(wider[0])
                    .error("this row has " + grid.width(wider[0]) + " cells, but the header on line "
                            + grid.line(block.top()) + " has " + named + ". Quote cells that hold the delimiter, or set"
                            + " delimiter or first_line in format.");
        }
        return width;
    }

    /** The dimensions given above each block: those stated by name, and a title where the blocks' titles differ. */
    private List<Map<String, String>> captions(List<Block> blocks) {
        List<Map<String, String>> captions =
                blocks.stream().map(this::statements).toList();
        if (new HashSet<>(captions).size() < blocks.size()) {
            int depth = blocks.stream()
                    .mapToInt(block -> block.top() - block.above())
                    .min()
                    .orElse(0);
            IntStream.rangeClosed(1, depth)
                    .mapToObj(up -> blocks.stream()
                            .map(block -> lastText(block.top() - up))
                            .toList())
                    .filter(titles -> new HashSet<>(titles).size() > 1)
                    .findFirst()
                    .ifPresent(titles -> IntStream.range(0, blocks.size())
                            .forEach(i -> captions.get(i).put("table", titles.get(i))));
        }
        return captions;
    }

    private Map<String, String> statements(Block block) {
        Map<String, String> stated = new LinkedHashMap<>();
        for (int row = block.above(); row < block.top() && stated.size() < Limits.NESTING; row++) {
            Matcher statement = STATEMENT.matcher(lastText(row));
            if (grid.filled(row) == 2 && !grid.spaced(row)) {
                stated.put(grid.text(row, grid.first(row)).replace(':', ' ').strip(), lastText(row));
            } else if (grid.filled(row) == 1 && row > 0 && statement.matches()) {
                stated.put(statement.group(1).strip(), statement.group(2));
            }
        }
        stated.keySet()
                .removeIf(name -> name.isEmpty() || ABOUT_THE_FILE.matcher(name).matches());
        stated.values().removeIf(label -> label.endsWith(","));
        return stated;
    }

    private Body captioned(Body body, Map<String, String> caption) {
        Body labelled = body;
        for (Map.Entry<String, String> stated : caption.entrySet()) {
            int code = grid.texts().code(stated.getValue());
            if (Stream.concat(body.names().stream(), body.axes().stream())
                    .noneMatch(stated.getKey()::equalsIgnoreCase)) {
                labelled = labelled.withLabel(stated.getKey(), row -> code);
            }
        }
        return labelled;
    }

    private String lastText(int row) {
        return grid.text(row, grid.width(row) - 1);
    }

    private void describe(List<Block> blocks, Map<String, String> facts) {
        Block first = blocks.get(0);
        if (first.top() > 0) {
            facts.put("title", grid.text(0, grid.first(0)));
        }
        IntStream.range(0, first.start())
                .boxed()
                .flatMap(row -> IntStream.range(0, grid.width(row)).mapToObj(column -> grid.text(row, column)))
                .forEach(text -> Units.note(text, facts));
        Stream<String> headers = blocks.stream().map(block -> lines(block.top(), block.top() + block.depth()));
        Stream<String> bodies = blocks.stream().map(block -> lines(block.start(), block.end()));
        facts.put("header", Labels.list(headers.toList()));
        facts.put("body", Labels.list(bodies.toList()));
    }

    private String lines(int from, int to) {
        if (from >= to) {
            return "none";
        }
        return to - from == 1 ? "line " + grid.line(from) : "lines " + grid.line(from) + "-" + grid.line(to - 1);
    }
}
