package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Tells whether the two sides of a locution account for each other, so that the entry may be read either way. */
record LocutionSymmetry(LinkedCorpus corpus) {
    /** The least share of a side's uses that the entry explains: <i>been</i> is hardly ever <i>pu être</i>. */
    private static final double LEAST_SHARE = 0.04;

    boolean holds(CandidateEntry candidate) {
        return candidate.isWordPair()
                || ((candidate.count() >= LEAST_SHARE * corpus.side(1).count(candidate.target())
                                || isPrepositional(candidate.source()))
                        && !dangles(candidate.source(), candidate.target())
                        && isAnswered(0, candidate.source(), candidate.target())
                        && isAnswered(1, candidate.target(), candidate.source()));
    }

    /** A phrase such as <i>au moyen de</i> is a rare way to say a common word. */
    private boolean isPrepositional(IntList source) {
        return source.size() > 2 && corpus.side(0).role(source.getInt(0)) == Role.PREPOSITION;
    }

    /** Whether a genitive hangs on: <i>réduction de</i> = <i>reduction</i>, <i>de dollars</i> = <i>of dollars</i>. */
    private boolean dangles(IntList source, IntList target) {
        IndexedText from = corpus.side(0);
        IndexedText to = corpus.side(1);
        return (from.isGenitive(source.getInt(source.size() - 1))
                        && from.role(source.getInt(0)) == Role.CONTENT
                        && to.role(target.getInt(target.size() - 1)) == Role.CONTENT)
                || (from.isGenitive(source.getInt(0)) && to.isGenitive(target.getInt(0)));
    }

    /** Whether a side is free of debris, and of a clause or a list where the other has one word. */
    private boolean isAnswered(int index, IntList pattern, IntList other) {
        IndexedText side = corpus.side(index);
        List<String> answer = corpus.side(1 - index).locution(other).words();
        for (int at = 0; at < pattern.size(); at++) {
            int word = pattern.getInt(at);
            if (word == IndexedText.GAP) {
                continue;
            }
            boolean inner = at > 0 && at < pattern.size() - 1;
            if ((side.role(word) == Role.FUNCTION && inner && answer.size() == 1)
                    || (side.isDebris(word) && !answer.contains(side.spelling(word)))) {
                return false;
            }
        }
        return true;
    }
}
