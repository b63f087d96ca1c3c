package bravo.mt.server;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * A server's access rules, limits and log.
 *
 * @param megabytes the most that a request's body may hold
 * @param requests how many may be in hand at once
 * @param grace how long those in hand may take once the server is told to stop
 * @param log hears of the server's own faults, and never of a user's text
 */
public record ServerSettings(AccessRules access, int megabytes, int requests, Duration grace, Consumer<String> log) {
    /** The settings for a page that one person uses on this machine. */
    public static ServerSettings personal() {
        return new ServerSettings(AccessRules.local(), 1, 32, Duration.ofSeconds(5), fault -> {});
    }

    long bodyBytes() {
        return (long) megabytes << 20;
    }
}
