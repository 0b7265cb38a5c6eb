package townsfolk.core.read.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.read.layout.Budget;

/** Cuts a PC-Axis file into entries such as {@code VALUES[da]("sex")="Men","Women";} and then into data items. */
final class PxScanner {
    /** The language is empty for the file's first one, and the variable for a keyword of the whole table. */
    record Key(String keyword, String language, String variable) {}

    private final Reader in;
    private final Budget budget;
    private final char[] buffer = new char[InputFile.BUFFER];
    private final StringBuilder token = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;

    PxScanner(Reader in, Budget budget) {
        this.in = in;
        this.budget = budget;
    }

    /** The entries up to {@code DATA=}. */
    Map<Key, List<String>> metadata() throws IOException {
        Map<Key, List<String>> entries = new HashMap<>();
        while (true) {
            skip(";");
            String keyword = word("[(=;").toUpperCase(Locale.ROOT);
            String language = accept('[') ? String.join("", list(']')) : "";
            String variable = accept('(') ? String.join(",", list(')')) : "";
            if (!accept('=')) {
                String missing = "expected = after \"" + keyword + "\". A quote or semicolon may be missing above.";
                throw origin().error(peek() < 0 ? "the file ends before DATA=, so it is cut off." : missing);
            }
            if (keyword.equals("DATA")) {
                return entries;
            }
            budget.bytes(200 + 2L * keyword.length());
            entries.put(new Key(keyword, language, variable), list(';'));
        }
    }

    /** The next number, mark or key of the data, or null at the end. */
    @Nullable
    String item() throws IOException {
        skip(",;");
        if (peek() < 0) {
            return null;
        }
        return accept('"') ? quoted() : word(",;\"");
    }

    Origin origin() {
        return new Origin(budget.origin().file(), line);
    }

    /** Strings with no comma between them are one string, continued on the next line. */
    private List<String> list(char close) throws IOException {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        while (true) {
            boolean closed = accept(close);
            if (closed || accept(',')) {
                items.add(item.toString().strip());
                item.setLength(0);
                budget.bytes(64);
            } else if (peek() < 0) {
                throw origin().error("the file ends before DATA=, so it is cut off or a quote is not closed.");
            } else {
                String part = accept('"') ? quoted() : word(",\"" + close);
                budget.bytes(2L * part.length());
                item.append(part);
            }
            if (closed) {
                return items;
            }
        }
    }

    private String quoted() throws IOException {
        token.setLength(0);
        while (peek() >= 0 && peek() != '"') {
            keep();
        }
        accept('"');
        return token.toString();
    }

    private String word(String stops) throws IOException {
        token.setLength(0);
        while (peek() > ' ' && stops.indexOf(peek()) < 0) {
            keep();
        }
        return token.toString();
    }

    private void keep() {
        token.append(take());
        if (token.length() > Limits.ROW_CHARACTERS) {
            Limits.check(token.length(), Limits.ROW_CHARACTERS, "characters in one text", origin());
        }
    }

    private boolean accept(char expected) throws IOException {
        skip("");
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void skip(String separators) throws IOException {
        while (peek() >= 0 && (peek() <= ' ' || separators.indexOf(peek()) >= 0)) {
            take();
        }
    }

    private char take() {
        line += buffer[position] == '\n' ? 1 : 0;
        return buffer[position++];
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer, 0, buffer.length));
        }
        return position < limit ? buffer[position] : -1;
    }
}
