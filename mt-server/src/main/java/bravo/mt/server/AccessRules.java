package bravo.mt.server;

import bravo.mt.api.BadInputException;
import io.javalin.security.RouteRole;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The address on which a server listens, and who may call it. */
public final class AccessRules {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Pattern LOOPBACK_NAME = Pattern.compile("(?i)127(\\.\\d{1,3}){3}|localhost|\\[::1]");
    private static final Pattern NUMERIC = Pattern.compile("(?i)\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
    private static final Pattern ORIGIN = Pattern.compile("(?i)[a-z][a-z0-9+.-]*://[a-z0-9._:\\[\\]-]+");
    private static final Pattern NAME = Pattern.compile("(?i)[a-z0-9._-]+");

    private final String host;
    private final InetAddress address;
    private final @Nullable String key;
    private final AccessLevel visitors;
    private final List<String> names;
    private final List<String> origins;

    /**
     * Refuses any address but loopback, unless there is a key or the server is public.
     *
     * @param visitors the highest access level that the public has; {@link AccessLevel#OPEN} if it is not let in
     * @param names more names by which the server may be called
     * @param origins those of the web pages that may call it
     */
    public AccessRules(
            String host, @Nullable String key, AccessLevel visitors, List<String> names, List<String> origins) {
        this.host = host;
        this.key = key;
        this.visitors = visitors;
        this.names = checked(names, NAME, "--allow-host takes a name with no port, such as mt.example.org");
        this.origins = checked(
                origins, ORIGIN, "--allow-origin takes a scheme, a host and any port, such as http://localhost:3000");
        if (key != null && key.isBlank()) {
            throw new BadInputException("the API key is empty; give a long random one, or none");
        }
        try {
            address = InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new BadInputException("--host " + host + " is no address; give one of this machine's", e);
        }
        if (!address.isLoopbackAddress() && key == null && !isPublic()) {
            throw new BadInputException("on " + host + ", others could read and change the memory; give a key with"
                    + " --api-key or BRAVO_API_KEY, or let anyone translate and nobody write with --public-read-only");
        }
    }

    /** For the programs and pages of this machine alone. */
    public static AccessRules local() {
        return new AccessRules(LOOPBACK, null, AccessLevel.OPEN, List.of(), List.of());
    }

    public boolean hasKey() {
        return key != null;
    }

    public boolean isPublic() {
        return visitors != AccessLevel.OPEN;
    }

    /** Whether a caller with no key may call a route that has these access levels. */
    boolean admits(Set<RouteRole> roles) {
        return (!hasKey() && !isPublic())
                || EnumSet.range(AccessLevel.OPEN, visitors).stream().anyMatch(roles::contains);
    }

    InetAddress address() {
        return address;
    }

    /** The host name by which a user on this machine reaches the server. */
    String hostInUrl() {
        if (address.isAnyLocalAddress()) {
            return LOOPBACK;
        }
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    /**
     * Whether a Host header names this server. Unknown names are refused against DNS rebinding, in which a stranger's
     * name resolves to this machine; a numeric address is safe from that. Any port is accepted, so that tunnels work.
     */
    boolean answersTo(String header) {
        String name = header.replaceFirst(":\\d+$", "");
        return LOOPBACK_NAME.matcher(name).matches()
                || (!address.isLoopbackAddress() && NUMERIC.matcher(name).matches())
                || name.equalsIgnoreCase(hostInUrl())
                || names.stream().anyMatch(name::equalsIgnoreCase);
    }

    boolean allows(String origin) {
        return origins.stream().anyMatch(origin::equalsIgnoreCase);
    }

    /** Compares in constant time, so that the time of an answer reveals nothing about the key. */
    boolean isKey(String given) {
        return key != null
                && MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), key.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> checked(List<String> values, Pattern form, String rule) {
        for (String value : values) {
            if (!form.matcher(value).matches()) {
                throw new BadInputException(rule + ", not '" + value + "'");
            }
        }
        return List.copyOf(values);
    }
}
