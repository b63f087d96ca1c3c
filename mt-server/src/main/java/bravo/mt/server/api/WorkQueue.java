package bravo.mt.server.api;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Does the requests' work on a few threads, in order of arrival, and answers 503 when too many wait or one takes too
 * long. It drops the work of a client that has left. No thread is ever interrupted, because that would close the
 * memory's files.
 */
public final class WorkQueue implements AutoCloseable {
    private static final long POLL_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(100);

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Client> clients =
            ThreadLocal.withInitial(() -> new Client(() -> false, new AtomicBoolean()));

    private final ThreadPoolExecutor pool;
    private final int capacity;
    private final Duration limit;

    /** Only the request's own thread may ask whether its client has left. It tells the worker through {@code left}. */
    private record Client(BooleanSupplier hasLeft, AtomicBoolean left) {}

    public WorkQueue(int threads, int capacity, Duration limit) {
        this.capacity = capacity;
        this.limit = limit;
        pool = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(capacity), daemons("bravo-work"));
    }

    static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Ties the work that this thread asks for to a client, so that it stops once that client has left. */
    void beginRequest(BooleanSupplier hasLeft) {
        clients.set(new Client(hasLeft, new AtomicBoolean()));
    }

    void endRequest() {
        clients.remove();
    }

    /** Work that changes nothing. Its client waits no longer than the time limit. */
    public <T> T run(Callable<T> work) {
        return run(work, false);
    }

    /** Work that changes something. Once begun it is waited for, so that a 503 always means that nothing changed. */
    public <T> T change(Callable<T> work) {
        return run(work, true);
    }

    /** A check for long work to make between its sentences, which fails once time is up or the client has left. */
    public Runnable deadline() {
        long end = System.nanoTime() + limit.toNanos();
        AtomicBoolean left = clients.get().left();
        return () -> {
            if (left.get()) {
                throw abandoned();
            }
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
            Client client = clients.get();
            long end = System.nanoTime() + limit.toNanos();
            while (!client.left().get() && end - System.nanoTime() > 0) {
                try {
                    return task.get(Math.min(POLL_NANOSECONDS, end - System.nanoTime()), TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    // A change is made even if its client has left, since the client may not care to wait for the
                    // answer.
                    client.left().set(!finish && client.hasLeft().getAsBoolean());
                }
            }
            if (claimed.getAndSet(true) && finish) {
                return task.get();
            }
            pool.remove(task);
            throw client.left().get() ? abandoned() : late();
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

    private static HttpResponseException abandoned() {
        return new HttpResponseException(
                HttpStatus.CLIENT_CLOSED_REQUEST.getCode(), "the client closed the connection");
    }

    private ServiceUnavailableResponse late() {
        return new ServiceUnavailableResponse(
                "the time limit of " + limit.toSeconds() + " s has passed; send less at once, or try again later");
    }
}
