package bravo.mt.phrase.extract;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.phrase.table.TrieBlock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Builds a phrase table from the sorted positions of a corpus. All occurrences of a source phrase are visited together,
 * so its pairs are counted, pruned and written at once, and no list of all pairs is ever held or sorted.
 */
public final class TableTraining {
    private final WordAlignedCorpus corpus;
    private final ExtractionSettings settings;
    private final TargetCounts targetCounts;
    private final WordPositionIndex index;
    private final SmoothingTotals totals = new SmoothingTotals();

    private TableTraining(WordAlignedCorpus corpus, ExtractionSettings settings, int threads) {
        this.corpus = corpus;
        this.settings = settings;
        LexicalWeights.score(corpus, settings.linkSets(), GlobalCounts.SINGLE_SHARD, threads);
        targetCounts = new TargetCounts(corpus, settings, GlobalCounts.SINGLE_SHARD, threads);
        index = new WordPositionIndex(corpus.source());
    }

    /** Stores a {@link PhraseTable} and its {@link CountFeatures} in a folder. */
    public static void train(Corpus corpus, AlignmentModel alignment, ExtractionSettings settings, Path folder, Job job)
            throws IOException {
        TableTraining training =
                new TableTraining(WordAlignedCorpus.of(corpus, alignment, settings, job), settings, job.threads());
        Vocabulary source = corpus.source().vocabulary();
        PhraseTable.write(
                folder,
                source,
                corpus.target().vocabulary(),
                training.index.blocks().count(),
                training::block,
                job);
        CountFeatures.write(folder, training.totals, settings.links());
    }

    private TrieBlock block(int number) {
        TrieBlockBuilder builder = new TrieBlockBuilder(settings);
        PhrasePairCounter counter = new PhrasePairCounter(corpus, targetCounts, settings);
        for (int word : index.blocks().words(number)) {
            builder.addRoot(new Found(index.occurrences(word), counter));
        }
        totals.add(builder.totals());
        return builder.block();
    }

    private record Found(PhraseOccurrences phrase, PhrasePairCounter counter) implements SourcePhrase {
        @Override
        public int occurrences() {
            return phrase.count();
        }

        @Override
        public int lastWord() {
            return phrase.lastWord();
        }

        @Override
        public SourceCounts counts() {
            return counter.countPairs(phrase);
        }

        @Override
        public void forEachLonger(Consumer<SourcePhrase> visitor) {
            phrase.forEachLonger(longer -> visitor.accept(new Found(longer, counter)));
        }
    }
}
