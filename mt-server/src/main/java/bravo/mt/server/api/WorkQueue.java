package bravo.mt.server.api;

import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Does the requests' work on a few threads, in order of arrival, and answers 503 when too many wait or one takes too
 * long. No thread is ever interrupted, because that would close the memory's files.
 */
public final class WorkQueue implements AutoCloseable {
    private final ThreadPoolExecutor pool;
    private final int capacity;
    private final Duration limit;

    public WorkQueue(int threads, int capacity, Duration limit) {
        this.capacity = capacity;
        this.limit = limit;
        pool = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(capacity), task -> {
                    Thread thread = new Thread(task, "bravo-work");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Work that changes nothing. Its client waits no longer than the time limit. */
    public <T> T run(Callable<T> work) {
        return run(work, false);
    }

    /** Work that changes something. Once begun it is waited for, so that a 503 always means that nothing changed. */
    public <T> T change(Callable<T> work) {
        return run(work, true);
    }

    /** A check for long work to make between its sentences, which fails once the time limit has passed from now. */
    public Runnable deadline() {
        long end = System.nanoTime() + limit.toNanos();
        return () -> {
            if (System.nanoTime() - end > 0) {
                throw late();
            }
        };
    }

    int waiting() {
        return pool.getQueue().size();
    }

    int working() {
        return pool.getActiveCount();
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private <T> T run(Callable<T> work, boolean finish) {
        AtomicBoolean claimed = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> {
            if (claimed.getAndSet(true)) {
                throw late();
            }
            return work.call();
        });
        try {
            pool.execute(task);
            try {
                return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                if (claimed.getAndSet(true) && finish) {
                    return task.get();
                }
                pool.remove(task);
                throw late();
            }
        } catch (RejectedExecutionException e) {
            throw new ServiceUnavailableResponse("the queue is full, with " + capacity + " waiting; try again soon");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceUnavailableResponse("the server is stopping");
        } catch (ExecutionException e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(ExecutionException failure) {
        if (failure.getCause() instanceof RuntimeException cause) {
            return cause;
        }
        return failure.getCause() instanceof IOException cause
                ? new UncheckedIOException(cause)
                : new IllegalStateException(failure.getCause());
    }

    private ServiceUnavailableResponse late() {
        return new ServiceUnavailableResponse(
                "the time limit of " + limit.toSeconds() + " s has passed; send less at once, or try again later");
    }
}
