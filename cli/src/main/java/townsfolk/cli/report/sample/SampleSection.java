package townsfolk.cli.report.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.households.sample.Departure;
import townsfolk.households.sample.Sample;

/** How far the result departs from the sample, and how often its most used households recur. */
public final class SampleSection {
    private static final int LISTED = 10;

    /** A table's cell, with the number that it sorts by or NaN. */
    public record Entry(String text, double number) {}

    /** A paragraph, and the table that it introduces. */
    public record Passage(String text, List<String> headings, List<List<Entry>> rows) {}

    private SampleSection() {}

    public static List<Passage> of(Sample sample, Population people, Wording words) {
        Departure departure = Departure.of(sample, people);
        List<Passage> passages = new ArrayList<>();
        if (!departure.columns().isEmpty()) {
            passages.add(new Passage(
                    "The tables move the population away from the weighted sample. Departure is the part of it that would"
                            + " need another value for the two to agree.",
                    List.of("Column", "Of", "Departure", "Differs most in", "Sample", "Result"),
                    departure.columns().stream()
                            .map(shift -> List.of(
                                    text(words.column(shift.column())),
                                    text(shift.unit() == Unit.PERSON ? "persons" : "households"),
                                    percent(shift.misplaced()),
                                    text(Wording.label(shift.level())),
                                    percent(shift.before()),
                                    percent(shift.after())))
                            .toList()));
        }
        departure.recurrence().ifPresent(recurrence -> passages.add(recurrence(sample, recurrence)));
        return passages;
    }

    private static Passage recurrence(Sample sample, Departure.Recurrence recurrence) {
        int[] copies = recurrence.copies();
        int[] used =
                IntStream.range(0, copies.length).filter(row -> copies[row] > 0).toArray();
        List<Integer> most = IntStream.of(used)
                .boxed()
                .sorted(Comparator.comparingInt(row -> -copies[row]))
                .limit(LISTED)
                .toList();
        double total = IntStream.of(copies).sum();
        return new Passage(
                String.format(
                        Locale.ROOT,
                        "%,d of the sample's %,d households are copied, %,.1f times on average. They say as much as %,.0f"
                                + " would if each were used equally often. %s of the copies depart from the sample's weights."
                                + " These %d recur most, and make up %s of all households.",
                        used.length,
                        copies.length,
                        total / used.length,
                        recurrence.effectiveSize(),
                        percent(recurrence.misplaced()).text,
                        most.size(),
                        percent(most.stream().mapToInt(row -> copies[row]).sum() / total).text),
                List.of("Sample household", "Copies", "By its weight alone", "Most in one zone"),
                most.stream()
                        .map(row -> List.of(
                                text(sample.ids().text(row)),
                                number("%,.0f", copies[row]),
                                number("%,.1f", recurrence.due()[row]),
                                number("%,.0f", recurrence.mostInOneZone()[row])))
                        .toList());
    }

    private static Entry text(String text) {
        return new Entry(text, Double.NaN);
    }

    private static Entry percent(double part) {
        return number("%.1f%%", 100 * part);
    }

    private static Entry number(String format, double value) {
        return new Entry(String.format(Locale.ROOT, format, value), value);
    }
}
