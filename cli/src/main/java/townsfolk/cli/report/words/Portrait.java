package townsfolk.cli.report.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.read.Band;

/**
 * One household in words.
 *
 * @param details its own attributes, or nothing
 */
public record Portrait(String title, String details, List<String> members) {
    private static final int KINDS = HouseholdType.values().length;
    private static final int MOST_MEMBERS = 6;
    private static final int MOST_DETAILS = 10;
    private static final int ADULT = 18;

    /** A household of each type, or without types of each size. It is taken by its place in the file, not for its looks. */
    public static List<Portrait> of(Population people, Buckets members, Wording words) {
        Frame households = people.households();
        IntUnaryOperator kind = Derived.isCoded(households, HouseholdType.ATTRIBUTE)
                ? households.levels(HouseholdType.ATTRIBUTE.name())::code
                : sizes(households.levels(Population.SIZE.name()));
        Buckets kinds = new Buckets(households.size(), KINDS, kind);
        // Each kind is taken from another part of the file, and so from another zone.
        return IntStream.range(0, KINDS)
                .filter(k -> kinds.size(k) > 0)
                .map(k -> kinds.row(k, (int) ((k + 0.5) / KINDS * kinds.size(k))))
                .mapToObj(household -> of(people, household, members.rows(household), words))
                .filter(portrait -> !portrait.members.isEmpty())
                .toList();
    }

    private static IntUnaryOperator sizes(Levels sizes) {
        return household -> Math.min(sizes.code(household), KINDS - 1);
    }

    private static Portrait of(Population people, int household, int[] own, Wording words) {
        List<Integer> rows = new ArrayList<>(IntStream.of(own).boxed().toList());
        rows.sort(Comparator.comparingInt(person -> isRespondent(people, person)
                ? Integer.MIN_VALUE
                : -Math.max(0, years(people, person).low())));
        List<String> members = new ArrayList<>();
        rows.stream().limit(MOST_MEMBERS).forEach(person -> members.add(member(people, person, words)));
        if (rows.size() > MOST_MEMBERS) {
            members.add("And " + (rows.size() - MOST_MEMBERS) + " more.");
        }
        String kind = kind(people.households(), household, rows.size());
        // A zone would help to tell who the respondent is.
        if (rows.isEmpty() || rows.stream().anyMatch(person -> isRespondent(people, person))) {
            return new Portrait(kind, "", members);
        }
        String zone = text(people.persons(), people.zone(), rows.get(0));
        boolean zoned = !zone.isEmpty()
                && people.persons().levels(people.zone()).attribute().size() > 1;
        Set<String> said = Set.copyOf(List.of(people.zone(), HouseholdType.ATTRIBUTE.name(), Population.SIZE.name()));
        return new Portrait(
                kind + (zoned ? ", in " + words.column(people.zone()) + " " + words.zone(zone) : ""),
                details(people.households(), household, said, words),
                members);
    }

    private static String kind(Frame households, int household, int size) {
        if (!Derived.isCoded(households, HouseholdType.ATTRIBUTE)) {
            return "A household of " + size;
        }
        return switch (HouseholdType.values()[
                households.levels(HouseholdType.ATTRIBUTE.name()).code(household)]) {
            case SINGLE -> "Someone who lives alone";
            case COUPLE -> "A couple";
            case COUPLE_WITH_CHILDREN -> "A couple with children";
            case LONE_PARENT -> "A lone parent's family";
            case OTHER -> "People who share a home";
            case INSTITUTIONAL -> "An institution";
        };
    }

    private static String member(Population people, int person, Wording words) {
        if (isRespondent(people, person)) {
            return "The survey's respondent, whose own answers are left out here.";
        }
        Frame persons = people.persons();
        List<String> said = new ArrayList<>(
                List.of(people.zone(), people.traits().age(), Role.ATTRIBUTE.name(), Relatives.RESPONDENT.name()));
        String noun = "person";
        Band years = years(people, person);
        boolean young = years.high() < ADULT;
        if ((young || years.low() >= ADULT)
                && persons.find(people.traits().sex()).orElse(null) instanceof Levels sexes
                && sexes.attribute().size() == 2
                && sexes.attribute().code(people.traits().female()) >= 0
                && sexes.code(person) >= 0) {
            boolean female =
                    sexes.code(person) == sexes.attribute().code(people.traits().female());
            noun = female ? young ? "girl" : "woman" : young ? "boy" : "man";
            said.add(sexes.name());
        }
        String age = text(persons, people.traits().age(), person);
        String role = Wording.label(text(persons, Role.ATTRIBUTE.name(), person));
        boolean plain = role.isEmpty() || role.equals("single") || role.equals("other");
        return ("A " + noun + (age.isEmpty() ? "" : " aged " + age) + (plain ? "" : ", " + role) + ". "
                        + details(persons, person, Set.copyOf(said), words))
                .strip();
    }

    private static String details(Frame frame, int row, Set<String> said, Wording words) {
        String details = frame.columns().stream()
                .filter(column -> column instanceof Levels
                        && !said.contains(column.name())
                        && !column.name().endsWith("_id")
                        && !column.text(row).isEmpty())
                .limit(MOST_DETAILS)
                .map(column -> words.column(column.name()) + ": " + Wording.label(column.text(row)))
                .collect(Collectors.joining("; "));
        return details.isEmpty() ? "" : Wording.capital(details) + ".";
    }

    private static boolean isRespondent(Population people, int person) {
        return text(people.persons(), Relatives.RESPONDENT.name(), person)
                .equals(Relatives.RESPONDENT.levels().get(1));
    }

    /** Where the age is no number or band, a person may have any. */
    private static Band years(Population people, int person) {
        return Band.parse(text(people.persons(), people.traits().age(), person)).orElse(new Band(0, Band.OPEN));
    }

    private static String text(Frame frame, String column, int row) {
        return frame.find(column).map(found -> found.text(row)).orElse("");
    }
}
