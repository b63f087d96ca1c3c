package bravo.mt.phrase.extract;

import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Merges the sorted tries that {@link ExtractPairsTask} sent, a phrase at a time, and sends each finished block of the
 * table after its {@link SmoothingTotals}.
 */
@SuppressWarnings("ArrayRecordComponent")
record MergePairsTask(ExtractionSettings settings, WordBlocks blocks, int[] firstBlocks)
        implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return this::run;
    }

    private void run(int shard, Iterator<byte[]> content, Outbox out) throws IOException {
        List<Trie> tries = new ArrayList<>();
        content.forEachRemaining(block -> tries.add(new Trie(block)));
        for (int block = firstBlocks[shard]; block < firstBlocks[shard + 1]; block++) {
            TrieBlockBuilder builder = new TrieBlockBuilder(settings);
            for (int word : blocks.words(block)) {
                Merged.visit(tries, word, builder::addRoot);
            }
            ByteWriter finished = new ByteWriter();
            finished.writeBytes(builder.totals().toArray());
            finished.writeBytes(builder.block().toArray());
            out.send(shard, finished.toArray());
        }
    }

    /** One sender's trie, read up to the word of its next phrase. */
    private static final class Trie {
        private final BlockReader in;
        private int word;

        Trie(byte[] block) {
            in = new BlockReader(block);
            advance();
        }

        void advance() {
            word = in.readVarInt();
        }
    }

    /** A phrase, and the tries that have it. */
    private record Merged(int lastWord, SourceCounts counts, List<Trie> tries) implements SourcePhrase {
        /** Visits the phrase of those tries that stand at a word, and moves them past it and all that start with it. */
        static void visit(List<Trie> all, int word, Consumer<SourcePhrase> visitor) {
            List<Trie> tries = new ArrayList<>(1);
            for (Trie trie : all) {
                if (trie.word == word) {
                    tries.add(trie);
                }
            }
            Merged phrase = new Merged(word, sum(tries), tries);
            tries.forEach(Trie::advance);
            visitor.accept(phrase);
            phrase.forEachLonger(pruned -> {});
            tries.forEach(Trie::advance);
        }

        private static SourceCounts sum(List<Trie> tries) {
            if (tries.size() == 1) {
                return SourceCounts.read(tries.get(0).in);
            }
            SourceCounts.Sum sum = new SourceCounts.Sum();
            tries.forEach(trie -> sum.add(SourceCounts.read(trie.in)));
            return sum.total();
        }

        @Override
        public int occurrences() {
            return counts.numbers()[CountLayout.OCCURRENCES];
        }

        @Override
        public void forEachLonger(Consumer<SourcePhrase> visitor) {
            for (int word = nextWord(); word != Integer.MAX_VALUE; word = nextWord()) {
                visit(tries, word, visitor);
            }
        }

        private int nextWord() {
            int least = Integer.MAX_VALUE;
            for (Trie trie : tries) {
                if (trie.word != Vocabulary.UNKNOWN) {
                    least = Math.min(least, trie.word);
                }
            }
            return least;
        }
    }
}
