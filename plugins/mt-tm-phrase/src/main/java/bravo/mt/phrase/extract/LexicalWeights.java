package bravo.mt.phrase.extract;

import bravo.mt.api.Parallel;
import bravo.mt.phrase.table.PhrasePair;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;

/**
 * The lexical weights of Koehn, Och and Marcu (2003). A phrase pair holds all links of its words, so a word's factor is
 * the same in every pair around it, and is worked out once for each position.
 */
final class LexicalWeights {
    private final AlignedSide side;
    private final AlignedSide given;
    private final int linkSets;
    private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
    /** How many links each given word has. The last entry is for the null word, which words without links have. */
    private final long[] totals;

    private LexicalWeights(WordAlignedCorpus corpus, int linkSets) {
        side = corpus.source();
        given = corpus.target();
        this.linkSets = linkSets;
        totals = new long[given.vocabularySize() + 1];
    }

    /** Gives each position the logarithm of its word's mean probability given the words that it links to. */
    static void score(WordAlignedCorpus corpus, int linkSets, GlobalCounts globalCounts, int threads) {
        Parallel.forEach(
                2,
                threads,
                side -> counted(corpus, side, linkSets, globalCounts).score());
    }

    /** Passes this shard's counts to {@code globalCounts}, and scores nothing. */
    static void report(WordAlignedCorpus corpus, int linkSets, GlobalCounts globalCounts) {
        counted(corpus, 0, linkSets, globalCounts);
        counted(corpus, 1, linkSets, globalCounts);
    }

    private static LexicalWeights counted(WordAlignedCorpus corpus, int side, int linkSets, GlobalCounts globalCounts) {
        LexicalWeights weights = new LexicalWeights(side == 0 ? corpus : corpus.swapped(), linkSets);
        weights.count();
        weights.addOtherShards(globalCounts, side);
        return weights;
    }

    private void addOtherShards(GlobalCounts globalCounts, int side) {
        long ofLinks = GlobalCounts.key(GlobalCounts.LINK, side);
        for (Long2LongMap.Entry link : counts.long2LongEntrySet()) {
            link.setValue(globalCounts.total(GlobalCounts.key(ofLinks, link.getLongKey()), link.getLongValue()));
        }
        long ofWords = GlobalCounts.key(GlobalCounts.GIVEN_WORD, side);
        Arrays.setAll(totals, word -> globalCounts.total(GlobalCounts.key(ofWords, word), totals[word]));
    }

    private void count() {
        int[] partners = new int[PhrasePair.MAX_LENGTH];
        for (int position = 0; position < side.size(); position++) {
            for (int linkSet = 0; linkSet < linkSets && side.word(position) != AlignedSide.BOUNDARY; linkSet++) {
                for (int i = partners(linkSet, position, partners) - 1; i >= 0; i--) {
                    counts.addTo(key(position, partners[i]), 1);
                    totals[partners[i]]++;
                }
            }
        }
        // A given word without a link has produced nothing, which lowers the probability of all else.
        for (int position = 0; position < given.size(); position++) {
            for (int linkSet = 0; linkSet < linkSets; linkSet++) {
                if (given.isUnaligned(linkSet, position)) {
                    totals[given.word(position)]++;
                }
            }
        }
    }

    private void score() {
        int[] partners = new int[PhrasePair.MAX_LENGTH];
        for (int position = 0; position < side.size(); position++) {
            for (int linkSet = 0; linkSet < linkSets && side.word(position) != AlignedSide.BOUNDARY; linkSet++) {
                int count = partners(linkSet, position, partners);
                double sum = 0;
                for (int i = 0; i < count; i++) {
                    sum += (double) counts.get(key(position, partners[i])) / totals[partners[i]];
                }
                side.setLexicalScore(linkSet, position, (float) Math.log(sum / count));
            }
        }
    }

    /** Writes the words that a position links to, or else the null word, and returns their number. */
    private int partners(int linkSet, int position, int[] words) {
        int count = 0;
        for (int linkMask = side.linkMask(linkSet, position); linkMask != 0; linkMask &= linkMask - 1) {
            words[count++] = given.word(side.firstLink(linkSet, position) + Integer.numberOfTrailingZeros(linkMask));
        }
        if (count == 0) {
            words[count++] = given.vocabularySize();
        }
        return count;
    }

    private long key(int position, int partner) {
        return (long) side.word(position) * totals.length + partner;
    }
}
