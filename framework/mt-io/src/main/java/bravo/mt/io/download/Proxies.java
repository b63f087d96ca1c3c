package bravo.mt.io.download;

import bravo.mt.api.BadInputException;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy by the usual variables of the environment, and without them by Java's own properties. */
record Proxies(Map<String, String> environment) {
    HttpURLConnection open(URI address) throws IOException {
        URL url = URI.create(address.toASCIIString()).toURL();
        String variable = url.getProtocol() + "_proxy";
        String setting = setting(variable);
        if (setting.isEmpty()) {
            return (HttpURLConnection) url.openConnection();
        }
        if (isExempt(url.getHost().toLowerCase(Locale.ROOT))) {
            return (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
        }
        URI proxy = parse(variable, setting);
        int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
        HttpURLConnection connection = (HttpURLConnection) url.openConnection(
                new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port)));
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(new Login(proxy.getUserInfo()));
        }
        return connection;
    }

    private String setting(String name) {
        return environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }

    private boolean isExempt(String host) {
        return Stream.of(setting("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(domain -> domain.replaceFirst("^\\*?\\.", ""))
                .anyMatch(domain -> domain.equals("*") || host.equals(domain) || host.endsWith("." + domain));
    }

    /** The message leaves the value out, since it may hold a password. */
    private static URI parse(String variable, String setting) {
        String remedy = variable + " is no HTTP proxy's address; write it as http://host:port";
        try {
            URI proxy = new URI(setting.contains("://") ? setting : "http://" + setting);
            if (proxy.getHost() == null || !"http".equalsIgnoreCase(proxy.getScheme())) {
                throw new BadInputException(remedy);
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw new BadInputException(remedy);
        }
    }

    /** Gives a proxy, and never a server, the name and password in the proxy's address. */
    private static final class Login extends Authenticator {
        private final String[] parts;

        Login(String userInfo) {
            parts = userInfo.split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
                    : null;
        }
    }
}
