package townsfolk.core.read.formats;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** The bytes of a file, unpacked if it is gzipped or in a zip archive. Contents decide, since downloads are often misnamed. */
final class InputFile {
    static final int BUFFER = 1 << 16;

    private InputFile() {}

    /** The stream supports {@code mark}, and refuses to give more than {@code limit} bytes. */
    static InputStream open(Path file, long limit) throws IOException {
        return open(file, limit, null, name -> {});
    }

    /** The same for one member of an archive, whose name is passed on. */
    static InputStream open(Path file, long limit, @Nullable String member, Consumer<String> chosen)
            throws IOException {
        Origin origin = Origin.of(file);
        if (Files.isDirectory(file)) {
            throw origin.error("is a folder, not a file.");
        }
        Limits.check((double) Files.size(file), limit, "bytes", origin);
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            Optional<Archive> archive = startsWith(in, 'P', 'K', 3, 4) || startsWith(in, 'P', 'K', 5, 6)
                    ? Archive.open(file, member)
                    : Optional.empty();
            if (archive.isPresent()) {
                in.close();
                in = new BufferedInputStream(bounded(archive.get().bytes(), limit, origin), BUFFER);
                chosen.accept(archive.get().member());
            } else if (member != null) {
                throw origin.error("this is no zip archive, so it has no member \"" + member + "\".");
            }
            return startsWith(in, 0x1f, 0x8b)
                    ? new BufferedInputStream(bounded(new GZIPInputStream(in, BUFFER), limit, origin), BUFFER)
                    : in;
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    static boolean startsWith(InputStream in, int... magic) throws IOException {
        byte[] start = peek(in, magic.length);
        return start.length == magic.length
                && IntStream.range(0, start.length).allMatch(i -> start[i] == (byte) magic[i]);
    }

    static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }

    static InputException failure(Origin origin, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return origin.error("there is no such file.");
        } else if (cause instanceof AccessDeniedException) {
            return origin.error("there is no permission to read it.");
        } else if (cause instanceof EOFException) {
            return origin.error("the file is cut off. Download it again.");
        } else if (cause instanceof CharacterCodingException) {
            return origin.error("the text is not all in one encoding. Save it as UTF-8, or set encoding in format.");
        }
        return origin.error("cannot be read: " + cause.getMessage());
    }

    static InputStream bounded(InputStream unpacked, long limit, Origin origin) {
        return new FilterInputStream(unpacked) {
            private long count;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count += Math.max(read, 0);
                Limits.check((double) count, limit, "unpacked bytes", origin);
                return read;
            }
        };
    }
}
