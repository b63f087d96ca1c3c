package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTableEntry;
import bravo.mt.phrase.table.TrieBlock;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Prunes source phrases and their translations, and puts what is left in a block of the table. */
final class TrieBlockBuilder {
    private static final Comparator<PhrasePairCounts> BEST_FIRST =
            (a, b) -> Double.compare(b.pruningScore(), a.pruningScore());

    private final ExtractionSettings settings;
    private final TrieBlock block = new TrieBlock();
    private final SmoothingTotals totals = new SmoothingTotals();

    TrieBlockBuilder(ExtractionSettings settings) {
        this.settings = settings;
    }

    /** Adds a word and all phrases that start with it. */
    void addRoot(SourcePhrase word) {
        int address = add(word, 1);
        if (address >= 0) {
            block.addRoot(word.lastWord(), address);
        }
    }

    TrieBlock block() {
        return block;
    }

    /** The sums over all phrases so far. */
    SmoothingTotals totals() {
        return totals;
    }

    /** Adds a phrase and all that start with it. Returns its address, or -1 if none of them has a translation. */
    private int add(SourcePhrase phrase, int length) {
        if (phrase.occurrences() == 1 && length > settings.singletonLength()) {
            return -1;
        }
        PhraseTableEntry translations = best(phrase.counts());
        IntList children = new IntArrayList();
        if (length < settings.maxLength()) {
            phrase.forEachLonger(longer -> {
                int address = add(longer, length + 1);
                if (address >= 0) {
                    children.add(longer.lastWord());
                    children.add(address);
                }
            });
        }
        return children.isEmpty() && translations.pairs().isEmpty() ? -1 : block.add(translations, children);
    }

    private PhraseTableEntry best(SourceCounts counts) {
        List<PhrasePairCounts> candidates = counts.pairs();
        if (candidates.isEmpty()) {
            return PhraseTableEntry.NONE;
        }
        totals.addSource(counts.numbers());
        for (PhrasePairCounts candidate : candidates) {
            totals.addPair(candidate.occurrences());
        }
        if (candidates.size() > settings.keep()) {
            candidates.sort(BEST_FIRST);
        }
        List<PhrasePair> pairs = new ArrayList<>();
        for (int i = 0; i < Math.min(candidates.size(), settings.keep()); i++) {
            pairs.add(candidates.get(i).finish());
        }
        return new PhraseTableEntry(counts.numbers(), pairs);
    }
}
