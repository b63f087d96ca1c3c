package bravo.mt.spark;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Task;
import bravo.mt.pipeline.spark.PackedTask;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/**
 * A task that has been sent to the executors.
 *
 * @param refusals the shards that met bad input, with the messages; thrown, Spark would try them again
 */
record Dispatch<T>(
        Broadcast<Parcel<T>> parcel,
        List<Cargo> paths,
        List<Cargo> jars,
        CollectionAccumulator<Tuple2<Integer, String>> refusals)
        implements Serializable {

    /** Makes a shard's content of its blocks, on an executor. */
    interface Content<T> extends Serializable {
        T of(Iterator<byte[]> blocks) throws IOException;
    }

    static <T> Dispatch<T> of(Task<T> task, JavaSparkContext spark) throws IOException {
        PackedTask packed = PackedTask.of(task);
        return new Dispatch<>(
                spark.broadcast(new Parcel<>(packed.bytes())),
                load(packed.paths(), spark),
                load(packed.jars(), spark),
                spark.sc().collectionAccumulator());
    }

    private static List<Cargo> load(List<Path> paths, JavaSparkContext spark) throws IOException {
        List<Cargo> cargo = new ArrayList<>();
        for (Path path : paths) {
            cargo.add(Cargo.of(path, spark));
        }
        return cargo;
    }

    /** On an executor: the blocks that the task sends for a shard, each with its destination. */
    Iterator<Tuple2<Integer, byte[]>> run(int shard, Iterator<byte[]> blocks, Content<T> content) throws IOException {
        Parcel<T> task = parcel.value();
        try {
            Spool spool = new Spool();
            task.enter(paths, jars).run(shard, content.of(blocks), spool);
            return spool.drain();
        } catch (BadInputException e) {
            refusals.add(new Tuple2<>(shard, String.valueOf(e.getMessage())));
            return Collections.emptyIterator();
        } finally {
            task.leave();
        }
    }

    /** On the driver: throws the bad input of the earliest shard that has met any. */
    void check() {
        refusals.value().stream().min(Comparator.comparing(Tuple2::_1)).ifPresent(refusal -> {
            throw new BadInputException(refusal._2());
        });
    }

    /** Frees the executors of the task. They fetch it again if lost blocks must be made again. */
    void recall(boolean local) {
        if (local) {
            parcel.value().close();
        } else {
            broadcasts().forEach(Broadcast::unpersist);
        }
    }

    void destroy() {
        broadcasts().forEach(Broadcast::destroy);
    }

    private Stream<Broadcast<?>> broadcasts() {
        return Stream.concat(
                Stream.of(parcel), Stream.concat(paths.stream(), jars.stream()).flatMap(Cargo::pieces));
    }
}
