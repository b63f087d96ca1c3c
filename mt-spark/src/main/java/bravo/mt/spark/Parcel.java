package bravo.mt.spark;

import bravo.mt.api.shard.Task;
import bravo.mt.pipeline.spark.PackedTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A task as it is broadcast. An executor has one copy, which opens the task when it is first used. Spark closes the
 * copy when it drops it, and the worker and its files go as soon as no shard is using them.
 */
final class Parcel<T> implements AutoCloseable {
    private final byte[] task;
    private transient @Nullable Path folder;
    private transient Task.@Nullable Worker<T> worker;
    private transient int users;
    private transient boolean dropped;

    Parcel(byte[] task) {
        this.task = task;
    }

    /** The opened task. Every call is followed by one of {@link #leave}, even if it fails. */
    synchronized Task.Worker<T> enter(List<Cargo> paths, List<Cargo> jars) throws IOException {
        users++;
        if (worker == null) {
            folder = folder == null ? Scratch.folder() : folder;
            @SuppressWarnings("unchecked") // The bytes were made of a Task<T>.
            Task<T> unpacked = (Task<T>) new PackedTask(task, unload(paths, folder), unload(jars, folder)).unpack();
            worker = unpacked.open();
        }
        return worker;
    }

    synchronized void leave() {
        users--;
        freeIfUnused();
    }

    @Override
    public synchronized void close() {
        dropped = true;
        freeIfUnused();
    }

    private void freeIfUnused() {
        if (dropped && users == 0 && folder != null) {
            Scratch.delete(folder);
            folder = null;
            worker = null;
        }
    }

    private static List<Path> unload(List<Cargo> cargo, Path folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Cargo each : cargo) {
            paths.add(each.unload(folder));
        }
        return paths;
    }
}
