package bravo.mt.spark;

import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Holds what a worker sends until Spark asks for it: the first megabytes in memory, and the rest on disk. */
final class SpillingOutbox implements Task.Outbox {
    private static final long MEMORY = 16 << 20;

    private final Deque<Integer> destinations = new ArrayDeque<>();
    private final Deque<byte[]> held = new ArrayDeque<>();
    private long bytes;
    private @Nullable Overflow overflow;

    private record Overflow(Path file, BlockFile.Writer writer) {}

    @Override
    public synchronized void send(int shard, byte[] block) throws IOException {
        destinations.add(shard);
        bytes += block.length;
        if (bytes <= MEMORY) {
            held.add(block);
            return;
        }
        if (overflow == null) {
            Path file = ExecutorTempFiles.forTask().resolve("sent");
            overflow = new Overflow(
                    file, new BlockFile.Writer(ExecutorTempFiles.closeAfterTask(Files.newOutputStream(file))));
        }
        overflow.writer().write(block);
    }

    /** Each block with its destination, in the order of sending. */
    synchronized Iterator<Tuple2<Integer, byte[]>> drain() throws IOException {
        Iterator<byte[]> rest = overflow == null ? Collections.emptyIterator() : read(overflow);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !destinations.isEmpty();
            }

            @Override
            public Tuple2<Integer, byte[]> next() {
                return new Tuple2<>(destinations.remove(), held.isEmpty() ? rest.next() : held.remove());
            }
        };
    }

    private static Iterator<byte[]> read(Overflow overflow) throws IOException {
        overflow.writer().close();
        return new BlockFile.Reader(
                ExecutorTempFiles.closeAfterTask(Files.newInputStream(overflow.file())),
                overflow.file().toString());
    }
}
