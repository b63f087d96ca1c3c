package bravo.mt.api.shard;

import java.io.Closeable;
import java.util.Iterator;

/**
 * The result of a shuffle: shards that hold blocks (byte arrays), kept until they are closed. A shard's blocks come in
 * the order of the shards that sent them, and then in the order of sending, so a sum over them is the same on any
 * runner.
 */
public interface Blocks extends Shards<Iterator<byte[]>>, Closeable {
    /** A view in which each shard has these blocks and then the others'. Both have one runner and one count. */
    Blocks and(Blocks others);
}
