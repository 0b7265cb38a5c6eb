package townsfolk.core.read;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Setting;

/** Overrides for what the reader would otherwise find out from the file. */
public record Format(
        @Setting("The character between cells.") @Nullable String delimiter,
        @Setting("What marks mean, as in {\"-\": 0, \"-999\": unknown}. Other marks and blanks are unknown.")
                Map<String, String> marks) {
    public static final Format DETECTED = new Format(null, Map.of());
}
