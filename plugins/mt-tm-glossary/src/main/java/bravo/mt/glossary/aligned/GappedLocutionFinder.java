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
record GappedLocutionFinder(LinkedCorpus corpus, LocutionBoundaries outline, int minCount) {
    /** The share of the occurrences in which the word must stand. */
    private static final double USUAL = 0.5;

    /** How many times likelier a frequent word must be there than anywhere. */
    private static final int LIFT = 6;

    /** The share of all a word's uses that an entry with half of a negation must explain. */
    private static final double NEGATED = 0.2;

    /** Adds to a pattern a word beyond a gap that has no translation of its own, if one alone is usual there. */
    boolean leap(int edge, IntList pattern) {
        IndexedText side = corpus.side(edge / 2);
        int word = outline.commonest(each -> partners(each, edge)
                .filter(at -> at != outline.beyond(each, edge, 1))
                .map(side::word)
                .distinct());
        int[] with = outline.where(each -> distanceTo(word, each, edge) > 1);
        double chance = side.role(word) == Role.FREQUENT
                ? (double) IndexedText.WIDEST_GAP * side.frequency(word) / side.size()
                : 0;
        if (with.length < Math.max(minCount, Math.max(USUAL, LIFT * chance) * outline.count())
                || (side.role(word) == Role.NEGATION && with.length < NEGATED * side.count(pattern))
                || pattern.contains(word)
                || outline.reach(edge) + outline.reach(edge ^ 1) > 0
                || LocutionBoundaries.mostly(with, each -> partners(each, edge).count() > 1)) {
            return false;
        }
        outline.keep(with);
        int filler = outline.commonestNext(edge);
        IntPredicate filled = each -> distanceTo(word, each, edge) == 2 && outline.nextWord(each, edge) == filler;
        // A gap that mostly holds the same word, as in "tout le monde", is none.
        boolean closed = side.role(word) == Role.CONTENT && LocutionBoundaries.mostly(with, filled);
        outline.keep(closed ? outline.where(filled) : with);
        int between = closed ? filler : IndexedText.GAP;
        pattern.addAll(
                edge % 2 == 0 ? 0 : pattern.size(),
                edge % 2 == 0 ? IntList.of(word, between) : IntList.of(between, word));
        return true;
    }

    /** The positions near an edge, the nearest first, whose words could belong to the locution. */
    private IntStream partners(int occurrence, int edge) {
        return IntStream.rangeClosed(1, IndexedText.WIDEST_GAP + 1)
                .map(distance -> outline.beyond(occurrence, edge, distance))
                .takeWhile(at -> corpus.side(edge / 2).roleAt(at) != Role.SYMBOL)
                .filter(at -> mayStandApart(occurrence, edge / 2, at));
    }

    /** How far outside an edge a word stands as a partner; 0 if it does not. */
    private int distanceTo(int word, int occurrence, int edge) {
        return partners(occurrence, edge)
                .filter(at -> corpus.side(edge / 2).word(at) == word)
                .map(at -> Math.abs(at - outline.beyond(occurrence, edge, 0)))
                .findFirst()
                .orElse(0);
    }

    /** The half of a negation may have any link, as <i>ne</i> has to <i>do</i>; a content word shares the core's. */
    private boolean mayStandApart(int occurrence, int side, int at) {
        return switch (corpus.side(side).roleAt(at)) {
            case NEGATION -> true;
            case FREQUENT -> !outline.leadsOut(occurrence, side, at);
            case CONTENT -> corpus.firstLink(side, at) != 0 && !outline.leadsOut(occurrence, side, at);
            default -> false;
        };
    }
}
