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
 * The {@link CountLevel}s of one range of first words, on the disk of the machine that works on them. Between tasks
 * their files are sent as blocks, each of which begins with a byte for its {@link Part} and one for the n-gram length.
 */
final class WordRange implements Closeable {
    static final int BLOCK = 1 << 20;
    private static final int HEADER = 2;

    /**
     * The kinds of block: the files of a {@link CountLevel}, its sizes, and the probabilities of its n-grams' suffixes.
     */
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

    /** Reads the levels' sizes from blocks, and those files that {@code wanted} accepts by part and length. */
    void load(Iterator<byte[]> blocks, BiPredicate<Part, Integer> wanted) {
        while (blocks.hasNext()) {
            byte[] block = blocks.next();
            BlockReader in = new BlockReader(block);
            Part part = Part.values()[in.readVarInt()];
            int length = in.readVarInt();
            if (part == Part.SIZES && length <= levels.size()) {
                System.arraycopy(in.readVarInts(), 0, levels.get(length - 1).sizeByFirstWord, 0, toWord - fromWord);
            } else if (wanted.test(part, length)) {
                file(part, length).append(ByteBuffer.wrap(block).position(HEADER));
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
        ScratchFile file = file(part, length);
        for (long offset = 0, size = file.bytes(); offset < size; ) {
            ByteBuffer block = ByteBuffer.allocate(HEADER + (int) Math.min(BLOCK, size - offset));
            offset = file.read(block.put(header), offset);
            out.send(shard, block.array());
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private ScratchFile file(Part part, int length) {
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
