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
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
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
