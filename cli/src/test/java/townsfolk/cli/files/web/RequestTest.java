package townsfolk.cli.files.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both the server and the proxy are the test's own, on loopback. */
class RequestTest {
    private final List<HttpServer> servers = new ArrayList<>();

    @AfterEach
    void stop() {
        servers.forEach(server -> server.stop(0));
    }

    /** Starts a server that answers with its name, and gives its host and port. */
    private String serve(String name, String login) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            boolean admitted =
                    login == null || login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            exchange.sendResponseHeaders(admitted ? 200 : 407, name.length());
            exchange.getResponseBody().write(name.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        servers.add(server);
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private static String answer(String server, Map<String, String> environment) throws IOException {
        try (InputStream in = Request.send(URI.create("http://" + server + "/t.csv"), new Proxies(environment))
                .getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theVariablesChooseTheProxy() throws IOException {
        String server = serve("server", null);
        String proxy = serve("proxy", null);
        assertThat(answer(server, Map.of("http_proxy", "http://" + proxy + "/")))
                .isEqualTo("proxy");
        assertThat(answer(server, Map.of("ALL_PROXY", proxy, "no_proxy", "27.0.0.1")))
                .isEqualTo("proxy");
        assertThat(answer(server, Map.of("https_proxy", proxy))).isEqualTo("server");
        for (String exempt : List.of("*", "localhost, 127.0.0.1", server)) {
            assertThat(answer(server, Map.of("HTTP_PROXY", proxy, "NO_PROXY", exempt)))
                    .isEqualTo("server");
        }
    }

    @Test
    void aProxyGetsItsPasswordAndNoMessageDoes() throws IOException {
        String server = serve("server", null);
        // The example of RFC 7617.
        String proxy = serve("proxy", "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        assertThatThrownBy(() -> answer(server, Map.of("http_proxy", proxy))).hasMessage("the proxy answered 407");
        assertThat(answer(server, Map.of("http_proxy", "http://Aladdin:open%20sesame@" + proxy)))
                .isEqualTo("proxy");
        assertThatThrownBy(() -> answer(server, Map.of("http_proxy", "ftp://Aladdin:sesame@" + proxy)))
                .hasMessageContaining("http_proxy")
                .hasMessageNotContaining("sesame");
    }

    @ParameterizedTest
    @CsvSource({
        "http://a/b/c?q, ?y, http://a/b/c?y",
        "http://a/b/c?q, ../../../g, http://a/g",
        "http://a/b/c?q, //g/h#s, http://g/h",
        "http://a, g, http://a/g",
        "http://a/b/c, d e|[1]%.csv, http://a/b/d%20e%7C%5B1%5D%25.csv",
        "http://a/b, https://[::1]:8/x%20Ã¸, https://[::1]:8/x%20%C3%B8"
    })
    void aRedirectLeadsWhereABrowserWouldGo(URI from, String location, String to) {
        assertThat(Addresses.resolve(from, location)).hasToString(to);
    }
}
