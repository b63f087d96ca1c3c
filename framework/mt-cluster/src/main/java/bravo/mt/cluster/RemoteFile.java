package bravo.mt.cluster;

import bravo.mt.api.InputFile;
import bravo.mt.api.shard.Cluster;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A file at an address. It is copied to this machine only if it is read here. */
public final class RemoteFile implements InputFile {
    private final String address;
    private final Cluster cluster;
    private final Path copy;

    RemoteFile(String address, Cluster cluster, Path copy) {
        this.address = address;
        this.cluster = cluster;
        this.copy = copy;
    }

    /** Where a cluster finds any file. */
    public static String addressOf(InputFile file) {
        return file instanceof RemoteFile remote
                ? remote.address
                : ClusterConnection.addressOf(file.path().toString());
    }

    @Override
    public synchronized Path path() {
        if (!Files.exists(copy)) {
            try {
                cluster.download(address, copy);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return copy;
    }

    @Override
    public Stream<String> lines() throws IOException {
        return new TextFile(path()).lines();
    }

    @Override
    public InputStream bytes() throws IOException {
        return new TextFile(path()).bytes();
    }

    @Override
    public String name() {
        return new TextFile(copy).name();
    }

    @Override
    public String toString() {
        return address;
    }
}
