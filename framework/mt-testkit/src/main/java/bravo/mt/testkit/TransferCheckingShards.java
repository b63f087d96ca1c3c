package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** In-memory shards that refuse, as a cluster would, a {@link Task} that cannot be sent to another machine. */
class TransferCheckingShards<T> implements Shards<T> {
    private final Shards<T> shards;

    private TransferCheckingShards(Shards<T> shards) {
        this.shards = shards;
    }

    static ShardedCorpus of(ShardedCorpus corpus) {
        return new ShardedCorpus(
                new TransferCheckingShards<>(corpus.shards()),
                corpus.size(),
                corpus.source(),
                corpus.target(),
                corpus.heldOut());
    }

    @Override
    public int count() {
        return shards.count();
    }

    @Override
    public Blocks shuffle(Task<T> task, int count) throws IOException {
        requirePlain(task, "a task");
        return new TravellingBlocks(shards.shuffle(task, count));
    }

    @Override
    public void collect(Task<T> task, Receiver receiver) throws IOException {
        requirePlain(task, "a task");
        shards.collect(task, receiver);
    }

    private static void requirePlain(@Nullable Object value, String place) {
        if (value instanceof List<?> items) {
            items.forEach(item -> requirePlain(item, place));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                requirePlain(
                        SettingRules.valueOf(component, value),
                        value.getClass().getSimpleName() + "." + component.getName());
            }
        } else if (value != null) {
            Class<?> type = value.getClass();
            require(
                    Stream.of(Number.class, Boolean.class, String.class, Enum.class, Path.class)
                                    .anyMatch(plain -> plain.isInstance(value))
                            || (type.isArray() && type.getComponentType().isPrimitive()),
                    "%s is a %s, which cannot travel to another machine; make a task a record of plain values",
                    place,
                    type.getName());
        }
    }

    private static final class TravellingBlocks extends TransferCheckingShards<Iterator<byte[]>> implements Blocks {
        private final Blocks blocks;

        TravellingBlocks(Blocks blocks) {
            super(blocks);
            this.blocks = blocks;
        }

        @Override
        public Blocks and(Blocks others) {
            return new TravellingBlocks(blocks.and(((TravellingBlocks) others).blocks));
        }

        @Override
        public void close() throws IOException {
            blocks.close();
        }
    }
}
