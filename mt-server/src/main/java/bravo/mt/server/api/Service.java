package bravo.mt.server.api;

import bravo.mt.pipeline.memory.Entry;
import bravo.mt.server.Fields;
import java.time.Duration;

/** What the sites of {@code bravo serve} share. */
public record Service(Models models, Limits limits, WorkQueue queue) implements AutoCloseable {
    public static Service of(Models models, Limits limits, int threads) {
        return new Service(
                models, limits, new WorkQueue(threads, limits.queue(), Duration.ofSeconds(limits.seconds())));
    }

    /** The model for a request's {@code source} and {@code target}, which are needed only to choose among several. */
    public ServedModel model(Fields fields) {
        return models.find(fields.optional("source"), fields.optional("target"));
    }

    /** Adds a pair to a model's memory, within the limits. It is on disk when this returns. */
    public Entry add(ServedModel served, String source, String target) {
        limits.checkSentence(source, served);
        limits.checkTranslation(target, served);
        return queue.change(() -> served.model().memory().add(source, target));
    }

    @Override
    public void close() {
        queue.close();
    }
}
