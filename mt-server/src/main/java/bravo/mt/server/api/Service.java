package bravo.mt.server.api;

import bravo.mt.pipeline.memory.Entry;
import bravo.mt.server.Fields;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** What the sites of {@code bravo serve} share. */
public record Service(Models models, Limits limits, WorkQueue queue, ScheduledExecutorService reloader)
        implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 500;

    @SuppressWarnings("FutureReturnValueIgnored")
    public static Service of(Models models, Limits limits, int threads) {
        ScheduledExecutorService reloader =
                Executors.newSingleThreadScheduledExecutor(WorkQueue.daemons("bravo-reload"));
        reloader.scheduleWithFixedDelay(models::poll, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        return new Service(
                models, limits, new WorkQueue(threads, limits.queue(), Duration.ofSeconds(limits.seconds())), reloader);
    }

    /** The model for a request's {@code source} and {@code target}, which are needed only to choose among several. */
    public ServedModel model(Fields fields) {
        return models.find(fields.optional("source"), fields.optional("target")).forCaller(fields);
    }

    /** Adds a pair to a model's memory, within the limits. It is on disk when this returns. */
    public Entry add(ServedModel served, String source, String target) {
        limits.checkSentence(source, served);
        limits.checkTranslation(target, served);
        return queue.change(() -> served.model().memory().add(source, target));
    }

    @Override
    public void close() {
        reloader.shutdown();
        queue.close();
    }
}
