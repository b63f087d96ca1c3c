package bravo.mt.phrase.extract;

import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.Iterator;

/**
 * Counts the phrase pairs of an aligned shard, which is followed by the answers of {@link SumCountsTask}. They are sent
 * as a trie: a list of phrases ends with the unknown word, and a phrase is its last word, its {@link SourceCounts} and
 * the list of the longer ones.
 *
 * @param firstBlocks for each receiver, the first block of the table that it builds; then the number of blocks
 */
@SuppressWarnings("ArrayRecordComponent")
record ExtractPairsTask(ExtractionSettings settings, WordBlocks blocks, int[] firstBlocks)
        implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return this::run;
    }

    private void run(int shard, Iterator<byte[]> content, Outbox out) throws IOException {
        WordAlignedCorpus corpus = WordAlignedCorpus.read(content.next());
        GlobalCounts globalCounts = SumCountsTask.globalCounts(content);
        LexicalWeights.score(corpus, settings.linkSets(), globalCounts, 1);
        PhrasePairCounter counter =
                new PhrasePairCounter(corpus, new TargetCounts(corpus, settings, globalCounts, 1), settings);
        WordPositionIndex index = new WordPositionIndex(corpus.source());
        for (int receiver = 0; receiver < firstBlocks.length - 1; receiver++) {
            ByteWriter trie = new ByteWriter();
            for (int block = firstBlocks[receiver]; block < firstBlocks[receiver + 1]; block++) {
                for (int word : blocks.words(block)) {
                    if (index.has(word)) {
                        write(index.occurrences(word), counter, globalCounts, trie);
                    }
                }
            }
            trie.writeVarInt(Vocabulary.UNKNOWN);
            out.send(receiver, trie.toArray());
        }
    }

    private void write(
            PhraseOccurrences phrase, PhrasePairCounter counter, GlobalCounts globalCounts, ByteWriter trie) {
        if (isLongSingleton(phrase, globalCounts)) {
            return;
        }
        trie.writeVarInt(phrase.lastWord());
        counter.countPairs(phrase).write(trie);
        if (phrase.length() < settings.maxLength()) {
            phrase.forEachLonger(longer -> write(longer, counter, globalCounts, trie));
        }
        trie.writeVarInt(Vocabulary.UNKNOWN);
    }

    /** Whether the table will have neither this phrase nor any that starts with it, so that none need be sent. */
    private boolean isLongSingleton(PhraseOccurrences phrase, GlobalCounts globalCounts) {
        if (phrase.count() > 1 || phrase.length() - 1 != settings.singletonLength()) {
            return false;
        }
        int last = phrase.start(0) + phrase.length() - 1;
        return globalCounts.total(GlobalCounts.key(GlobalCounts.SOURCE_PHRASE, phrase.side(), phrase.start(0), last), 1)
                == 1;
    }
}
