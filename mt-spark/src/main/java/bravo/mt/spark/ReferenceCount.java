package bravo.mt.spark;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A reference count on shuffle files in the cluster. When an executor is lost, Spark recomputes its blocks from the
 * blocks that they were made of, so closed blocks are freed only when nothing derived from them is still open.
 */
final class ReferenceCount {
    private final AtomicInteger users = new AtomicInteger();
    private final List<ReferenceCount> sources;
    private final Runnable free;

    private ReferenceCount(List<ReferenceCount> sources, Runnable free) {
        this.sources = sources;
        this.free = free;
    }

    /**
     * A count of 1, for the caller. It holds a reference to {@code source}, and runs {@code free} when it reaches 0.
     */
    static ReferenceCount on(ReferenceCount source, Runnable free) {
        ReferenceCount lease = new ReferenceCount(List.of(source), free);
        lease.hold();
        return lease;
    }

    /** A count of 0, which holds references to its sources only while it is above 0. */
    static ReferenceCount viewOf(List<ReferenceCount> sources) {
        return new ReferenceCount(sources, () -> {});
    }

    static ReferenceCount none() {
        return on(viewOf(List.of()), () -> {});
    }

    private void hold() {
        if (users.getAndIncrement() == 0) {
            sources.forEach(ReferenceCount::hold);
        }
    }

    void release() {
        if (users.decrementAndGet() == 0) {
            free.run();
            sources.forEach(ReferenceCount::release);
        }
    }
}
