package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.RecipeFile;

class DownloadTest {
    private static final String BODY = "abc";
    /** The SHA-256 of "abc", from FIPS 180. */
    private static final String HASH = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        if (path.startsWith("/odd")) {
            answerOddly(exchange, path);
            return;
        }
        String target = Map.of(
                        "/moved",
                        "/table",
                        "/loop",
                        "/loop",
                        "/local",
                        folder.resolve("recipe.yaml").toUri().toString())
                .get(path);
        if (target != null) {
            exchange.getResponseHeaders().add("Location", target);
        }
        exchange.sendResponseHeaders(
                target != null ? 302 : path.equals("/missing") ? 404 : 200, path.equals("/cut") ? 100 : BODY.length());
        try (OutputStream out = exchange.getResponseBody()) {
            out.write((path.equals("/other") ? "xyz" : BODY).getBytes(StandardCharsets.UTF_8));
            out.flush();
        }
    }

    private void answerOddly(HttpExchange exchange, String path) throws IOException {
        int status = 200;
        if (path.equals("/odd/busy") && Collections.frequency(requests, path) < 3) {
            status = 503;
            exchange.getResponseHeaders().add("Retry-After", "0");
        } else if (path.equals("/odd/closed")) {
            status = 429;
            exchange.getResponseHeaders().add("Retry-After", "3600");
        } else if (path.equals("/odd/session")
                && !"seen=1".equals(exchange.getRequestHeaders().getFirst("Cookie"))) {
            status = 302;
            exchange.getResponseHeaders().add("Set-Cookie", "seen=1; Path=/");
            exchange.getResponseHeaders().add("Location", "?again=a b");
        } else if (path.equals("/odd/packed")) {
            exchange.getResponseHeaders().add("Content-Encoding", "gzip");
        }
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out = path.equals("/odd/packed")
                ? new GZIPOutputStream(exchange.getResponseBody())
                : exchange.getResponseBody()) {
            out.write(BODY.getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @CsvSource({"/odd/busy, 3", "/odd/session, 2", "/odd/packed, 1", "/odd/år 2020.csv, 1"})
    void fetchesFromServersWithHabitsOfTheirOwn(String path, int tries) {
        download("a.csv", path).succeeds();
        assertThat(folder.resolve("data/a.csv")).hasContent(BODY);
        assertThat(requests).hasSize(tries).containsOnly(path);
    }

    @Test
    void onlyWhatMayPassSoonIsTriedAgain() {
        assertThat(download("a.csv", "/missing", "b.csv", "/other", "c.csv", "/odd/closed")
                        .err())
                .contains("try again in 3600 seconds");
        assertThat(requests).containsExactly("/missing", "/other", "/odd/closed");
    }

    /** Takes names and paths in turn. */
    private Townsfolk download(String... files) {
        StringBuilder recipe = new StringBuilder("parameters: {data: data}\ndownloads:\n  into: ${data}\n  files:\n");
        for (int i = 0; i < files.length; i += 2) {
            recipe.append("    '%s': {url: 'http://127.0.0.1:%d%s', sha256: %s}\n"
                    .formatted(files[i], server.getAddress().getPort(), files[i + 1], HASH));
        }
        return Townsfolk.run("download", Townsfolk.write(folder.resolve("recipe.yaml"), recipe.toString()));
    }

    @Test
    void fetchesThroughARedirectAndThenSkipsWhatIsThere() {
        download("a.csv", "/table", "maps/b.csv", "/moved").succeeds();
        assertThat(folder.resolve("data/a.csv")).hasContent(BODY);
        assertThat(folder.resolve("data/maps/b.csv")).hasContent(BODY);
        assertThat(download("a.csv", "/table").succeeds().out()).contains("already there");
        assertThat(requests).containsExactly("/table", "/moved", "/table");
    }

    @ParameterizedTest
    @CsvSource({
        "/missing, answered 404",
        "/cut, cut off",
        "/other, the recipe expects",
        "/loop, redirected more than",
        "/local, no http or https"
    })
    void aFailureLeavesNoFileAndTheRestAreStillFetched(String path, String cause) {
        Townsfolk result = download("bad.csv", path, "good.csv", "/table");
        assertThat(result.err()).contains("bad.csv", cause);
        assertThat(result.status()).isEqualTo(1);
        assertThat(folder.resolve("data").toFile().list()).containsExactly("good.csv");
    }

    @Test
    void aChangedFileIsReportedAndKept() {
        Path edited = Townsfolk.write(folder.resolve("data/a.csv"), "edited");
        assertThat(download("a.csv", "/table").status()).isEqualTo(1);
        assertThat(edited).hasContent("edited");
    }

    @Test
    void aNameThatLeavesTheFolderIsRefusedBeforeAnyRequest() {
        for (String name : List.of(
                "../a.csv",
                "maps/../../a.csv",
                "..\\a.csv",
                folder.resolve("a.csv").toString())) {
            download("good.csv", "/table", name, "/table").refuses(name, "inside the folder");
        }
        assertThat(requests).isEmpty();
    }

    @Test
    void theHagueListMatchesThePublishedFiles() {
        Recipe recipe = new RecipeFile(Townsfolk.ROOT.resolve("examples/the-hague/city.yaml"))
                .recipe(Map.of("data", Townsfolk.data("the-hague").toString()));
        assertThat(recipe.downloads().files()).hasSize(16).allSatisfy((name, source) -> assertThat(
                        new Inputs().sha256(recipe.downloads().into().resolve(name)))
                .isEqualTo(source.sha256()));
    }
}
