package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static townsfolk.cli.Townsfolk.QUICKSTART;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in headless Chromium with no network, and asks the page about itself. */
class ReportBrowserTest {
    private static final String LISTENER =
            "<script>const errors = []; addEventListener('error', e => errors.push(e.message || 'a failed load'), true);</script>";
    private static final String PROBE =
            """
            <script>
            const all = selector => [...document.querySelectorAll(selector)];
            const column = n => all("#fit table")[0].querySelectorAll(`tbody td:nth-child(${n})`);
            const choose = n => all("#fit th button")[n - 1].click();
            const facts = {errors, sections: all("h2").map(h => h.textContent), text: document.body.innerText};
            choose(4);
            facts.falling = [...column(4)].map(cell => Number(cell.textContent));
            choose(4);
            facts.rising = [...column(4)].map(cell => Number(cell.textContent));
            choose(1);
            facts.names = [...column(1)].map(cell => cell.textContent);
            facts.overflow = document.documentElement.scrollWidth - document.documentElement.clientWidth;
            facts.charts = all("svg").length;
            facts.clipped = all("svg text").filter(text => {
              const inner = text.getBoundingClientRect(), outer = text.closest("svg").getBoundingClientRect();
              return inner.left < outer.left - 1 || inner.right > outer.right + 1;
            }).map(text => text.textContent);
            facts.outlines = all("#map .map path").filter(path => path.getBBox().width > 0).length;
            facts.foreign = all("img, [src], a:not([href^='#'])").length;
            facts.requests = performance.getEntriesByType("resource").length;
            document.documentElement.textContent = encodeURIComponent(JSON.stringify(facts));
            </script>
            """;

    @TempDir
    private Path folder;

    @Test
    void drawsSortsAndKeepsLabelsAsText() throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "Needs Chromium on the PATH");
        String label = "</svg><img src=x><script>errors.push('ran')</script>&amp;\"";
        Path recipe = write(
                folder.resolve("recipe.yaml"),
                """
                extends: %s
                tables:
                  "z<b>&": {rows: [[pet, count], ['%s', 1], [none, 3]]}
                steps: [{add: pet, from: "z<b>&"}]
                """
                        .formatted(QUICKSTART, label.replace("'", "''")));
        run("run", recipe, "-o", folder.resolve("out")).succeeds();
        String page = read(folder.resolve("out/report.html"));
        JsonNode facts =
                open(browser.get(), page.replace("<head>", "<head>" + LISTENER).replace("</body>", PROBE + "</body>"));

        assertThat(facts.get("errors")).isEmpty();
        assertThat(facts.get("clipped")).isEmpty();
        assertThat(List.of("overflow", "foreign", "requests"))
                .allMatch(fact -> facts.get(fact).asInt() == 0);
        assertThat(facts.get("sections"))
                .extracting(JsonNode::asText)
                .containsSubsequence(
                        "Fit",
                        "Target against result",
                        "Differences by zone",
                        "Map",
                        "Ages",
                        "Households",
                        "Some households",
                        "Worst zones and cells");
        assertThat(facts.get("text").asText()).contains("z<b>&", "</svg><img src=x>", "Partners' age gap");
        assertThat(facts.get("charts").asInt()).isEqualTo(15);
        assertThat(facts.get("outlines").asInt()).isEqualTo(12);
        assertThat(facts.get("rising"))
                .extracting(JsonNode::asInt)
                .hasSizeGreaterThan(5)
                .isSorted();
        assertThat(facts.get("falling")).extracting(cell -> -cell.asInt()).isSorted();
        assertThat(facts.get("names"))
                .extracting(JsonNode::asText)
                .startsWith("activity_by_age")
                .endsWith("z<b>&");
    }

    private JsonNode open(Path browser, String page) throws IOException, InterruptedException {
        Path dump = folder.resolve("dump.txt");
        // Chromium's sandbox does not start for root, as which CI runs.
        Process process = new ProcessBuilder(
                        browser.toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--window-size=1280,800",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        write(folder.resolve("probe.html"), page).toUri().toString())
                .redirectOutput(dump.toFile())
                .redirectError(folder.resolve("browser.log").toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the browser finished")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new ObjectMapper()
                .readTree(URLDecoder.decode(read(dump).replaceAll("<[^>]*>", "").strip(), StandardCharsets.UTF_8));
    }
}
