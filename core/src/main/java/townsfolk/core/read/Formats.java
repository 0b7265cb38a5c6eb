package townsfolk.core.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Picks the reader by a file's first bytes. Each reader's libraries are loaded only when it is picked. */
final class Formats {
    private Formats() {}

    static Source read(Path file, Format format) {
        Origin origin = Origin.of(file);
        Texts texts = new Texts(new Budget(origin));
        try (InputStream in = InputFile.open(file, Limits.TABLE_BYTES)) {
            return DelimitedTable.read(new TextDecoder(in, format.encoding(), origin), format, texts, origin);
        } catch (IOException e) {
            throw InputFile.failure(origin, e);
        }
    }
}
