package bravo.mt.spark;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.spark.PackedTask;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/**
 * A task that has been broadcast to the executors. Its number is the id of its broadcast.
 *
 * @param running the numbers of the tasks that were running when it was sent, including its own; any other task with a
 *     lower number has ended
 * @param inputErrors the number and message of each shard with bad input. They are collected, not thrown, since Spark
 *     would retry a task that throws
 */
record BroadcastTask<T>(
        Broadcast<byte[]> task,
        List<BroadcastFile> paths,
        List<BroadcastFile> jars,
        Set<Long> running,
        CollectionAccumulator<Tuple2<Integer, String>> inputErrors)
        implements Serializable {

    /** Makes a shard's content of its blocks, on an executor. */
    interface Content<T> extends Serializable {
        T of(Iterator<byte[]> blocks) throws IOException;
    }

    static <T> BroadcastTask<T> of(Task<T> task, SparkDriver driver) throws IOException {
        PackedTask packed = PackedTask.of(task);
        JavaSparkContext spark = driver.context();
        return driver.call(() -> {
            List<BroadcastFile> paths = BroadcastFile.of(packed.paths(), spark);
            List<BroadcastFile> jars = BroadcastFile.of(packed.jars(), spark);
            synchronized (driver.running()) {
                Broadcast<byte[]> bytes = spark.broadcast(packed.bytes());
                driver.running().add(bytes.id());
                return new BroadcastTask<>(
                        bytes,
                        paths,
                        jars,
                        Set.copyOf(driver.running()),
                        spark.sc().collectionAccumulator());
            }
        });
    }

    /** On an executor: the blocks that the task sends for a shard, each with its destination. */
    @SuppressWarnings("unchecked") // The bytes were made of a Task<T>.
    Iterator<Tuple2<Integer, byte[]>> run(int shard, Iterator<byte[]> blocks, Content<T> content) throws IOException {
        OpenTask.free(number -> number < task.id() && !running.contains(number));
        try (OpenTask open = OpenTask.use(task.id())) {
            SpillingOutbox outbox = new SpillingOutbox();
            ((Task.Worker<T>) open.worker(this::open)).run(shard, content.of(blocks), outbox);
            return outbox.drain();
        } catch (BadInputException e) {
            inputErrors.add(new Tuple2<>(shard, String.valueOf(e.getMessage())));
            return Collections.emptyIterator();
        }
    }

    private Task.Worker<?> open(Path folder) throws IOException {
        return new PackedTask(
                        task.value(), BroadcastFile.writeUnder(paths, folder), BroadcastFile.writeUnder(jars, folder))
                .unpack()
                .open();
    }

    /** On the driver: throws the bad input of the earliest shard that has met any. */
    void check() {
        inputErrors.value().stream().min(Comparator.comparing(Tuple2::_1)).ifPresent(error -> {
            throw new BadInputException(error._2());
        });
    }

    /** Ends the task. The executors fetch it again if lost blocks must be made again. */
    void end(SparkDriver driver) {
        driver.running().remove(task.id());
        OpenTask.free(number -> number == task.id());
        if (!driver.context().sc().isStopped()) {
            broadcasts().forEach(Broadcast::unpersist);
        }
    }

    void destroy() {
        broadcasts().forEach(Broadcast::destroy);
    }

    private Stream<Broadcast<byte[]>> broadcasts() {
        return Stream.concat(
                Stream.of(task), Stream.concat(paths.stream(), jars.stream()).flatMap(BroadcastFile::pieces));
    }
}
