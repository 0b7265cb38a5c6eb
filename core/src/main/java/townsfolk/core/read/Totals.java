package townsfolk.core.read;

import townsfolk.core.input.Labels;

/** Recognises the label of a total. */
public final class Totals {
    private Totals() {}

    public static boolean isTotal(String label) {
        return Labels.key(label).equals("total");
    }
}
