package townsfolk.core.read;

import townsfolk.core.read.labels.TotalLabel;

/** Recognises the label of a total, in the languages whose age labels are read. */
public final class Totals {
    private Totals() {}

    public static boolean isTotal(String label) {
        return TotalLabel.matches(label);
    }
}
