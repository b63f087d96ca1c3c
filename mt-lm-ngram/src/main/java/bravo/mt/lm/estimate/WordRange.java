package bravo.mt.lm.estimate;

import bravo.mt.api.shard.Task;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;

/**
 * The levels of one range of first words, on the disk of the machine that works on them. Between tasks their tapes are
 * blocks, each of which begins with a byte for its part and one for its length.
 */
final class WordRange implements Closeable {
    static final int BLOCK = 1 << 20;
    private static final int HEADER = 2;

    /** The tapes of a {@link CountLevel}, its sizes, and the probabilities of its suffixes as they were dealt. */
    enum Part {
        TRIE,
        COUNTS,
        PREDECESSORS,
        PROBABILITIES,
        LOG_BACK_OFFS,
        SIZES,
        SUFFIXES
    }

    final ScratchSpace scratch;
    final List<CountLevel> levels = new ArrayList<>();
    final int fromWord;
    final int toWord;
    final ScratchFile suffixes;
    private final int shard;

    /** Makes empty levels up to a length. */
    WordRange(EstimationPlan plan, int shard, int longest) throws IOException {
        this.shard = shard;
        fromWord = plan.bounds()[shard];
        toWord = plan.bounds()[shard + 1];
        String folder = Objects.requireNonNullElse(plan.scratch(), System.getProperty("java.io.tmpdir"));
        scratch = new ScratchSpace(Path.of(folder), plan.memory());
        suffixes = scratch.newFile();
        while (levels.size() < longest) {
            levels.add(new CountLevel(scratch, toWord - fromWord));
        }
    }

    /** Begins a block. */
    @SuppressWarnings("EnumOrdinal")
    static void begin(ByteWriter block, Part part, int length) {
        block.writeVarInt(part.ordinal());
        block.writeVarInt(length);
    }

    /** Takes in the levels' sizes, and the parts that are wanted of each length. */
    void load(Iterator<byte[]> blocks, BiPredicate<Part, Integer> wanted) {
        while (blocks.hasNext()) {
            byte[] block = blocks.next();
            BlockReader in = new BlockReader(block);
            Part part = Part.values()[in.readVarInt()];
            int length = in.readVarInt();
            if (part == Part.SIZES && length <= levels.size()) {
                System.arraycopy(in.readVarInts(), 0, levels.get(length - 1).sizeByFirstWord, 0, toWord - fromWord);
            } else if (wanted.test(part, length)) {
                tape(part, length).append(ByteBuffer.wrap(block).position(HEADER));
            }
        }
    }

    /** Sends a part to this same shard, for later tasks. */
    void keep(Part part, int length, Task.Outbox out) throws IOException {
        ByteWriter writer = new ByteWriter();
        begin(writer, part, length);
        if (part == Part.SIZES) {
            writer.writeVarInts(levels.get(length - 1).sizeByFirstWord);
            out.send(shard, writer.drain());
            return;
        }
        byte[] header = writer.drain();
        ScratchFile tape = tape(part, length);
        for (long offset = 0, size = tape.bytes(); offset < size; ) {
            ByteBuffer block = ByteBuffer.allocate(HEADER + (int) Math.min(BLOCK, size - offset));
            offset = tape.read(block.put(header), offset);
            out.send(shard, block.array());
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private ScratchFile tape(Part part, int length) {
        CountLevel level = levels.get(length - 1);
        return switch (part) {
            case TRIE -> level.trie;
            case COUNTS -> level.counts;
            case PREDECESSORS -> level.predecessors;
            case PROBABILITIES -> level.probabilities;
            case LOG_BACK_OFFS -> level.logBackOffs;
            case SUFFIXES -> suffixes;
            case SIZES -> throw new IllegalArgumentException("the sizes have no tape");
        };
    }
}
