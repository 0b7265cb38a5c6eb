package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;

/** The yearly series of a run, and the births and marriages of its latest year. */
public final class History {
    /** A birth, as the mother was then. */
    public record Birth(int age, int previousChildren, int socialClass) {}

    /** A marriage; the gap is the man's age minus the woman's, to the nearest year. */
    public record Wedding(int ageGap, int manAge, int womanAge) {}

    private static final List<String> SERIES = List.of("year", "persons", "births", "deaths", "marriages", "divorces");
    private static final Attribute PREVIOUS = Attribute.range("previous_children", 0, 20);

    public final List<Birth> births = new ArrayList<>();
    public final List<Wedding> weddings = new ArrayList<>();
    public int deaths;
    public int divorces;

    private final List<int[]> years = new ArrayList<>();

    public void openYear() {
        births.clear();
        weddings.clear();
        deaths = 0;
        divorces = 0;
    }

    public void closeYear(int year, int startingPersons) {
        int before = years.isEmpty() ? startingPersons : years.get(years.size() - 1)[1];
        years.add(new int[] {year, before + births.size() - deaths, births.size(), deaths, weddings.size(), divorces});
    }

    public Frame series() {
        return Frame.of(IntStream.range(0, SERIES.size())
                .mapToObj(column -> Columns.numbers(SERIES.get(column), 0, years, year -> year[column]))
                .toArray(Column[]::new));
    }

    public Frame births() {
        return Frame.of(
                Columns.levels(Snapshot.AGE, births, Birth::age),
                Columns.levels(PREVIOUS, births, birth -> Math.min(birth.previousChildren, PREVIOUS.size() - 1)),
                Columns.levels(Snapshot.CLASS, births, Birth::socialClass));
    }

    public Frame marriages() {
        return Frame.of(
                Columns.levels(Derived.AGE_GAP, weddings, wedding -> wedding.ageGap - Derived.AGE_GAP.number(0)),
                Columns.levels(Snapshot.AGE.named("man_age"), weddings, Wedding::manAge),
                Columns.levels(Snapshot.AGE.named("woman_age"), weddings, Wedding::womanAge));
    }
}
