package bravo.mt.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Shards;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/** A running Spark application. */
final class SparkCluster implements Cluster {
    private final SparkDriver driver;
    private final HadoopFiles storage;
    private final Broadcast<HadoopFiles> shared;

    SparkCluster(SparkDriver driver) throws IOException {
        this.driver = driver;
        storage = driver.call(() -> new HadoopFiles(driver.context().hadoopConfiguration()));
        shared = driver.call(() -> driver.context().broadcast(storage));
    }

    @Override
    public int cores() {
        return driver.context().defaultParallelism();
    }

    @Override
    public long shuffledBytes() {
        return driver.shuffled(0);
    }

    @Override
    public Shards<Path> files(List<String> addresses) throws IOException {
        Broadcast<HadoopFiles> files = shared;
        JavaRDD<byte[]> names = driver.call(() -> {
            List<byte[]> blocks = new ArrayList<>();
            for (String address : addresses) {
                storage.require(address);
                blocks.add(address.getBytes(UTF_8));
            }
            return oneToAShard(blocks);
        });
        return new SparkShards<>(
                driver, names, ReferenceCount.none(), blocks -> files.value().fetch(new String(blocks.next(), UTF_8)));
    }

    @Override
    public void save(Blocks blocks, String address) throws IOException {
        Broadcast<HadoopFiles> files = shared;
        JavaRDD<byte[]> rdd = ((SparkBlocks) blocks).rdd();
        SavedBlocks saved = new SavedBlocks(address);
        driver.run(
                () -> {
                    saved.begin(storage);
                    rdd.mapPartitionsWithIndex(
                                    (shard, content) -> {
                                        saved.write(files.value(), shard, content);
                                        return Collections.emptyIterator();
                                    },
                                    false)
                            .count();
                    saved.commit(storage, blocks.count());
                    return true;
                },
                () -> {});
    }

    @Override
    public Optional<Blocks> load(String address) throws IOException {
        Broadcast<HadoopFiles> files = shared;
        SavedBlocks saved = new SavedBlocks(address);
        return driver.call(() -> saved.count(storage)
                .map(count -> oneToAShard(Collections.nCopies(count, new byte[0]))
                        .mapPartitionsWithIndex((shard, nothing) -> saved.read(files.value(), shard), false))
                .map(rdd -> new SparkBlocks(driver, rdd, ReferenceCount.none())));
    }

    private JavaRDD<byte[]> oneToAShard(List<byte[]> blocks) {
        return blocks.isEmpty() ? driver.context().emptyRDD() : driver.context().parallelize(blocks, blocks.size());
    }

    @Override
    public Optional<String> fingerprint(String address) throws IOException {
        return driver.call(() -> storage.fingerprint(address));
    }

    @Override
    public void upload(Path from, String address) throws IOException {
        copy(from.toAbsolutePath().toString(), address);
    }

    @Override
    public void download(String address, Path to) throws IOException {
        copy(address, to.toAbsolutePath().toString());
    }

    private void copy(String from, String to) throws IOException {
        driver.call(() -> {
            storage.copy(from, to);
            return true;
        });
    }

    @Override
    public void close() throws IOException {
        driver.close();
        OpenTask.free(number -> true);
    }
}
