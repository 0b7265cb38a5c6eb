package townsfolk.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.files.Release;
import townsfolk.cli.report.sample.SampleSection;
import townsfolk.cli.report.words.Provenance;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Population;

/** The page: a verdict, and then every section that has something to show. It holds no times and no paths. */
final class Report {
    /** A part of the report. One that writes nothing is left out, heading and all. */
    private record Section(String title, Content content) {}

    private interface Content {
        void write(Assessment assessment, Wording words, Html page);
    }

    private static final String TITLE = "Population report";
    private static final List<Section> SECTIONS = List.of(
            new Section("Fit", FitSection::write),
            new Section("Target against result", TablesSection::write),
            new Section("Differences by zone", ZonesSection::write),
            new Section("Map", MapSection::write),
            new Section("Ages", DemographySections::ages),
            new Section("Households", HouseholdsSection::write),
            new Section("Some households", HouseholdsSection::examples),
            new Section("Against the sample", Report::sample),
            new Section("Year by year", (assessment, words, page) -> DemographySections.years(assessment, page)),
            new Section("Places", (assessment, words, page) -> PlacesSection.write(assessment, page)),
            new Section("Worst zones and cells", WorstSection::write),
            new Section("Checks and notes", Verdict::writeChecks),
            new Section("Sources", Report::sources));

    private Report() {}

    /** {@code making} is what the caller knows of how the population came about, such as its seed. */
    static String of(Assessment assessment, List<Map.Entry<String, String>> making) {
        Wording words = new Wording(assessment.plan(), assessment.people());
        Html links = new Html();
        Html body = new Html();
        for (Section section : SECTIONS) {
            Html content = new Html();
            section.content.write(assessment, words, content);
            String markup = content.toString();
            if (!markup.isEmpty()) {
                String id = Labels.key(section.title).replace(' ', '-');
                links.markup("<a href=\"#" + id + "\">" + section.title + "</a> ");
                body.markup("<section id=\"" + id + "\">")
                        .element("h2", section.title)
                        .markup(markup)
                        .markup("</section>\n");
            }
        }
        Html page = open(TITLE + ": " + words.provenance().recipes().get(0));
        page.element("h1", TITLE).paragraph(size(assessment)).terms("facts", facts(words, making));
        Verdict.write(assessment, words, page);
        return close(
                page.markup("<nav>" + links + "</nav>\n" + body),
                " Every count is taken from the finished population.");
    }

    private static String size(Assessment assessment) {
        Population people = assessment.people();
        return Figures.of(people.persons().size(), "person")
                + (people.isHoused() ? " in " + Figures.of(people.households().size(), "household") : "")
                + ", "
                + Figures.of(people.persons().levels(people.zone()).attribute().size(), "zone")
                + (assessment.fraction() < 1 ? "; a sample of " + Figures.percent(assessment.fraction()) : "")
                + ".";
    }

    private static List<Map.Entry<String, String>> facts(Wording words, List<Map.Entry<String, String>> making) {
        Provenance source = words.provenance();
        List<String> recipes = source.recipes();
        List<String> parameters = source.parameters().entrySet().stream()
                .map(parameter -> words.parameter(parameter.getKey(), parameter.getValue()))
                .toList();
        List<String> assumed = source.assumptions();
        Stream<Map.Entry<String, String>> own = Stream.of(
                Map.entry(
                        "Recipe",
                        recipes.get(0)
                                + (recipes.size() > 1
                                        ? ", which builds on " + Wording.series(recipes.subList(1, recipes.size()))
                                        : "")),
                Map.entry("Region", source.region()),
                Map.entry("Parameters", String.join("; ", parameters)),
                Map.entry(
                        "Assumptions",
                        assumed.isEmpty()
                                ? ""
                                : Wording.series(assumed) + ", typed into the recipe and not read from a source file"));
        return Stream.concat(own, making.stream())
                .filter(fact -> !fact.getValue().isEmpty())
                .toList();
    }

    private static void sample(Assessment assessment, Wording words, Html page) {
        assessment.plan().sampling().sample().stream()
                .flatMap(sample -> SampleSection.of(sample, assessment.people(), words).stream())
                .forEach(passage -> page.paragraph(passage.text())
                        .table(
                                passage.headings(),
                                passage.rows().stream()
                                        .map(row -> row.stream()
                                                .map(cell -> new Html.Cell(cell.text(), cell.number()))
                                                .toList())
                                        .toList()));
    }

    private static void sources(Assessment assessment, Wording words, Html page) {
        Provenance source = words.provenance();
        Map<String, String> subjects = new HashMap<>();
        assessment
                .plan()
                .targets()
                .forEach(target -> subjects.put(target.table().name(), words.table(target.unit(), target.table())));
        List<List<Html.Cell>> rows = assessment.plan().recipe().tables().keySet().stream()
                .filter(table -> source.isAssumed(table) || source.file(table).isPresent())
                .map(table -> List.of(
                        Html.Cell.of(table),
                        Html.Cell.of(source.file(table).orElse("Assumption, typed into the recipe")),
                        Html.Cell.of(subjects.getOrDefault(table, "Not scored"))))
                .toList();
        if (!rows.isEmpty()) {
            page.table(
                    List.of("Table", "Source", "Scored as"),
                    rows,
                    row -> source.isAssumed(rows.get(row).get(0).text()) ? "assumed" : "");
        }
        if (!source.otherFiles().isEmpty()) {
            page.paragraph((rows.isEmpty() ? "Files: " : "Other files: ") + Wording.series(source.otherFiles()) + ".");
        }
    }

    static Html open(String title) {
        return new Html()
                .markup("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .markup("<link rel=\"icon\" href=\"data:,\">")
                .element("title", title)
                .markup("\n<style>\n" + resource("report.css") + "</style></head><body>\n");
    }

    static String close(Html page, String remark) {
        return page.element("footer", "Made by townsfolk " + Release.NUMBER + "." + remark)
                .markup("\n<script>\n" + resource("report.js") + "</script></body></html>\n")
                .toString();
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
