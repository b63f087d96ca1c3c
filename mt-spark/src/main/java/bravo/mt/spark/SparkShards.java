package bravo.mt.spark;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.util.Arrays;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.slf4j.LoggerFactory;
import scala.Tuple2;
import scala.concurrent.Await;
import scala.concurrent.duration.Duration;

/** Shards as the partitions of an RDD of blocks. */
class SparkShards<T> implements Shards<T> {
    private final SparkDriver driver;
    private final JavaRDD<byte[]> rdd;
    private final ReferenceCount references;
    private final BroadcastTask.Content<T> content;

    SparkShards(SparkDriver driver, JavaRDD<byte[]> rdd, ReferenceCount references, BroadcastTask.Content<T> content) {
        this.driver = driver;
        this.rdd = rdd;
        this.references = references;
        this.content = content;
    }

    final SparkDriver driver() {
        return driver;
    }

    final JavaRDD<byte[]> rdd() {
        return rdd;
    }

    final ReferenceCount references() {
        return references;
    }

    @Override
    public int count() {
        return rdd.getNumPartitions();
    }

    @Override
    public Blocks shuffle(Task<T> task, int count) throws IOException {
        BroadcastTask<T> broadcast = BroadcastTask.of(task, driver);
        ShardPartitioner partitioner = new ShardPartitioner(count);
        JavaPairRDD<Long, byte[]> routed = driver.call(
                () -> JavaPairRDD.fromJavaRDD(sent(broadcast).mapPartitionsWithIndex(partitioner::keyed, false))
                        .repartitionAndSortWithinPartitions(partitioner));
        var shuffle = (ShuffleDependency<?, ?, ?>) routed.rdd().dependencies().head();
        SparkContext spark = driver.context().sc();
        ReferenceCount made = ReferenceCount.on(references, () -> {
            if (!spark.isStopped()) {
                broadcast.destroy();
                spark.cleaner().get().doCleanupShuffle(shuffle.shuffleId(), false);
            }
        });
        try {
            long bytes = driver.run(() -> write(spark, shuffle), broadcast::check);
            driver.shuffled(bytes);
            log(task, "shuffled", bytes);
            broadcast.end(driver);
            return new SparkBlocks(driver, driver.call(routed::values), made);
        } catch (IOException | RuntimeException e) {
            broadcast.end(driver);
            made.release();
            throw e;
        }
    }

    /** Runs the sending half of a shuffle, and gives the bytes that it wrote. */
    private static long write(SparkContext spark, ShuffleDependency<?, ?, ?> shuffle) throws Exception {
        if (shuffle.rdd().getNumPartitions() == 0) {
            return 0;
        }
        var written = Await.result(spark.submitMapStage(shuffle), Duration.Inf());
        return Arrays.stream(written.bytesByPartitionId()).sum();
    }

    @Override
    public void collect(Task<T> task, Receiver receiver) throws IOException {
        BroadcastTask<T> broadcast = BroadcastTask.of(task, driver);
        JavaRDD<byte[]> results =
                driver.call(() -> sent(broadcast).map(Tuple2::_2).persist(StorageLevel.DISK_ONLY()));
        try {
            log(task, "collected", new PagedCollector(driver, results, broadcast::check).stream(receiver));
        } finally {
            broadcast.end(driver);
            if (!driver.context().sc().isStopped()) {
                results.unpersist(false);
                broadcast.destroy();
            }
        }
    }

    private JavaRDD<Tuple2<Integer, byte[]>> sent(BroadcastTask<T> broadcast) {
        BroadcastTask.Content<T> reader = content;
        return rdd.mapPartitionsWithIndex((shard, blocks) -> broadcast.run(shard, blocks, reader), false);
    }

    private void log(Task<T> task, String verb, long bytes) {
        LoggerFactory.getLogger(SparkShards.class)
                .info("{} {} {} bytes from {} shards", task.getClass().getName(), verb, bytes, count());
    }
}
