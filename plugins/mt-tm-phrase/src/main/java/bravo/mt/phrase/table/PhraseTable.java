package bravo.mt.phrase.table;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A memory-mapped trie of source phrases, whose nodes hold their translations. Safe for many threads. */
public final class PhraseTable {
    /** The node of a phrase that no stored phrase starts with. Any other is a block's number and an address in it. */
    public static final long ABSENT = -1;

    private static final StoredFormat FORMAT = new StoredFormat("phrases", 1);
    private static final String FILE = "phrases.bin";

    private final Vocabulary source;
    private final Vocabulary target;
    private final long[] roots;
    private final MappedBits[] blocks;

    /** Takes blocks that were built elsewhere, as {@link TrieBlock#toArray} gives them. */
    public interface Sink {
        void add(byte[] block) throws IOException;
    }

    /** Passes on all blocks of a table, in order. */
    public interface Feed {
        void into(Sink sink) throws IOException;
    }

    private PhraseTable(StoredInput in) throws IOException {
        source = in.readVocabulary();
        target = in.readVocabulary();
        roots = new long[source.size()];
        Arrays.fill(roots, ABSENT);
        blocks = new MappedBits[in.readInt()];
        for (int block = 0; block < blocks.length; block++) {
            int[] words = in.readInts();
            for (int i = 0; i < words.length; i += 2) {
                roots[words[i]] = (long) block << Integer.SIZE | words[i + 1];
            }
            blocks[block] = in.mapBits();
        }
    }

    /** Opens the table in a folder. */
    public static PhraseTable read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), PhraseTable::new);
    }

    /** Builds blocks in parallel, and writes each as soon as its turn comes, so that a thread holds only one. */
    public static void write(
            Path folder, Vocabulary source, Vocabulary target, int blocks, IntFunction<TrieBlock> builder, Job job)
            throws IOException {
        try (Job.Progress progress = job.start("phrase table", blocks)) {
            store(
                    folder,
                    source,
                    target,
                    blocks,
                    out -> Parallel.ordered(blocks, job.threads(), () -> new BlockWriter(builder, out, progress)));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes blocks as they arrive. */
    public static void stream(Path folder, Vocabulary source, Vocabulary target, int blocks, Feed feed)
            throws IOException {
        store(folder, source, target, blocks, out -> feed.into(block -> TrieBlock.write(block, out)));
    }

    private static void store(Path folder, Vocabulary source, Vocabulary target, int blocks, StoredFormat.Body body)
            throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeVocabulary(source);
            out.writeVocabulary(target);
            out.writeInt(blocks);
            body.write(out);
        });
    }

    public Vocabulary source() {
        return source;
    }

    public Vocabulary target() {
        return target;
    }

    /** The node of a phrase of one word. */
    public long root(int word) {
        return roots[word];
    }

    /** The node of a phrase with one more word. */
    public long child(long node, int word) {
        MappedByteReader cursor = cursor(node);
        int low = 0;
        int high = cursor.readVarInt() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = cursor.peekFixed(2 * middle);
            if (found == word) {
                return node - (int) node + cursor.peekFixed(2 * middle + 1);
            } else if (found < word) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ABSENT;
    }

    /** The words with which a phrase goes on, ascending. */
    public int[] nextWords(long node) {
        MappedByteReader cursor = cursor(node);
        int[] words = new int[cursor.readVarInt()];
        Arrays.setAll(words, i -> cursor.peekFixed(2 * i));
        return words;
    }

    public PhraseTableEntry translations(long node) {
        MappedByteReader cursor = cursor(node);
        cursor.skip(cursor.readVarInt() * 2 * Integer.BYTES);
        int count = cursor.readVarInt();
        int[] numbers = cursor.readSparseInts();
        List<PhrasePair> pairs = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            pairs.add(PhrasePair.read(cursor));
        }
        return new PhraseTableEntry(numbers, pairs);
    }

    private MappedByteReader cursor(long node) {
        return new MappedByteReader(blocks[(int) (node >>> Integer.SIZE)], (int) node);
    }

    private static final class BlockWriter implements Parallel.Worker {
        private final IntFunction<TrieBlock> builder;
        private final StoredOutput out;
        private final Job.Progress progress;
        private TrieBlock built = new TrieBlock();

        BlockWriter(IntFunction<TrieBlock> builder, StoredOutput out, Job.Progress progress) {
            this.builder = builder;
            this.out = out;
            this.progress = progress;
        }

        @Override
        public void compute(int block) {
            built = builder.apply(block);
        }

        @Override
        public void commit(int block) {
            try {
                built.write(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            built = new TrieBlock();
            progress.advance(1);
        }
    }
}
