package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells a term from a chance combination of words. A side's cohesion is count(whole) / sqrt(count(before) *
 * count(after)) at its weakest split, and a pair's is the geometric mean of its sides'. The more literal the
 * translation is, the higher the threshold.
 *
 * @param minCohesion the threshold for a compound, such as <i>taux de chômage</i> = <i>unemployment rate</i>
 */
record TermCohesion(LinkedCorpus corpus, double minCohesion) {
    /** Multiplies the threshold for words that only change places, as a noun and its adjective do. */
    private static final int REORDERED_FACTOR = 4;

    /** Multiplies it for words that keep their order, or whose adjective is evaluative (<i>vital</i>). */
    private static final int LITERAL_FACTOR = 14;

    /** Multiplies it for what is likely part of a clause: a pronoun, auxiliary, conjunction or object is in it. */
    private static final int CLAUSE_FACTOR = 30;

    /** Multiplies it again for a rare term that occurs in only one passage of the corpus. */
    private static final int LOCAL_FACTOR = 4;

    /** The share of either side's uses that a rare term must explain if one side is a single word. */
    private static final double MIN_EXCLUSIVE_SHARE = 0.25;

    /** A passage is this share of the corpus. */
    private static final double PASSAGE_SHARE = 0.005;

    /** A classifying adjective (<i>fiscal</i>) has at least this {@link #attachment}; an evaluative one has less. */
    private static final double MIN_CLASSIFYING_ATTACHMENT = 0.78;

    /** A word that follows an article or a preposition at least this often can start a noun phrase. */
    private static final double MIN_NOMINAL_SHARE = 0.2;

    boolean accepts(SeedPair seed) {
        if (seed.source().size() == 1 || seed.target().size() == 1) {
            return !seed.isRare() || (!seed.isWordPair() && isExclusive(seed));
        }
        int factor = thresholdFactor(seed);
        if (seed.isRare() && factor > REORDERED_FACTOR) {
            return false;
        }
        double cohesion = Math.sqrt(of(corpus.side(0), seed.source()) * of(corpus.side(1), seed.target()));
        return cohesion >= minCohesion * factor * (seed.isRare() && isLocal(seed) ? LOCAL_FACTOR : 1)
                && !isName(seed, factor);
    }

    private int thresholdFactor(SeedPair seed) {
        if ((has(seed, 0, Role.FUNCTION) && has(seed, 1, Role.FUNCTION))
                || !isNominal(seed)
                || hasObject(seed, 0)
                || hasObject(seed, 1)) {
            return CLAUSE_FACTOR;
        }
        int first = seed.start(0, 0);
        if (corpus.lastLink(0, first)
                < corpus.firstLink(0, first + seed.source().size() - 1)) {
            return LITERAL_FACTOR;
        }
        if (has(seed, 0, Role.PREPOSITION) != has(seed, 1, Role.PREPOSITION)) {
            return 1;
        }
        return (attachment(0, seed.source()) + attachment(1, seed.target())) / 2 >= MIN_CLASSIFYING_ATTACHMENT
                ? REORDERED_FACTOR
                : LITERAL_FACTOR;
    }

    private boolean isExclusive(SeedPair seed) {
        return seed.count()
                >= MIN_EXCLUSIVE_SHARE
                        * Math.max(
                                corpus.side(0).count(seed.source()),
                                corpus.side(1).count(seed.target()));
    }

    /** Whether all occurrences are in one passage, so that they may be one speaker's wording. */
    private boolean isLocal(SeedPair seed) {
        return seed.start(seed.count() - 1, 0) - seed.start(0, 0)
                < PASSAGE_SHARE * corpus.side(0).size();
    }

    /** Whether a side starts with a word that often follows an article or a preposition, as a finite verb does not. */
    private boolean isNominal(SeedPair seed) {
        return IntStream.range(0, 2)
                .anyMatch(side ->
                        corpus.side(side).introducedShare(seed.words(side).getInt(0)) >= MIN_NOMINAL_SHARE);
    }

    /** Whether an article follows a content word, as it does a verb. */
    private boolean hasObject(SeedPair seed, int index) {
        IndexedText side = corpus.side(index);
        IntList words = seed.words(index);
        return IntStream.range(1, words.size())
                .anyMatch(at ->
                        side.role(words.getInt(at)) == Role.ARTICLE && side.role(words.getInt(at - 1)) == Role.CONTENT);
    }

    /**
     * The greater of two shares: how often a side's first word is followed by a content word in the corpus, and how
     * often its last word is preceded by one.
     */
    private double attachment(int index, IntList words) {
        IndexedText side = corpus.side(index);
        return Math.max(
                side.contentNeighbourShare(words.getInt(0), 1),
                side.contentNeighbourShare(words.getInt(words.size() - 1), -1));
    }

    private boolean has(SeedPair seed, int side, Role role) {
        return seed.words(side).intStream().anyMatch(word -> corpus.side(side).role(word) == role);
    }

    /** Whether most of the words are the same on both sides, so that there is nothing to look up. */
    private boolean isName(SeedPair seed, int factor) {
        List<String> source = corpus.side(0).locution(seed.source()).words();
        List<String> target = corpus.side(1).locution(seed.target()).words();
        long same = source.stream().filter(target::contains).count();
        // In the same order, half is enough: a title and a surname.
        return 2 * same > source.size() || (2 * same == source.size() && factor >= LITERAL_FACTOR);
    }

    /** At the weakest joint between content words, count(whole) / sqrt(count(before) * count(after)). */
    private static double of(IndexedText side, IntList words) {
        double weakest = 1;
        int previous = 0;
        for (int next = 1; next < words.size(); next++) {
            if (side.role(words.getInt(next)) == Role.CONTENT) {
                double before = side.count(words.subList(0, previous + 1));
                double after = side.count(words.subList(next, words.size()));
                weakest = Math.min(weakest, side.count(words) / Math.sqrt(before * after));
                previous = next;
            }
        }
        return weakest;
    }
}
