package townsfolk.core.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case of layouts.txt: a file and its long form. */
record Sample(String name, String file, String expected) {
    static final Format LONG =
            new Format(null, null, null, null, null, null, null, null, null, null, null, true, List.of(), Map.of());

    static List<Sample> all() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/layouts.txt"));
        return Stream.of(text.split("(?m)^== "))
                .skip(1)
                .map(part -> part.split("(?m)^--\n"))
                .map(parts -> new Sample(parts[0].split("\n", 2)[0], parts[0].split("\n", 2)[1], parts[1]))
                .toList();
    }

    /** The names and rows, with each value as a number or as ? for a mark. */
    static String shown(Sheet sheet) {
        StringBuilder text = new StringBuilder(String.join("|", sheet.names())).append('\n');
        for (int i = 0; i < sheet.size(); i++) {
            int row = i;
            text.append(IntStream.range(0, sheet.names().size())
                    .mapToObj(column -> !sheet.holdsValues(column)
                            ? sheet.text(row, column)
                            : sheet.isMark(row, column)
                                    ? "?"
                                    : BigDecimal.valueOf(sheet.number(row, column))
                                            .stripTrailingZeros()
                                            .toPlainString())
                    .collect(Collectors.joining("|", "", "\n")));
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
