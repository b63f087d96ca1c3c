package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells a term from words that merely meet. The more its translation is what its words would give one by one, the more
 * firmly they must hold together.
 *
 * @param least the cohesion asked of a compound, such as <i>taux de chômage</i> = <i>unemployment rate</i>
 */
record TermCohesion(LinkedCorpus corpus, double least) {
    /** How many times that is asked of words that only change places, as a noun and its adjective do. */
    private static final int REORDERED = 4;

    /** Of words that keep their order, or whose modifier only judges. */
    private static final int LITERAL = 14;

    /** Of words with a pronoun, auxiliary, conjunction or object among them: mostly a piece of a clause. */
    private static final int CLAUSE = 30;

    /** A further factor for a rare term that keeps to one passage of the corpus. */
    private static final int LOCAL = 4;

    /** The share of either side's uses that a rare term must explain if one side is a single word. */
    private static final double EXCLUSIVE = 0.25;

    /** A passage is this share of the corpus. */
    private static final double PASSAGE = 0.005;

    /** A word that classifies (<i>fiscal</i>) is so often beside its noun; one that judges (<i>vital</i>) is not. */
    private static final double CLASSIFYING = 0.78;

    private static final double NOMINAL = 0.2;

    boolean holds(SeedPair core) {
        if (core.source().size() == 1 || core.target().size() == 1) {
            return !core.isRare() || (!core.isWordPair() && isExclusive(core));
        }
        int demand = demand(core);
        if (core.isRare() && demand > REORDERED) {
            return false;
        }
        double cohesion = Math.sqrt(of(corpus.side(0), core.source()) * of(corpus.side(1), core.target()));
        return cohesion >= least * demand * (core.isRare() && isLocal(core) ? LOCAL : 1) && !isName(core, demand);
    }

    private int demand(SeedPair core) {
        if ((has(core, 0, Role.FUNCTION) && has(core, 1, Role.FUNCTION))
                || !isNominal(core)
                || hasObject(core, 0)
                || hasObject(core, 1)) {
            return CLAUSE;
        }
        int first = core.start(0, 0);
        if (corpus.lastLink(0, first)
                < corpus.firstLink(0, first + core.source().size() - 1)) {
            return LITERAL;
        }
        if (has(core, 0, Role.PREPOSITION) != has(core, 1, Role.PREPOSITION)) {
            return 1;
        }
        return (leaning(0, core.source()) + leaning(1, core.target())) / 2 >= CLASSIFYING ? REORDERED : LITERAL;
    }

    private boolean isExclusive(SeedPair core) {
        return core.count()
                >= EXCLUSIVE
                        * Math.max(
                                corpus.side(0).count(core.source()),
                                corpus.side(1).count(core.target()));
    }

    /** Whether all occurrences are in one passage, so that they may be one speaker's wording. */
    private boolean isLocal(SeedPair core) {
        return core.start(core.count() - 1, 0) - core.start(0, 0)
                < PASSAGE * corpus.side(0).size();
    }

    /** Whether a side starts with a word that often follows an article or a preposition, as a finite verb does not. */
    private boolean isNominal(SeedPair core) {
        return IntStream.range(0, 2)
                .anyMatch(side -> corpus.side(side).introduced(core.words(side).getInt(0)) >= NOMINAL);
    }

    /** Whether an article follows a content word, as it does a verb. */
    private boolean hasObject(SeedPair core, int index) {
        IndexedText side = corpus.side(index);
        IntList words = core.words(index);
        return IntStream.range(1, words.size())
                .anyMatch(at ->
                        side.role(words.getInt(at)) == Role.ARTICLE && side.role(words.getInt(at - 1)) == Role.CONTENT);
    }

    /** How much the more dependent of a side's outer words keeps to a content word on its inner side. */
    private double leaning(int index, IntList words) {
        IndexedText side = corpus.side(index);
        return Math.max(side.leaning(words.getInt(0), 1), side.leaning(words.getInt(words.size() - 1), -1));
    }

    private boolean has(SeedPair core, int side, Role role) {
        return core.words(side).intStream().anyMatch(word -> corpus.side(side).role(word) == role);
    }

    /** Whether most of the words are the same on both sides, so that there is nothing to look up. */
    private boolean isName(SeedPair core, int demand) {
        List<String> source = corpus.side(0).locution(core.source()).words();
        List<String> target = corpus.side(1).locution(core.target()).words();
        long same = source.stream().filter(target::contains).count();
        // In the same order, half is enough: a title and a surname.
        return 2 * same > source.size() || (2 * same == source.size() && demand >= LITERAL);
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
