package bravo.mt.server.api;

import java.time.Duration;

/** What the sites of {@code bravo serve} share. */
public record Service(Models models, Limits limits, WorkQueue queue) implements AutoCloseable {
    public static Service of(Models models, Limits limits, int threads) {
        return new Service(
                models, limits, new WorkQueue(threads, limits.queue(), Duration.ofSeconds(limits.seconds())));
    }

    @Override
    public void close() {
        queue.close();
    }
}
