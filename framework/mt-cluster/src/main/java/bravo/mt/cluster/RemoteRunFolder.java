package bravo.mt.cluster;

import bravo.mt.api.shard.Cluster;
import bravo.mt.config.step.Step;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A run folder at an address, and the copy of it on this machine in which the driver works. */
public record RemoteRunFolder(Cluster cluster, String address, Path folder) implements Step.Archive {
    private static final String DONE = ".done";

    /** Starts with an empty copy. */
    public static RemoteRunFolder of(ClusterConnection connection, String address) throws IOException {
        return new RemoteRunFolder(
                connection.reaching(address), address, Files.createDirectory(connection.scratch(address)));
    }

    /** A step counts only once the file beside it says that all of it has arrived. */
    @Override
    public void fetch(Path step) throws IOException {
        fetchIf(step.resolveSibling(step.getFileName() + DONE), step);
    }

    @Override
    public void keep(Path step) throws IOException {
        Path done = Files.writeString(step.resolveSibling(step.getFileName() + DONE), "");
        cluster.upload(step, addressOf(step));
        cluster.upload(done, addressOf(done));
    }

    /**
     * Downloads the folder {@code wanted} if the address has {@code file}. Both are given as paths in the local copy.
     */
    public void fetchIf(Path file, Path wanted) throws IOException {
        if (!Files.exists(wanted) && cluster.fingerprint(addressOf(file)).isPresent()) {
            Files.createDirectories(Objects.requireNonNull(wanted.getParent()));
            cluster.download(addressOf(wanted), wanted);
        }
    }

    /** Copies to the address the entries of a folder in the copy. Each replaces any of its name. */
    public void upload(Path run, Predicate<Path> leftOut) throws IOException {
        try (Stream<Path> entries = Files.list(run)) {
            for (Path entry : entries.filter(Predicate.not(leftOut)).sorted().toList()) {
                cluster.upload(entry, addressOf(entry));
            }
        }
    }

    private String addressOf(Path path) {
        return ClusterConnection.join(
                address, folder.relativize(path).toString().replace(File.separatorChar, '/'));
    }
}
