package bravo.mt.spark;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the users of something on the cluster. When an executor is lost, Spark makes its blocks again from those
 * that they were made of, so even closed blocks are freed only when nothing that stems from them is open.
 */
final class Lease {
    private final AtomicInteger users = new AtomicInteger();
    private final List<Lease> sources;
    private final Runnable free;

    private Lease(List<Lease> sources, Runnable free) {
        this.sources = sources;
        this.free = free;
    }

    /** A lease that its maker holds. */
    static Lease on(Lease source, Runnable free) {
        Lease lease = new Lease(List.of(source), free);
        lease.hold();
        return lease;
    }

    /** A lease that holds its sources only while something holds it. */
    static Lease viewOf(List<Lease> sources) {
        return new Lease(sources, () -> {});
    }

    static Lease none() {
        return on(viewOf(List.of()), () -> {});
    }

    private void hold() {
        if (users.getAndIncrement() == 0) {
            sources.forEach(Lease::hold);
        }
    }

    void release() {
        if (users.decrementAndGet() == 0) {
            free.run();
            sources.forEach(Lease::release);
        }
    }
}
