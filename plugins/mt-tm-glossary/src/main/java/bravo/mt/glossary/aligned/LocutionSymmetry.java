package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Tests whether the two sides of a candidate translate each other fully, so that the entry may be read either way. */
record LocutionSymmetry(LinkedCorpus corpus) {
    /** The entry's least share of its target side's occurrences: <i>been</i> is hardly ever <i>pu être</i>. */
    private static final double LEAST_SHARE = 0.04;

    boolean accepts(CandidateEntry candidate) {
        return candidate.isWordPair()
                || ((candidate.count() >= LEAST_SHARE * corpus.side(1).count(candidate.target())
                                || isPrepositional(candidate.source()))
                        && !hasDanglingGenitive(candidate.source(), candidate.target())
                        && isCoveredBy(0, candidate.source(), candidate.target())
                        && isCoveredBy(1, candidate.target(), candidate.source()));
    }

    /** A prepositional phrase such as <i>au moyen de</i> rarely translates its common target word, so is exempt. */
    private boolean isPrepositional(IntList source) {
        return source.size() > 2 && corpus.side(0).role(source.getInt(0)) == Role.PREPOSITION;
    }

    /**
     * Whether an edge has a stray "of": <i>réduction de</i> = <i>reduction</i>, <i>de dollars</i> = <i>of dollars</i>.
     */
    private boolean hasDanglingGenitive(IntList source, IntList target) {
        IndexedText from = corpus.side(0);
        IndexedText to = corpus.side(1);
        return (from.isGenitive(source.getInt(source.size() - 1))
                        && from.role(source.getInt(0)) == Role.CONTENT
                        && to.role(target.getInt(target.size() - 1)) == Role.CONTENT)
                || (from.isGenitive(source.getInt(0)) && to.isGenitive(target.getInt(0)));
    }

    /**
     * Whether one side has no word fragment that the other lacks and, if the other is a single word, no inner function
     * word, which would make it a clause or a list.
     */
    private boolean isCoveredBy(int index, IntList pattern, IntList other) {
        IndexedText side = corpus.side(index);
        List<String> otherWords = corpus.side(1 - index).locution(other).words();
        for (int at = 0; at < pattern.size(); at++) {
            int word = pattern.getInt(at);
            if (word == IndexedText.GAP) {
                continue;
            }
            boolean inner = at > 0 && at < pattern.size() - 1;
            if ((side.role(word) == Role.FUNCTION && inner && otherWords.size() == 1)
                    || (side.isWordFragment(word) && !otherWords.contains(side.spelling(word)))) {
                return false;
            }
        }
        return true;
    }
}
