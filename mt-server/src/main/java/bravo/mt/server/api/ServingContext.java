package bravo.mt.server.api;

import bravo.mt.server.RequestFields;
import bravo.mt.translator.memory.MemoryEntry;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** What the routes of {@code bravo serve} share: the models, the limits and the work queue. */
public record ServingContext(
        ServedModels models, RequestLimits limits, WorkQueue queue, ScheduledExecutorService reloader)
        implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 500;

    @SuppressWarnings("FutureReturnValueIgnored")
    public static ServingContext of(ServedModels models, RequestLimits limits, int threads) {
        ScheduledExecutorService reloader =
                Executors.newSingleThreadScheduledExecutor(WorkQueue.daemons("bravo-reload"));
        reloader.scheduleWithFixedDelay(models::poll, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        return new ServingContext(
                models, limits, new WorkQueue(threads, limits.queue(), Duration.ofSeconds(limits.seconds())), reloader);
    }

    /** The model for a request's {@code source} and {@code target}, which are needed only to choose among several. */
    public ServedModel model(RequestFields fields) {
        return models.find(fields.optional("source"), fields.optional("target")).forCaller(fields);
    }

    /** Adds a pair to a model's memory, within the limits. It is on disk when this returns. */
    public MemoryEntry add(ServedModel served, String source, String target) {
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
