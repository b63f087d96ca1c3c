package bravo.mt.api.shard;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Machines that run tasks, and the files that they all reach. An address is an absolute path or a URI. */
public interface Cluster extends Closeable {
    /** How many workers run at once. */
    int cores();

    /** The bytes that shuffles have written since the cluster was connected, if it counts them. */
    default long shuffledBytes() {
        return 0;
    }

    /** A shard for each address. Its worker gets a file on its own machine with that content and that name. */
    Shards<Path> files(List<String> addresses) throws IOException;

    /** Stores blocks at an address, all or none, so that they outlast this process. */
    void save(Blocks blocks, String address) throws IOException;

    /** The blocks that were saved at an address, if any were. */
    Optional<Blocks> load(String address) throws IOException;

    /** A text that changes when the file at an address does; nothing if there is no such file. */
    Optional<String> fingerprint(String address) throws IOException;

    /** Copies a file or folder of this machine to an address. */
    void upload(Path from, String address) throws IOException;

    /** Copies the file or folder at an address to this machine. */
    void download(String address, Path to) throws IOException;
}
