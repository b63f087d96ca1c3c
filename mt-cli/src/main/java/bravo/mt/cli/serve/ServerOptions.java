package bravo.mt.cli.serve;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.AccessRules;
import bravo.mt.server.ServerSettings;
import bravo.mt.server.api.RequestLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code bravo serve} that say who gets in, and how much they may ask. */
final class ServerOptions {
    private static final int USUAL_MEGABYTES = 10;
    private static final int MOST_MEGABYTES = 1024;
    private static final int SECONDS_TO_REPLY = 5;
    private static final String DEFAULT = " (default: ${DEFAULT-VALUE}).";

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            order = 10,
            description = "Where to listen. Any but loopback needs a key or --public-read-only" + DEFAULT)
    private String host = AccessRules.LOOPBACK;

    @Option(
            names = "--api-key",
            paramLabel = "KEY",
            order = 11,
            description = "The key that clients must give (default: BRAVO_API_KEY, which other users cannot see).")
    private @Nullable String key;

    @Option(
            names = "--public-read-only",
            order = 12,
            description = "Let anyone translate. Only the key, if any, shows or changes the memory.")
    private boolean isPublic;

    @Option(
            names = "--public-memory",
            order = 12,
            description = "With --public-read-only, let anyone search the memory and see explanations too.")
    private boolean publicMemory;

    @Option(names = "--allow-host", paramLabel = "NAME", order = 13, description = "Answer to a host name. May repeat.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            order = 14,
            description = "Let the web pages of an origin call the server. May repeat.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--max-body",
            paramLabel = "MB",
            order = 20,
            converter = PositiveNumber.class,
            description = "The largest request" + DEFAULT)
    private int megabytes = USUAL_MEGABYTES;

    @Option(
            names = "--max-characters",
            paramLabel = "N",
            order = 21,
            converter = PositiveNumber.class,
            description = "The most text in a request, files apart" + DEFAULT)
    private int characters = RequestLimits.USUAL.characters();

    @Option(
            names = "--max-length",
            paramLabel = "N",
            order = 22,
            converter = PositiveNumber.class,
            description = "The most words in a sentence" + DEFAULT)
    private int words = RequestLimits.USUAL.words();

    @Option(
            names = "--max-seconds",
            paramLabel = "N",
            order = 23,
            converter = PositiveNumber.class,
            description = "The longest wait for an answer" + DEFAULT)
    private int seconds = RequestLimits.USUAL.seconds();

    @Option(
            names = "--max-queue",
            paramLabel = "N",
            order = 24,
            converter = PositiveNumber.class,
            description = "The most requests that may wait" + DEFAULT)
    private int queue = RequestLimits.USUAL.queue();

    RequestLimits limits() {
        return new RequestLimits(characters, words, seconds, queue);
    }

    ServerSettings serverSettings(Job job) {
        if (megabytes > MOST_MEGABYTES) {
            throw new BadInputException("--max-body is in megabytes; give at most " + MOST_MEGABYTES);
        }
        if (publicMemory && !isPublic) {
            throw new BadInputException("--public-memory widens --public-read-only; give that too");
        }
        AccessLevel visitors = publicMemory ? AccessLevel.MEMORY : isPublic ? AccessLevel.READ : AccessLevel.OPEN;
        AccessRules access =
                new AccessRules(host, key != null ? key : System.getenv("BRAVO_API_KEY"), visitors, names, origins);
        Duration grace = Duration.ofSeconds(seconds).plusSeconds(SECONDS_TO_REPLY);
        return new ServerSettings(access, megabytes, queue + job.threads(), grace, job::warn);
    }
}
