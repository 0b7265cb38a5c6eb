package townsfolk.cli.files.web;

import java.io.IOException;
import java.net.CookieManager;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;

/** Asks for one address until a server has the file. Cookies last as long as the redirects do. */
public final class Request {
    private static final int MOST_REDIRECTS = 20;
    private static final int PATIENCE_MILLISECONDS = 60_000;
    private static final Set<Integer> PASSING = Set.of(408, 425, 429, 500, 502, 503, 504);

    private Request() {}

    /** Redirects are followed here, since the JDK does not follow one from http to https. */
    public static HttpURLConnection send(URI first, Proxies proxies) throws IOException {
        CookieManager cookies = new CookieManager();
        URI address = Addresses.of(first.toString());
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = proxies.open(address);
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(PATIENCE_MILLISECONDS);
            connection.setReadTimeout(PATIENCE_MILLISECONDS);
            connection.setRequestProperty("User-Agent", "townsfolk");
            connection.setRequestProperty("Accept", "*/*");
            connection.setRequestProperty("Accept-Encoding", "identity");
            List<String> held = cookies.getCookieStore().get(address).stream()
                    .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                    .toList();
            if (!held.isEmpty()) {
                connection.setRequestProperty("Cookie", String.join("; ", held));
            }
            int status = status(connection);
            if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_NOT_AUTHORITATIVE) {
                return connection;
            }
            cookies.put(address, connection.getHeaderFields());
            String location = connection.getHeaderField("Location");
            long pause = pause(connection);
            connection.disconnect();
            if (status / 100 != 3 || location == null) {
                String answer = (status == HttpURLConnection.HTTP_PROXY_AUTH ? "the proxy" : "the server")
                        + " answered " + status;
                throw PASSING.contains(status) ? new Setback(answer, pause) : new IOException(answer);
            }
            address = redirected(address, location);
        }
        throw new IOException("the server redirected more than " + MOST_REDIRECTS + " times");
    }

    private static int status(HttpURLConnection connection) throws IOException {
        try {
            return connection.getResponseCode();
        } catch (UnknownHostException e) {
            throw new IOException("the host " + e.getMessage() + " was not found", e);
        } catch (SocketException | SocketTimeoutException e) {
            String peer = connection.usingProxy() ? "the proxy" : "the server";
            throw new Setback(peer + " did not answer (" + e.getMessage() + ")", e);
        }
    }

    /** Retry-After holds seconds or a date. */
    private static long pause(HttpURLConnection connection) {
        long seconds = connection.getHeaderFieldLong("Retry-After", -1);
        long date = seconds < 0 ? connection.getHeaderFieldDate("Retry-After", 0) : 0;
        return date > 0 ? Math.max(0, (date - System.currentTimeMillis() + 999) / 1000) : seconds;
    }

    private static URI redirected(URI from, String location) throws IOException {
        try {
            URI to = Addresses.resolve(from, location);
            if (Addresses.isWeb(to)) {
                return to;
            }
            throw new IOException("the server redirected to " + location + ", which is no http or https address");
        } catch (IllegalArgumentException e) {
            throw new IOException("the server redirected to a broken address", e);
        }
    }
}
