package bravo.mt.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Parallel loops whose results do not depend on the number of threads, which a plugin takes from {@link Job#threads}.
 * The calling thread is one of them. Each method returns when all its work is done; if a task throws, no more are
 * started, and the exception is thrown to the caller.
 */
public final class Parallel {
    private Parallel() {}

    /** One thread's share of an {@linkplain #ordered ordered} loop, with whatever buffers it needs. */
    public interface Worker {
        /** Works on one block, while other threads work on others. */
        void compute(int block);

        /**
         * Adds the block just computed to the shared result. One worker does so at a time, in the order of the blocks.
         */
        default void commit(int block) {}
    }

    /** Runs independent tasks, numbered from 0. */
    public static void forEach(int tasks, int threads, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        run(Math.min(tasks, threads), () -> next.set(tasks), () -> {
            for (int each = next.getAndIncrement(); each < tasks; each = next.getAndIncrement()) {
                task.accept(each);
            }
        });
    }

    /** The results of independent tasks, in their order. */
    public static <T> List<T> map(int tasks, int threads, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(tasks, null));
        forEach(tasks, threads, each -> results.set(each, task.apply(each)));
        return results;
    }

    /**
     * Computes blocks, numbered from 0, in parallel and commits them in order, so that floating-point sums always come
     * out the same. Each thread takes one worker from the supplier.
     */
    public static void ordered(int blocks, int threads, Supplier<? extends Worker> workers) {
        AtomicInteger next = new AtomicInteger();
        Turns turns = new Turns();
        run(Math.min(blocks, threads), turns::abandon, () -> {
            Worker worker = workers.get();
            for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
                worker.compute(block);
                if (!turns.await(block)) {
                    return;
                }
                worker.commit(block);
                turns.pass();
            }
        });
    }

    /**
     * Applies a task to items as they arrive, and passes the results, none of which may be null, to a consumer: one at
     * a time, in the order of the items, and each as soon as possible.
     */
    public static <T, R> void stream(Iterator<T> items, int threads, Function<T, R> task, Consumer<R> results) {
        OrderedStream<T, R> stream = new OrderedStream<>(items, results);
        run(threads, stream::stop, () -> stream.work(task));
    }

    private static void run(int threads, Runnable stop, Runnable loop) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable guarded = () -> {
            try {
                loop.run();
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                stop.run();
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, threads)
                .mapToObj(each -> CompletableFuture.runAsync(guarded, task -> new Thread(task, "bravo").start()))
                .toList();
        guarded.run();
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    private static final class Turns {
        private int turn;
        private boolean abandoned;

        /** Waits for a block's turn; false if the loop has failed. */
        synchronized boolean await(int block) {
            while (turn != block && !abandoned) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException("interrupted", e);
                }
            }
            return !abandoned;
        }

        synchronized void pass() {
            turn++;
            notifyAll();
        }

        synchronized void abandon() {
            abandoned = true;
            notifyAll();
        }
    }
}
