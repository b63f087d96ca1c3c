package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the word that belongs to a locution though it stands apart, as <i>ne</i> does from <i>pas</i>.
 *
 * @param minCount the fewest occurrences that must have it
 */
record GappedLocutionFinder(LinkedCorpus corpus, LocutionBoundaries boundaries, int minCount) {
    /** The share of the occurrences in which the word must stand. */
    private static final double MIN_SHARE = 0.5;

    /** How many times likelier a frequent word must be there than anywhere. */
    private static final int MIN_LIFT = 6;

    /** Half of a negation is added only if it accompanies this share of all the pattern's occurrences. */
    private static final double MIN_NEGATED_SHARE = 0.2;

    /**
     * Adds a gap and a detached word at one edge of a pattern, if most occurrences have that word there, and no other
     * candidate. The word must have no translation outside the locution. Returns whether it was added.
     */
    boolean addDetachedWord(int edge, IntList pattern) {
        IndexedText side = corpus.side(edge / 2);
        int word = boundaries.commonest(each -> partners(each, edge)
                .filter(at -> at != boundaries.beyond(each, edge, 1))
                .map(side::word)
                .distinct());
        int[] occurrences = boundaries.where(each -> distanceTo(word, each, edge) > 1);
        double chance = side.role(word) == Role.FREQUENT
                ? (double) IndexedText.WIDEST_GAP * side.frequency(word) / side.size()
                : 0;
        if (occurrences.length < Math.max(minCount, Math.max(MIN_SHARE, MIN_LIFT * chance) * boundaries.count())
                || (side.role(word) == Role.NEGATION && occurrences.length < MIN_NEGATED_SHARE * side.count(pattern))
                || pattern.contains(word)
                || boundaries.gainedWords(edge) + boundaries.gainedWords(edge ^ 1) > 0
                || LocutionBoundaries.mostly(
                        occurrences, each -> partners(each, edge).count() > 1)) {
            return false;
        }
        boundaries.keep(occurrences);
        int filler = boundaries.commonestNext(edge);
        IntPredicate filled = each -> distanceTo(word, each, edge) == 2 && boundaries.nextWord(each, edge) == filler;
        // If the gap mostly holds the same word, as in "tout le monde", that word replaces the gap.
        boolean closed = side.role(word) == Role.CONTENT && LocutionBoundaries.mostly(occurrences, filled);
        boundaries.keep(closed ? boundaries.where(filled) : occurrences);
        int between = closed ? filler : IndexedText.GAP;
        pattern.addAll(
                edge % 2 == 0 ? 0 : pattern.size(),
                edge % 2 == 0 ? IntList.of(word, between) : IntList.of(between, word));
        return true;
    }

    /** The positions near an edge, the nearest first, whose words could belong to the locution. */
    private IntStream partners(int occurrence, int edge) {
        return IntStream.rangeClosed(1, IndexedText.WIDEST_GAP + 1)
                .map(distance -> boundaries.beyond(occurrence, edge, distance))
                .takeWhile(at -> corpus.side(edge / 2).roleAt(at) != Role.SYMBOL)
                .filter(at -> mayStandApart(occurrence, edge / 2, at));
    }

    /** How far outside an edge a word stands as a partner; 0 if it does not. */
    private int distanceTo(int word, int occurrence, int edge) {
        return partners(occurrence, edge)
                .filter(at -> corpus.side(edge / 2).word(at) == word)
                .map(at -> Math.abs(at - boundaries.beyond(occurrence, edge, 0)))
                .findFirst()
                .orElse(0);
    }

    /**
     * Whether the word at a position may be the detached word. Half of a negation may have any link, as <i>ne</i> has
     * to <i>do</i>; any other word must not be linked only outside the locution.
     */
    private boolean mayStandApart(int occurrence, int side, int at) {
        return switch (corpus.side(side).roleAt(at)) {
            case NEGATION -> true;
            case FREQUENT -> !boundaries.isLinkedOutside(occurrence, side, at);
            case CONTENT -> corpus.firstLink(side, at) != 0 && !boundaries.isLinkedOutside(occurrence, side, at);
            default -> false;
        };
    }
}
