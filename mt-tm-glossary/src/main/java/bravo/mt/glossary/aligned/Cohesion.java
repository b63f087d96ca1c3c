package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * Tells a term from words that merely meet. The more its translation is what its words would give one by one, the more
 * firmly they must hold together.
 *
 * @param least the cohesion asked of a compound, such as <i>taux de chômage</i> = <i>unemployment rate</i>
 */
record Cohesion(LinkedCorpus corpus, double least) {
    /** How many times that is asked of words that only change places, as a noun and its adjective do. */
    private static final int REORDERED = 4;

    /** Of words that keep their order. */
    private static final int LITERAL = 14;

    /** Of words with a pronoun, an auxiliary or a conjunction among them, which are mostly a piece of a clause. */
    private static final int CLAUSE = 30;

    boolean holds(Core core) {
        if (core.source().size() == 1 || core.target().size() == 1) {
            return true;
        }
        double cohesion = Math.sqrt(of(corpus.side(0), core.source()) * of(corpus.side(1), core.target()));
        return cohesion >= least * demand(core) && !isName(core);
    }

    private int demand(Core core) {
        if (has(core, 0, Role.FUNCTION) && has(core, 1, Role.FUNCTION)) {
            return CLAUSE;
        }
        int first = core.start(0, 0);
        if (corpus.lastLink(0, first)
                < corpus.firstLink(0, first + core.source().size() - 1)) {
            return LITERAL;
        }
        return has(core, 0, Role.PREPOSITION) != has(core, 1, Role.PREPOSITION) ? 1 : REORDERED;
    }

    private boolean has(Core core, int side, Role role) {
        return core.words(side).intStream().anyMatch(word -> corpus.side(side).role(word) == role);
    }

    /** Whether most of the words are the same on both sides, so that there is nothing to look up. */
    private boolean isName(Core core) {
        List<String> source = corpus.side(0).locution(core.source()).words();
        List<String> target = corpus.side(1).locution(core.target()).words();
        return 2 * source.stream().filter(target::contains).count() > source.size();
    }

    /** At the weakest joint between content words, count(whole) / sqrt(count(before) * count(after)). */
    private static double of(Side side, IntList words) {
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
