package townsfolk.core.read.layout;

import org.jspecify.annotations.Nullable;

/** The settings of a table's format that bear on its layout. What is null is found from the grid. */
public record LayoutHints(
        @Nullable Integer firstLine,
        @Nullable Integer lastLine,
        @Nullable Integer headerRows,
        @Nullable Integer labelColumns,
        @Nullable Boolean fillDown,
        @Nullable Boolean sections) {
    public static final LayoutHints NONE = new LayoutHints(null, null, null, null, null, null);
}
