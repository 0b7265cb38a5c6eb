package townsfolk.cli.batch;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The summary as a page that links to each region's report. */
final class IndexPage {
    private static final String PAGE =
            """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>townsfolk batch</title>
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
            table { border-collapse: collapse; width: 100%%; font-variant-numeric: tabular-nums }
            th, td { padding: .3rem .6rem; border-bottom: 1px solid #ddd; text-align: right; vertical-align: top }
            tr > :is(:nth-child(-n+2), :nth-child(6), [colspan]) { text-align: left }
            .failed { color: #b00020; white-space: pre-line }
            .pending, .unchecked { color: #666 }
            </style>
            <h1>Batch</h1>
            <p>%s. The error is the standardised absolute error of the table that fits worst.</p>
            <table>
            <tr><th>Region<th>Status<th>Persons<th>Households<th>Error<th>Table<th>Warnings<th>Seconds
            %s</table>
            </html>
            """;

    private IndexPage() {}

    static String of(String headline, List<Summary.Row> rows) {
        return PAGE.formatted(headline, rows.stream().map(IndexPage::row).collect(Collectors.joining()));
    }

    private static String row(Summary.Row row) {
        Job job = row.job();
        String status = row.outcome().status().label();
        String name = escapeHtml4(job.region() + (job.replicate() == 0 ? "" : ", replicate " + job.replicate()));
        if (row.record().isMissingNode()) {
            return "<tr class=\"%s\"><td>%s<td>%s<td colspan=\"6\">%s</tr>\n"
                    .formatted(status, name, status, escapeHtml4(row.outcome().problem()));
        }
        String link = URLEncoder.encode(job.folder(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return "<tr class=\"%s\"><td><a href=\"%s/report.html\">%s</a><td>%s<td>%,d<td>%,d<td>%s<td>%s<td>%s<td>%s</tr>\n"
                .formatted(
                        status,
                        link,
                        name,
                        status,
                        row.record().path("persons").asLong(),
                        row.record().path("households").asLong(),
                        row.worst()
                                .map(table -> "%.2f%%"
                                        .formatted(100 * table.getValue().asDouble()))
                                .orElse(""),
                        escapeHtml4(row.worst().map(Map.Entry::getKey).orElse("")),
                        row.warnings(),
                        row.seconds());
    }
}
