package bravo.mt.spark;

import static java.util.Objects.requireNonNull;

import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A task's worker and files, cached on an executor for all its shards. They are freed when a later task shows that
 * this one has ended.
 */
final class OpenTask implements AutoCloseable {
    /** The one static table in Bravo: Spark has no other place for what an executor's threads share and must keep. */
    private static final Map<Long, OpenTask> OPEN = new HashMap<>();

    private final AtomicInteger users = new AtomicInteger();
    private @Nullable Path folder;
    private Task.@Nullable Worker<?> worker;

    /** Opens a task, with its files in the folder given. */
    interface Opener {
        Task.Worker<?> open(Path folder) throws IOException;
    }

    private OpenTask() {}

    /** The task of a number, which is not freed until the caller closes it. */
    static OpenTask use(long number) {
        synchronized (OPEN) {
            OpenTask task = OPEN.computeIfAbsent(number, absent -> new OpenTask());
            task.users.incrementAndGet();
            return task;
        }
    }

    /** Frees the tasks that are over, unless a shard is being made again with them. */
    static void free(Predicate<Long> over) {
        synchronized (OPEN) {
            for (long number : List.copyOf(OPEN.keySet())) {
                OpenTask task = requireNonNull(OPEN.get(number));
                if (over.test(number) && task.users.get() == 0) {
                    OPEN.remove(number);
                    task.deleteFiles();
                }
            }
        }
    }

    synchronized Task.Worker<?> worker(Opener opener) throws IOException {
        if (worker == null) {
            deleteFiles();
            folder = ExecutorTempFiles.folder();
            worker = opener.open(folder);
        }
        return worker;
    }

    private synchronized void deleteFiles() {
        if (folder != null) {
            ExecutorTempFiles.delete(folder);
        }
    }

    @Override
    public void close() {
        users.decrementAndGet();
    }
}
