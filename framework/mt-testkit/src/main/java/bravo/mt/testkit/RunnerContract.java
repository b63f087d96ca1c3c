package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Runner;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Checks the {@link Cluster} of a {@link Runner}: blocks keep their order through a shuffle and on disk, and files
 * travel both ways. Give it settings for a cluster on this machine, since addresses are temporary files.
 */
public abstract class RunnerContract extends PluginContract<Runner> {
    /** For a subclass, which JUnit makes. */
    protected RunnerContract() {
        super(Runner.class);
    }

    /** Sends each line of a file to the shard of its length. */
    record Deal(int shards) implements Task<Path> {
        @Override
        public Worker<Path> open() {
            return (shard, file, out) -> {
                for (String line : Files.readAllLines(file)) {
                    out.send(line.length() % shards, line.getBytes(UTF_8));
                }
            };
        }
    }

    /** Sends each block back, after the number of its shard. */
    record Echo() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                while (blocks.hasNext()) {
                    out.send(0, (shard + new String(blocks.next(), UTF_8)).getBytes(UTF_8));
                }
            };
        }
    }

    /** This is one check, since connecting may take seconds. */
    @Test
    void aClusterKeepsBlocksInOrderAndFilesWhole() throws IOException {
        Optional<Cluster> connected = plugin().connect(Job.silent(2));
        assumeTrue(connected.isPresent(), "it works in this process");
        try (Cluster cluster = connected.orElseThrow()) {
            require(cluster.cores() >= 1, "cores() is below 1");
            checkBlocks(cluster, newFolder());
            checkFiles(cluster, newFolder());
        }
    }

    private static void checkBlocks(Cluster cluster, Path folder) throws IOException {
        Shards<Path> files = cluster.files(List.of(
                Files.writeString(folder.resolve("one"), "z\nyy\nx\n").toString(),
                Files.writeString(folder.resolve("two"), "bb\na\n").toString()));
        String address = folder.resolve("saved").toString();
        require(cluster.load(address).isEmpty(), "load() finds blocks where none were saved");
        try (Blocks blocks = files.shuffle(new Deal(2), 2)) {
            requireBlocks(blocks, "0yy 0bb 1z 1x 1a", "shuffle()");
            requireBlocks(blocks.and(blocks), "0yy 0bb 0yy 0bb 1z 1x 1a 1z 1x 1a", "and()");
            cluster.save(blocks, address);
        }
        try (Blocks loaded = Checks.present(cluster.load(address).orElse(null), "load() misses what was saved")) {
            requireBlocks(loaded, "0yy 0bb 1z 1x 1a", "load()");
        }
    }

    private static void requireBlocks(Blocks blocks, String expected, String method) throws IOException {
        List<String> found = new ArrayList<>();
        blocks.collect(new Echo(), block -> found.add(new String(block, UTF_8)));
        require(
                found.equals(ToyGrammar.split(expected)),
                "after %s, the shards hold %s, not %s; order blocks by their senders, and then as they were sent",
                method,
                found,
                expected);
    }

    private static void checkFiles(Cluster cluster, Path folder) throws IOException {
        Path remote = folder.resolve("remote");
        require(cluster.fingerprint(remote.toString()).isEmpty(), "a missing file has a fingerprint");
        cluster.upload(Files.writeString(folder.resolve("here"), "text"), remote.toString());
        cluster.download(remote.toString(), folder.resolve("back"));
        require(Files.readString(folder.resolve("back")).equals("text"), "upload() and download() change a file");
        Optional<String> before = cluster.fingerprint(remote.toString());
        Files.writeString(remote, "a longer text");
        require(!cluster.fingerprint(remote.toString()).equals(before), "a changed file keeps its fingerprint");
    }
}
