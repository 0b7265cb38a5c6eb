package townsfolk.cli.files.web;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens connections through the proxy that the environment names, as curl reads it. Java's own properties come first. */
public record Proxies(Map<String, String> environment) {
    private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";
    private static final int USUAL_PORT = 1080;

    HttpURLConnection open(URI address) throws IOException {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        String name = variable(scheme + "_proxy").isEmpty() ? "all_proxy" : scheme + "_proxy";
        String value = variable(name);
        if (value.isEmpty() || System.getProperty(scheme + ".proxyHost") != null || isExempt(address)) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        URI proxy = parse(name, value);
        if (isLoopback(address) && !isLoopback(proxy)) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        if (System.getProperty(TUNNEL_SCHEMES) == null) {
            // Java would otherwise keep a password from the proxy for https addresses.
            System.setProperty(TUNNEL_SCHEMES, "");
        }
        Proxy.Type type = proxy.getScheme().equalsIgnoreCase("http") ? Proxy.Type.HTTP : Proxy.Type.SOCKS;
        int port = proxy.getPort() < 0 ? USUAL_PORT : proxy.getPort();
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(new Proxy(type, InetSocketAddress.createUnresolved(proxy.getHost(), port)));
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(login(proxy.getUserInfo()));
        }
        return connection;
    }

    /** The value stays out of the message, since it may hold a password. */
    private static URI parse(String name, String value) throws IOException {
        String advice = "the variable " + name + " names no proxy that can be used. Write it as http://HOST:PORT";
        try {
            URI proxy = URI.create(value.contains("://") ? value : "http://" + value);
            if (proxy.getHost() == null
                    || proxy.getPort() > 0xffff
                    || !String.valueOf(proxy.getScheme()).matches("(?i)http|socks5?h?")) {
                throw new IOException(advice);
            }
            return proxy;
        } catch (IllegalArgumentException e) {
            throw new IOException(advice);
        }
    }

    private static Authenticator login(String user) {
        String[] parts = user.split(":", 2);
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY
                        ? new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
                        : null;
            }
        };
    }

    /** An entry stands for a host and all below it, and may name a port. */
    private boolean isExempt(URI address) throws IOException {
        String host = "." + address.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
        int port = address.getPort() < 0 ? address.toURL().getDefaultPort() : address.getPort();
        return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> "." + entry.replaceAll("^\\*?\\.|[\\[\\]]", ""))
                .anyMatch(entry -> entry.equals(".*") || host.endsWith(entry) || (host + ":" + port).endsWith(entry));
    }

    /** A proxy elsewhere cannot reach these. */
    private static boolean isLoopback(URI address) {
        return address.getHost().matches("(?i)localhost|127(?:\\.\\d+){3}|\\[::1]");
    }

    private String variable(String name) {
        String lower = environment.getOrDefault(name, "").strip();
        return lower.isEmpty()
                ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
                : lower;
    }
}
