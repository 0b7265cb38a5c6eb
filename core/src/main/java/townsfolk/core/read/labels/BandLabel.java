package townsfolk.core.read.labels;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A label read as a range, by its numbers and the signs between them: "5 bis unter 10 Jahre" has the shape
 * {@code N-<N}. One word outside {@link BandWords} makes it no band, so "Ward 5" and "6 months" are never taken for one.
 */
public record BandLabel(String shape, int low, int high) {
    public static final int OPEN = 1_000_000_000;

    private static final int LONGEST = 80;
    private static final Pattern PLAIN = Pattern.compile("(-?\\d{1,9})(?: ?- ?(-?\\d{1,9}))?");
    private static final String BOUND = " *([-+]?(?:\\d+(?:\\.\\d+)?(?:e[-+]?\\d\\d?)?|inf(?:inity)?|∞)) *";

    /** As R, pandas and ISO 31-11 write them. {@code (1,5)} is left alone, since it may be a number in brackets. */
    private static final Pattern INTERVAL =
            Pattern.compile("(?i)(?!\\(\\d+(?:,| *- *)\\d+\\))([\\[(\\]])" + BOUND + "[,;-]" + BOUND + "([\\])\\[])");

    /** A number as written, and the thousand or million that follows it. */
    private record Amount(BigDecimal written, int multiple) {
        double value() {
            return written.multiply(BigDecimal.valueOf(multiple)).doubleValue();
        }

        /** In {@code 10k-19k} the last thousand is included. */
        double end() {
            return multiple > 1 && written.toString().matches("\\d+9") ? value() + multiple - 1 : value();
        }
    }

    public static Optional<BandLabel> parse(String label) {
        String text = Numeral.withoutZeroFraction(label.strip());
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            int first = Integer.parseInt(plain.group(1));
            return plain.group(2) == null ? of("N", first, first) : of("N-N", first, Integer.parseInt(plain.group(2)));
        }
        Matcher interval = INTERVAL.matcher(text);
        if (interval.matches()) {
            double low = bound(interval.group(2));
            double high = bound(interval.group(3));
            return between(
                    "[]",
                    interval.group(1).equals("[") ? low : above(low),
                    interval.group(4).equals("]") ? high : below(high));
        }
        // Alone, 1.500 may be one and a half.
        return text.matches("-?\\d+[.,]\\d+") ? Optional.empty() : worded(BandWords.of(text));
    }

    private static Optional<BandLabel> worded(List<String> words) {
        List<String> signs = words.stream().map(BandWords.SIGNS::get).toList();
        boolean money = signs.contains(BandWords.MONEY);
        StringBuilder shape = new StringBuilder();
        List<Amount> amounts = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String multiple = word.equals("m") && !money ? null : BandWords.MULTIPLES.get(word);
            Optional<BigDecimal> number =
                    number(word, signs.subList(i, signs.size()).contains(BandWords.COUNTED));
            if (number.isPresent()) {
                amounts.add(new Amount(number.get(), 1));
                shape.append('N');
            } else if (multiple != null && shape.toString().endsWith("N")) {
                amounts.add(new Amount(amounts.remove(amounts.size() - 1).written(), Integer.parseInt(multiple)));
            } else if (signs.get(i) == null) {
                return Optional.empty();
            } else if (!signs.get(i).equals(BandWords.MONEY) && !signs.get(i).equals(BandWords.COUNTED)) {
                shape.append(signs.get(i));
            }
        }
        String form = shape.toString().replace("--", "-").replace("≥N-", "N-").replace("|N-", "N-");
        if (amounts.isEmpty() || (!money && !isPlausible(form, amounts))) {
            return Optional.empty();
        }
        Amount last = amounts.get(amounts.size() - 1);
        // In 10-20k both are thousands, and in 500-1k they are not.
        Amount scaled = new Amount(amounts.get(0).written(), last.multiple());
        double first =
                (amounts.get(0).multiple() == 1 && scaled.value() < last.value() ? scaled : amounts.get(0)).value();
        return of(form, first, form.equals("N-N") ? last.end() : last.value());
    }

    /** Only money has fractions in its bounds, and {@code 2K} is a code. */
    private static boolean isPlausible(String shape, List<Amount> amounts) {
        return amounts.stream()
                .allMatch(amount ->
                        amount.value() == Math.rint(amount.value()) && (amount.multiple() == 1 || !shape.equals("N")));
    }

    private static Optional<BigDecimal> number(String word, boolean counts) {
        char last = word.charAt(word.length() - 1);
        if (last >= '0' && last <= '9') {
            return Optional.of(new BigDecimal(
                    word.replaceAll("[,. '’](?=\\d{3}|\\d\\d,)", "").replace(',', '.')));
        }
        if (BandWords.ENGLISH_NUMBERS.contains(word)) {
            return Optional.of(BigDecimal.valueOf(BandWords.ENGLISH_NUMBERS.indexOf(word)));
        }
        return Optional.ofNullable(counts ? BandWords.OTHER_NUMBERS.get(word) : null)
                .map(BigDecimal::new);
    }

    private static Optional<BandLabel> of(String shape, double first, double last) {
        if (Math.max(Math.abs(first), Math.abs(last)) >= OPEN) {
            return Optional.empty();
        }
        return switch (shape) {
            case "N", "N-N", "N≥N≤", "≥N≤N", "≥N&≤N" -> between(shape, first, last);
            case "|N&N" -> between("N-N", first, last);
            case "N&N" -> last == first + 1 ? between(shape, first, last) : Optional.empty();
            case "N<N", "N-<N", "N&<N", "≥N<N", "≥N&<N", "N≥N<", "N≥-N<", "N-N<" -> between(shape, first, below(last));
            case ">N-N", ">N≤N", "N!N≤" -> between(shape, above(first), last);
            case "<N", "-<N", "N<" -> between(shape, -OPEN, below(first));
            case "≤N", "≤-N", "-N", "N&<", "N≤" -> between(shape, -OPEN, first);
            case ">N", "N!" -> between(shape, above(first), OPEN);
            case "≥N", "-≥N", "N>", "N&>", "N-", "N->", "N≥", "≥N>", "≥N&>" -> between(shape, first, OPEN);
            default -> Optional.empty();
        };
    }

    /** The whole numbers from low to high, if there are any. */
    private static Optional<BandLabel> between(String shape, double low, double high) {
        int from = (int) Math.max(-OPEN, Math.ceil(low));
        int to = (int) Math.min(OPEN, Math.floor(high));
        return from <= to ? Optional.of(new BandLabel(shape, from, to)) : Optional.empty();
    }

    private static double above(double bound) {
        return Math.floor(bound) + 1;
    }

    private static double below(double bound) {
        return Math.ceil(bound) - 1;
    }

    private static double bound(String text) {
        return Double.parseDouble(text.replaceAll("(?i)inf.*|∞", "Infinity"));
    }
}
