package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.step.RandomStreams;

/** Tables that were counted from one random housed population are met, in any order of steps. */
class AgreeingHouseholdsTest {
    private record Person(int age, String sex, String job) {}

    private record Home(String zone, String type, String car, List<Person> members) {
        long workers() {
            return members.stream().filter(member -> member.job.equals("yes")).count();
        }

        int youngest() {
            return members.stream().mapToInt(Person::age).min().orElseThrow();
        }
    }

    @Property(tries = 12, seed = "22")
    void togetherTheyAreMet(@ForAll long seed) throws IOException {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        List<Home> homes = Stream.generate(() -> home(random)).limit(1200).toList();
        Scratch town = new Scratch(
                        Files.createTempDirectory(Files.createDirectories(Path.of("target/scratch")), "housed"))
                .table("residents.csv", ofPersons(homes, "zone,sex", (home, one) -> home.zone + "," + one.sex))
                .table("ages.csv", ofPersons(homes, "sex,age", (home, one) -> one.sex + "," + one.age))
                .table("jobs.csv", ofPersons(homes, "zone,job", (home, one) -> home.zone + "," + one.job))
                .table("job_ages.csv", ofPersons(homes, "age,job", (home, one) -> band(one.age) + "," + one.job))
                .table("types.csv", counted("zone,type", homes.stream().map(home -> home.zone + "," + home.type)))
                .table(
                        "sizes.csv",
                        counted("zone,size", homes.stream().map(home -> home.zone + "," + home.members.size())))
                .table(
                        "young.csv",
                        counted(
                                "zone,youngest.age",
                                homes.stream().map(home -> home.zone + "," + band(home.youngest()))))
                .table("cars.csv", counted("zone,car", homes.stream().map(home -> home.zone + "," + home.car)))
                .table(
                        "earners.csv",
                        counted("workers,car", homes.stream().map(home -> home.workers() + "," + home.car)));
        List<String> steps = new ArrayList<>(List.of(
                "{add: age, from: ages}",
                "{households: {from: [types, sizes, young], institution_share: 0}}",
                "{add: household.car, from: [cars, earners]}"));
        int job = random.nextInt(steps.size() + 1);
        steps.add(job, "{add: job, from: [jobs, job_ages]}");
        steps.add(
                random.nextInt(Math.max(job + 1, 3), steps.size() + 1), "{add: household.workers, count: {job: yes}}");

        Townsfolk run = town.run(
                """
                together: true
                attributes: {age: {range: 0-99}, sex: [female, male], job: [no, yes]}
                tables: {%s}
                steps: [{create: residents}, %s]
                """
                        .formatted(
                                Stream.of(
                                                "residents",
                                                "ages",
                                                "jobs",
                                                "job_ages",
                                                "types",
                                                "sizes",
                                                "young",
                                                "cars",
                                                "earners")
                                        .map(name -> name + ": " + name + ".csv")
                                        .collect(Collectors.joining(", ")),
                                String.join(", ", steps)));

        assertThat(run.succeeds().out()).as(run.err()).contains("The population fits all 9 tables.");
        assertThat(town.households("zone", "type", "size").values().stream()
                        .mapToInt(count -> count)
                        .sum())
                .isEqualTo(homes.size());
    }

    /** The zones differ in age, partners are alike in work, and cars go with workers. */
    private static Home home(UniformRandomProvider random) {
        int zone = random.nextInt(4);
        int age = 22 + random.nextInt(35) + random.nextInt(1 + 9 * zone);
        boolean busy = random.nextInt(4) > 0;
        BiFunction<Integer, String, Person> person = (years, sex) ->
                new Person(years, sex, years >= 18 && years < 66 && busy == (random.nextInt(6) > 0) ? "yes" : "no");
        Supplier<String> sex = () -> random.nextBoolean() ? "female" : "male";
        boolean couple = random.nextInt(5) < 3;
        int children = age < 58 && random.nextInt(couple ? 3 : 12) < 2 ? 1 + random.nextInt(3) : 0;
        List<Person> members = new ArrayList<>(List.of(person.apply(age, couple ? "female" : sex.get())));
        if (couple) {
            members.add(person.apply(age - 2 + random.nextInt(8), "male"));
        }
        for (int child = 0; child < children; child++) {
            members.add(person.apply(Math.max(0, age - 22 - random.nextInt(Math.min(age - 21, 16))), sex.get()));
        }
        String type =
                couple ? (children > 0 ? "couple_with_children" : "couple") : children > 0 ? "lone_parent" : "single";
        long workers =
                members.stream().filter(member -> member.job.equals("yes")).count();
        return new Home("z" + zone, type, random.nextInt(4) <= workers ? "yes" : "no", members);
    }

    private static String band(int age) {
        return age < 18 ? "0-17" : age < 66 ? "18-65" : "66+";
    }

    private static String ofPersons(List<Home> homes, String header, BiFunction<Home, Person, String> labels) {
        return counted(
                header, homes.stream().flatMap(home -> home.members.stream().map(one -> labels.apply(home, one))));
    }

    private static String counted(String header, Stream<String> rows) {
        return header + ",count"
                + rows
                        .collect(Collectors.groupingBy(row -> row, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(cell -> " | " + cell.getKey() + "," + cell.getValue())
                        .collect(Collectors.joining());
    }
}
