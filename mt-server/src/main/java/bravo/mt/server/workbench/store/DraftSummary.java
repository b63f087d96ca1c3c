package bravo.mt.server.workbench.store;

/**
 * A document, as a list shows it.
 *
 * @param changed in milliseconds since 1970
 * @param fault why it cannot be read; empty if it can
 */
public record DraftSummary(
        String id,
        String name,
        String source,
        String target,
        int sentences,
        int confirmed,
        long changed,
        String fault) {}
