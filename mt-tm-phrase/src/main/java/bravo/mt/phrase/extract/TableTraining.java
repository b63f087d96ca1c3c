package bravo.mt.phrase.extract;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.phrase.table.Translations;
import bravo.mt.phrase.table.TrieBlock;
import bravo.mt.support.Parallel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Builds a phrase table from the sorted positions of a corpus. All places of a source phrase are visited together, so
 * its pairs are counted, pruned and written at once, and no list of all pairs is ever held or sorted.
 */
public final class TableTraining {
    private final AlignedCorpus corpus;
    private final Extraction settings;
    private final TargetCounts targetCounts;
    private final WordIndex index;
    private final Totals totals = new Totals();

    private TableTraining(AlignedCorpus corpus, Extraction settings, int threads) {
        this.corpus = corpus;
        this.settings = settings;
        Parallel.forEach(
                2, threads, side -> LexicalWeights.score(side == 0 ? corpus : corpus.swapped(), settings.views()));
        targetCounts = new TargetCounts(corpus, settings, threads);
        index = new WordIndex(corpus.source());
    }

    /** Stores a {@link PhraseTable} and its {@link CountEstimator} in a folder. */
    public static void train(Corpus corpus, AlignmentModel alignment, Extraction settings, Path folder, Job job)
            throws IOException {
        TableTraining training =
                new TableTraining(AlignedCorpus.of(corpus, alignment, settings, job), settings, job.threads());
        Vocabulary source = corpus.source().vocabulary();
        PhraseTable.write(folder, source, corpus.target().vocabulary(), training.index.blocks(), training::block, job);
        CountEstimator.write(folder, training.totals, settings.links());
    }

    private TrieBlock block(int number) {
        TrieBlock block = new TrieBlock();
        PairCounter counter = new PairCounter(corpus, targetCounts, settings);
        for (int word : index.words(number)) {
            int address = add(index.occurrences(word), counter, block);
            if (address >= 0) {
                block.addRoot(word, address);
            }
        }
        totals.add(counter.totals());
        return block;
    }

    /** Adds a phrase and all that start with it. Returns its address, or -1 if none of them has a translation. */
    private int add(Occurrences phrase, PairCounter counter, TrieBlock block) {
        if (phrase.count() == 1 && phrase.length() > settings.singletonLength()) {
            return -1;
        }
        Translations translations = counter.translate(phrase);
        IntList children = new IntArrayList();
        if (phrase.length() < settings.maxLength()) {
            phrase.forEachLonger(longer -> {
                int address = add(longer, counter, block);
                if (address >= 0) {
                    children.add(longer.lastWord());
                    children.add(address);
                }
            });
        }
        return children.isEmpty() && translations.pairs().isEmpty() ? -1 : block.add(translations, children);
    }
}
