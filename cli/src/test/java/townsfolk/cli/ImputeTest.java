package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.files.PopulationFolder;

class ImputeTest {
    private static final Path EXAMPLE = Townsfolk.ROOT.resolve("examples/imputation/recipe.yaml");
    private static final String HEADER = "person_id,district,age,sex,education,activity,income,cars,household_size\n";

    @TempDir
    Path folder;

    /** Runs the made-up example on other respondents, with more keys for its step. */
    private Townsfolk example(String respondents, String keys, Object... options) {
        Path file = Townsfolk.write(folder.resolve("respondents.csv"), respondents);
        String text = Townsfolk.read(EXAMPLE)
                .replace("../../data", Townsfolk.ROOT.resolve("data").toString());
        Path recipe = Townsfolk.write(folder.resolve("recipe.yaml"), text + keys);
        return Townsfolk.run(Stream.concat(
                        Stream.of("run", recipe, "--set", "respondents=" + file, "-o", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    private static String many(int count, String row) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(id -> id + "," + row + "\n")
                .collect(Collectors.joining("", HEADER, ""));
    }

    private Path persons() {
        return folder.resolve("out/persons.csv");
    }

    private Collection<List<Map<String, String>>> households() {
        return Townsfolk.rows(persons()).stream()
                .collect(Collectors.groupingBy(row -> row.get("household_id")))
                .values();
    }

    private static int age(Map<String, String> person) {
        return Integer.parseInt(person.get("age"));
    }

    private static List<Map<String, String>> with(List<Map<String, String>> people, String column, String... values) {
        return people.stream()
                .filter(person -> List.of(values).contains(person.get(column)))
                .toList();
    }

    @Test
    void respondentsComeOutUnchangedAndMarked() {
        Townsfolk.run("run", EXAMPLE, "-o", folder.resolve("out")).succeeds();
        // Random draws for 200 respondents miss their tables, and nothing else is amiss.
        assertThat(new PopulationFolder(folder.resolve("out")).record().path("warnings"))
                .isNotEmpty()
                .allSatisfy(warning -> assertThat(warning.asText()).contains("is missed by", "drawn at random"));
        List<Map<String, String>> given = Townsfolk.rows(Townsfolk.ROOT.resolve("data/imputation/respondents.csv"));
        List<Map<String, String>> marked = with(Townsfolk.rows(persons()), "respondent", "yes");
        assertThat(marked).hasSameSizeAs(given);
        IntStream.range(0, given.size())
                .forEach(row -> assertThat(marked.get(row)).containsAllEntriesOf(given.get(row)));
        assertThat(Townsfolk.rows(persons()))
                .extracting(row -> row.get("person_id"))
                .doesNotHaveDuplicates();
        assertThat(households()).allSatisfy(members -> {
            assertThat(members).hasSize(Integer.parseInt(members.get(0).get("household_size")));
            assertThat(members)
                    .extracting(row -> row.get("cars"))
                    .containsOnly(members.get(0).get("cars"));
        });
    }

    @Test
    void everyHouseholdIsPlausibleAndKeepsTheRules() {
        StringBuilder respondents = new StringBuilder(HEADER);
        for (int id = 0; id < 3000; id++) {
            respondents.append("%d,a,%d,%s,basic,other,low,0,%d\n"
                    .formatted(id, 15 + id % 85, id % 2 == 0 ? "male" : "female", 1 + id % 9));
        }
        String rules = "      - {mother_gap: 15-19}\n      - {age_gap: 6+}\n      - {head.age: 90+, children: 2+}\n"
                + "      - {role: other, household.oldest.age: 60-69}\n";
        example(respondents.toString(), rules).succeeds();
        assertThat(households()).hasSize(3000).allSatisfy(members -> {
            List<Map<String, String>> parents = with(members, "role", "partner", "lone_parent");
            List<Map<String, String>> children = with(members, "role", "child");
            int oldest = members.stream().mapToInt(ImputeTest::age).max().orElseThrow();
            int head = parents.stream().mapToInt(ImputeTest::age).max().orElse(oldest);
            assertThat(with(members, "head", "yes")).extracting(ImputeTest::age).containsExactly(head);
            assertThat(head >= 90 && children.size() >= 2).isFalse();
            assertThat(oldest / 10 == 6 && !with(members, "role", "other").isEmpty())
                    .isFalse();
            assertThat(with(members, "activity", "retired")).allMatch(person -> age(person) >= 55);
            for (Map<String, String> parent : parents) {
                boolean mother = parent.get("sex").equals("female");
                assertThat(age(parent)).isGreaterThanOrEqualTo(16);
                assertThat(children).allSatisfy(child -> assertThat(age(parent) - age(child))
                        .isBetween(mother && age(parent) == head ? 20 : 15, mother ? 50 : 70));
                assertThat(with(parents, "sex", "male")).allMatch(man -> !mother || age(man) - age(parent) < 6);
            }
        });
    }

    @Test
    void theEvenSplitMeetsATableToThePerson() {
        example(many(1000, "a,45,female,basic,working,low,0,2"), "").succeeds();
        assertThat(Townsfolk.count(folder.resolve("out/households.csv"), "type"))
                .isEqualTo(Map.of("couple", 720, "lone_parent", 210, "other", 70));
        assertThat(Townsfolk.count(persons(), "respondent", "role", "sex").get("no partner female"))
                .isBetween(14, 15);
    }

    @Test
    void wholeNumberIdsGoOnFromTheHighest() {
        example(HEADER + "7,a,45,female,basic,working,low,0,2\n40,a,45,male,basic,working,low,0,2\n", "")
                .succeeds();
        assertThat(Townsfolk.rows(persons()))
                .extracting(row -> row.get("person_id"))
                .containsExactly("7", "41", "40", "42");
    }

    @Test
    void aReportedTypeIsKept() {
        example(many(50, "a,45,female,basic,working,low,0,3,lone_parent").replace("size\n", "size,type\n"), "")
                .succeeds();
        assertThat(Townsfolk.count(folder.resolve("out/households.csv"), "type"))
                .isEqualTo(Map.of("lone_parent", 50));
    }

    @Test
    void saysWhoAdmitsNoHouseholdAndWhy() {
        String respondents = HEADER + "fine,a,45,male,basic,working,low,0,2\nyoung,a,9,male,none,student,none,0,1\n"
                + "early,a,30,male,basic,retired,low,0,3\nageless,a,,male,basic,working,low,0,2\n";
        example(respondents, "")
                .refuses(
                        "respondents.csv:3:",
                        "respondent young",
                        "too young to live alone",
                        "respondents.csv:4:",
                        "never age 0-54, activity retired",
                        "respondent ageless: age is empty");
        example(respondents, "    impossible: skip\n").succeeds();
        assertThat(households()).hasSize(1);
        assertThat(Townsfolk.read(folder.resolve("out/run.json"))).contains("respondent young", "Left out");
    }

    @Test
    void endsWhenOnlyALaterMemberShowsThatThereIsNoHousehold() {
        example(many(1, "a,16,female,basic,student,none,0,2"), "      - {type: [couple, other]}\n      - {age: 0-1}\n")
                .refuses("respondent 1", "no age is left for the first_child", "never age 0-1");
    }

    @Test
    void findsHouseholdsThatTheTablesLack() {
        example(
                        many(20, "a,40,female,basic,working,low,0,2"),
                        "      - {type: [lone_parent, other]}\n"
                                + "      - {respondent: no, age: [0-69, 72+]}\n      - {respondent: no, sex: male}\n")
                .succeeds();
        assertThat(Townsfolk.count(persons(), "age", "sex"))
                .isEqualTo(Map.of("40 female", 20, "70 female", 10, "71 female", 10));
        assertThat(Townsfolk.read(folder.resolve("out/run.json"))).contains("took any allowed level");
    }

    @Test
    void refusesBadRespondents() {
        String row = "1,a,45,female,basic,working,low,0,";
        example(HEADER + row + "2\n" + row + "3\n", "").refuses("respondents.csv:3", "person_id 1 is listed twice");
        example(HEADER + row + "many\n", "").refuses("respondents.csv:2", "household_size is \"many\"");
        example(HEADER + row.replace("female", "femal") + "2\n", "")
                .refuses("respondents.csv:2", "Did you mean \"female\"");
        example(HEADER.replace("_size", "_sise") + row + "2\n", "").refuses("no column \"household_size\"");
        example(HEADER, "").refuses("one respondent a row");
    }

    @Test
    void laterStepsSeeAnOrdinaryPopulation() {
        example(
                        many(100, "a,45,female,basic,working,low,0,3"),
                        "  - {add: household.asked, copy: respondent.age}\n"
                                + "  - {add: household.people, count: {age: 0+}}\n",
                        "--fraction",
                        "0.5")
                .succeeds();
        assertThat(Townsfolk.count(folder.resolve("out/households.csv"), "asked", "people"))
                .isEqualTo(Map.of("45 3", 50));
    }

    @Test
    void theSeedAloneDecidesTheBytes() {
        String respondents = many(300, "a,25,female,basic,working,low,0,4");
        example(respondents, "", "--threads", 1).succeeds();
        String first = Townsfolk.read(persons());
        example(respondents, "", "--threads", 8).succeeds();
        assertThat(Townsfolk.read(persons())).isEqualTo(first);
        example(respondents, "", "--seed", 2).succeeds();
        assertThat(Townsfolk.read(persons())).isNotEqualTo(first);
    }
}
