package townsfolk.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import townsfolk.cli.files.Release;
import townsfolk.core.input.Labels;

/** The page: a verdict, and then every section that has something to show. It holds no times and no paths. */
final class Report {
    /** A part of the report. One that writes nothing is left out, heading and all. */
    private record Section(String title, BiConsumer<Assessment, Html> content) {}

    private static final List<Section> SECTIONS = List.of(
            new Section("Fit", FitSection::write),
            new Section("Target against result", TablesSection::write),
            new Section("Differences by zone", ZonesSection::write),
            new Section("Map", MapSection::write),
            new Section("Ages", DemographySections::ages),
            new Section("Households", HouseholdsSection::write),
            new Section("Year by year", DemographySections::years),
            new Section("Places", PlacesSection::write),
            new Section("Worst zones and cells", WorstSection::write),
            new Section("Checks and notes", Verdict::writeChecks));

    private Report() {}

    static String of(Assessment assessment) {
        Html links = new Html();
        Html body = new Html();
        for (Section section : SECTIONS) {
            Html content = new Html();
            section.content.accept(assessment, content);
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
        Html page = open("Population report");
        Verdict.write(assessment, page);
        return close(
                page.markup("<nav>" + links + "</nav>\n" + body),
                " Every count is taken from the finished population.");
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
