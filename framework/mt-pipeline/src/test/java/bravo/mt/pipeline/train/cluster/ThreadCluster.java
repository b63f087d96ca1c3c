package bravo.mt.pipeline.train.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Runner;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.cluster.spark.PackedTask;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A cluster of threads, whose tasks are packed as if they travelled. {@code test://} stands for the folder given. */
record ThreadCluster(String root) implements Cluster {
    @Plugin(name = "threads", description = "A cluster in this process")
    record Threads(String root) implements Runner {
        @Override
        public Optional<Cluster> connect(Job job) {
            return Optional.of(new ThreadCluster(root));
        }
    }

    @Override
    public int cores() {
        return 2;
    }

    @Override
    public Shards<Path> files(List<String> addresses) throws IOException {
        Blocks names = blocks(
                addresses.stream().map(each -> List.of(each.getBytes(UTF_8))).toList());
        return new Shards<>() {
            @Override
            public int count() {
                return names.count();
            }

            @Override
            public Blocks shuffle(Task<Path> task, int count) throws IOException {
                return names.shuffle(new OnFiles(ThreadCluster.this, task), count);
            }

            @Override
            public void collect(Task<Path> task, Receiver receiver) throws IOException {
                names.collect(new OnFiles(ThreadCluster.this, task), receiver);
            }
        };
    }

    @Override
    public void save(Blocks blocks, String address) throws IOException {
        List<List<byte[]>> shards = Stream.<List<byte[]>>generate(ArrayList::new)
                .limit(blocks.count())
                .toList();
        ((Packing) blocks)
                .blocks()
                .collect(() -> (shard, content, out) -> content.forEachRemaining(shards.get(shard)::add), block -> {});
        Files.createDirectories(Objects.requireNonNull(pathOf(address).getParent()));
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(pathOf(address)))) {
            out.writeObject(
                    shards.stream().map(shard -> shard.toArray(byte[][]::new)).toArray(byte[][][]::new));
        }
    }

    @Override
    public Optional<Blocks> load(String address) throws IOException {
        if (!Files.exists(pathOf(address))) {
            return Optional.empty();
        }
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(pathOf(address)))) {
            return Optional.of(blocks(
                    Arrays.stream((byte[][][]) in.readObject()).map(List::of).toList()));
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    @Override
    public Optional<String> fingerprint(String address) throws IOException {
        Path file = pathOf(address);
        return Files.exists(file)
                ? Optional.of(Files.size(file) + " " + Files.getLastModifiedTime(file))
                : Optional.empty();
    }

    @Override
    public void upload(Path from, String address) throws IOException {
        copy(from, pathOf(address));
    }

    @Override
    public void download(String address, Path to) throws IOException {
        copy(pathOf(address), to);
    }

    @Override
    public void close() {}

    private Path pathOf(String address) {
        return Path.of(address.replace("test://", root + "/"));
    }

    private static void copy(Path from, Path to) throws IOException {
        AtomicFiles.delete(to);
        Files.createDirectories(Objects.requireNonNull(to.getParent()));
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path each : tree.toList()) {
                Files.copy(each, to.resolve(from.relativize(each)));
            }
        }
    }

    private static Blocks blocks(List<List<byte[]>> shards) throws IOException {
        Task<CorpusShard> filling = () -> (number, content, out) -> {
            for (int shard = 0; shard < shards.size(); shard++) {
                for (byte[] block : shards.get(shard)) {
                    out.send(shard, block);
                }
            }
        };
        ShardedCorpus one = ShardedCorpus.of(
                new Corpus(Text.of("a"), Text.of("a")),
                Text.of(),
                () -> {
                    throw new IllegalStateException();
                },
                2);
        return new Packing(one.shards().shuffle(filling, shards.size()));
    }

    private record OnFiles(ThreadCluster cluster, Task<Path> task) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Worker<Path> worker = task.open();
            return (shard, name, out) -> worker.run(shard, cluster.pathOf(new String(name.next(), UTF_8)), out);
        }
    }

    private record Packing(Blocks blocks) implements Blocks {
        @Override
        public int count() {
            return blocks.count();
        }

        @Override
        public Blocks shuffle(Task<Iterator<byte[]>> task, int count) throws IOException {
            return new Packing(blocks.shuffle(travelled(task), count));
        }

        @Override
        public void collect(Task<Iterator<byte[]>> task, Receiver receiver) throws IOException {
            blocks.collect(travelled(task), receiver);
        }

        @Override
        public Blocks and(Blocks others) {
            return new Packing(blocks.and(((Packing) others).blocks));
        }

        @Override
        public void close() throws IOException {
            blocks.close();
        }

        @SuppressWarnings("unchecked")
        private static <T> Task<T> travelled(Task<T> task) throws IOException {
            return (Task<T>) PackedTask.of(task).unpack();
        }
    }
}
