package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @TempDir
    Path folder;

    /** Each member counts as many as its place in the archive, plus 70. */
    private Path zip(String... members) throws IOException {
        Path file = folder.resolve("download.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int i = 0; i < members.length; i++) {
                zip.putNextEntry(new ZipEntry(members[i]));
                zip.write(("zone,count\nA," + (70 + i) + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static Format member(String name) {
        return new Format(
                null, null, null, null, null, null, null, null, null, null, null, false, List.of(), Map.of(), name);
    }

    @Test
    void theTableIsChosenFromAmongItsPapers() throws IOException {
        Sheet sheet = Sheet.read(
                zip("guide.pdf", "t_MetaData.csv", "__MACOSX/._t.csv", "t.csv", "Table-Notes.txt"), Format.DETECTED);
        assertThat(sheet.number(0, 1)).isEqualTo(73);
        assertThat(sheet.facts()).containsEntry("member", "t.csv");
    }

    @Test
    void ofSeveralTablesOneMustBeNamed() throws IOException {
        Path file = zip("all/towns.csv", "all/wards.csv");
        assertThatThrownBy(() -> Sheet.read(file, Format.DETECTED))
                .hasMessageContainingAll("all/towns.csv", "all/wards.csv", "member");
        assertThat(Sheet.read(file, member("ward*")).number(0, 1)).isEqualTo(71);
        assertThatThrownBy(() -> Sheet.read(file, member("*.csv"))).hasMessageContaining("matches");
        assertThatThrownBy(() -> Sheet.read(file, member("x.csv"))).hasMessageContaining("not in the archive");
    }

    @Test
    void damageIsNoticed() throws IOException {
        Path file = zip("t.csv");
        byte[] bytes = Files.readAllBytes(file);
        Files.writeString(
                file,
                new String(bytes, StandardCharsets.ISO_8859_1).replace("A,70", "A,90"),
                StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Sheet.read(file, Format.DETECTED)).hasMessageContaining("t.csv is damaged");
        Files.write(file, Arrays.copyOf(bytes, 50));
        assertThatThrownBy(() -> Sheet.read(file, Format.DETECTED)).hasMessageContaining("cut off");
    }
}
