package bravo.mt.spark;

import static java.util.Objects.requireNonNull;

import bravo.mt.api.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Makes the calls into Spark. Each runs in a thread of its own, which has Spark's class loader, while the caller
 * watches for reasons to give up: Spark itself would wait for ever for an executor.
 */
final class SparkDriver implements Closeable {
    private static final int WATCH_MILLISECONDS = 200;

    private final Duration timeout;
    private final String log;
    private final AtomicLong shuffled = new AtomicLong();
    private final Set<Long> running = ConcurrentHashMap.newKeySet();
    private volatile @Nullable JavaSparkContext context;

    SparkDriver(Duration timeout, String log) {
        this.timeout = timeout;
        this.log = log;
    }

    /** Starts Spark, and waits for the first executor. */
    SparkDriver connect(SparkConf conf) throws IOException {
        MasterAddress master = new MasterAddress(conf.get("spark.master"));
        Instant deadline = Instant.now().plus(timeout);
        try {
            context = await(() -> new JavaSparkContext(conf), () -> {
                if (!master.inThisProcess() && Instant.now().isAfter(deadline)) {
                    throw new BadInputException("the Spark master " + master.address() + " did not answer within "
                            + timeout.toSeconds() + " s; check runner.master, or raise runner.timeout");
                }
            });
        } catch (IOException e) {
            throw new BadInputException(e.getMessage() + "; check the runner's settings", e);
        }
        try {
            if (!master.inThisProcess()) {
                run(() -> context().parallelize(List.of(0), 1).count(), () -> {});
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
        return this;
    }

    JavaSparkContext context() {
        return requireNonNull(context);
    }

    /** The numbers of the tasks that are under way. */
    Set<Long> running() {
        return running;
    }

    /** Adds to the bytes that have been shuffled, and gives their sum. */
    long shuffled(long bytes) {
        return shuffled.addAndGet(bytes);
    }

    /** Makes a call that needs no executor. */
    <R> R call(Callable<R> work) throws IOException {
        return await(work, () -> {});
    }

    /** Runs Spark jobs. They are cancelled when the check throws, or when there has long been no executor. */
    <R> R run(Callable<R> jobs, Runnable check) throws IOException {
        String group = UUID.randomUUID().toString();
        AtomicLong lastSeenExecutor = new AtomicLong(System.nanoTime());
        try {
            R result = await(
                    () -> {
                        context().setJobGroup(group, "bravo", true);
                        return jobs.call();
                    },
                    () -> {
                        check.run();
                        checkExecutors(lastSeenExecutor);
                    });
            check.run();
            return result;
        } catch (IOException | RuntimeException e) {
            if (!context().sc().isStopped()) {
                context().sc().cancelJobGroupAndFutureJobs(group);
            }
            throw e;
        }
    }

    private void checkExecutors(AtomicLong lastSeenExecutor) {
        // The driver is listed among the executors.
        if (context().isLocal() || context().sc().statusTracker().getExecutorInfos().length > 1) {
            lastSeenExecutor.set(System.nanoTime());
        } else if (System.nanoTime() - lastSeenExecutor.get() > timeout.toNanos()) {
            throw new BadInputException("the Spark cluster " + context().master() + " gave no executor within "
                    + timeout.toSeconds() + " s; check that a worker has a core and "
                    + context().getConf().get("spark.executor.memory", "1g")
                    + " free (runner.executor-memory), or raise runner.timeout");
        }
    }

    private <R> R await(Callable<R> work, Runnable check) throws IOException {
        FutureTask<R> future = new FutureTask<>(work);
        Thread thread = new Thread(future, "bravo-spark");
        thread.setContextClassLoader(SparkDriver.class.getClassLoader());
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return future.get(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                check.run();
            } catch (ExecutionException e) {
                throw explain(requireNonNull(e.getCause()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while waiting for Spark");
            }
        }
    }

    private IOException explain(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            throw bad;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof IOException plain) {
            return plain;
        }
        String message = String.valueOf(failure.getMessage());
        if (message.matches("(?s).*(OutOfMemoryError|exited with code 52).*")) {
            throw new BadInputException(
                    context != null && context.isLocal()
                            ? "Spark ran out of memory; raise the heap, as in BRAVO_JAVA_OPTS=-Xmx8g"
                            : "a Spark executor ran out of memory; raise runner.executor-memory, or lower"
                                    + " spark.executor.cores",
                    failure);
        }
        return new IOException(
                "Spark failed: " + message.lines().findFirst().orElse("") + " (see " + log + ")", failure);
    }

    @Override
    public void close() throws IOException {
        call(() -> {
            context().stop();
            return true;
        });
    }
}
