package bravo.mt.cluster;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A cluster, as a run uses it.
 *
 * @param address a folder that all machines reach, for what the steps keep there
 */
public record ClusterContext(ClusterConnection connection, Cluster cluster, String address) {
    /** The context of a run whose steps are at an address, unless its runner works in this process. */
    public static Optional<ClusterContext> of(ClusterConnection connection, String steps) throws IOException {
        String chosen = connection.settings().folder();
        String address =
                ClusterConnection.addressOf(chosen.isEmpty() ? ClusterConnection.join(steps, "shards") : chosen);
        return connection.cluster().map(cluster -> new ClusterContext(connection, cluster, address));
    }

    public ClusterSettings settings() {
        return connection.settings();
    }

    /** Shards with nothing in them, for a task that brings its own input. */
    public Blocks emptyShards(int count) throws IOException {
        return cluster.files(List.of(emptyFile())).shuffle(new Idle(), count);
    }

    /** The address of a file with nothing in it, since a cluster starts workers only on files. */
    String emptyFile() throws IOException {
        String empty = ClusterConnection.join(address, "empty");
        if (cluster.fingerprint(empty).isEmpty()) {
            cluster.upload(Files.createFile(connection.scratch(empty)), empty);
        }
        return empty;
    }

    private record Idle() implements Task<Path> {
        @Override
        public Worker<Path> open() {
            return (shard, file, out) -> {};
        }
    }
}
