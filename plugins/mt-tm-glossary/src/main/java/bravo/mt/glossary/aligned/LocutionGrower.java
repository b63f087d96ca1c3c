package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Grows a {@link SeedPair} by the words that go with most of its occurrences: <i>sujet</i> = <i>about</i> becomes <i>au
 * sujet de</i>, and <i>pas</i> = <i>not</i> becomes <i>ne ... pas</i>.
 */
final class LocutionGrower {
    /** The share of the occurrences in which a word must stand to belong to the locution. */
    private static final double MIN_SHARE = 0.65;

    private static final int MAX_GAINED_WORDS = 4;

    /** A seed is bound to the gained words if this share of its occurrences, however translated, has them. */
    private static final double MIN_BOUND_SHARE = 0.8;

    /**
     * The gained words make an idiom if the translation has this probability with them, and is {@link #MIN_IDIOM_GAIN}
     * times as probable as without them.
     */
    private static final double MIN_IDIOM_PROBABILITY = 0.4;

    private static final double MIN_IDIOM_GAIN = 2;

    /** Smoothing: counted as occurrences against an idiom, so that a few that agree by chance do not make one. */
    private static final int MAX_PSEUDO_COUNT = 6;

    /** A small corpus has fewer chance agreements, so the pseudo-count grows by 1 for each so many source words. */
    private static final int WORDS_PER_PSEUDO_COUNT = 20_000;

    private final LinkedCorpus corpus;
    private final SeedPair seed;
    private final int minCount;
    private final int pseudoCount;

    private final LocutionBoundaries boundaries;

    private boolean fragment;

    LocutionGrower(LinkedCorpus corpus, SeedPair seed, int minCount) {
        this.corpus = corpus;
        this.seed = seed;
        this.minCount = seed.isRare() ? minCount : Math.max(minCount, SeedPair.RELIABLE_COUNT);
        pseudoCount = Math.min(MAX_PSEUDO_COUNT, 1 + corpus.side(0).size() / WORDS_PER_PSEUDO_COUNT);
        boundaries = new LocutionBoundaries(corpus, seed);
    }

    /** The whole locution; empty if the seed is a fragment of a longer term, or is in too few different pairs. */
    Optional<CandidateEntry> grow() {
        for (int edge = 0; edge < LocutionBoundaries.EDGES; edge++) {
            extend(edge);
        }
        trim();
        if (!isIdiom()) {
            boundaries.shrinkToSeed();
        }
        List<IntList> patterns =
                List.of(boundaries.wordsOf(boundaries.first(), 0), boundaries.wordsOf(boundaries.first(), 1));
        boundaries.keep(IntStream.range(0, seed.count())
                .filter(each -> boundaries.wordsOf(each, 0).equals(patterns.get(0))
                        && boundaries.wordsOf(each, 1).equals(patterns.get(1)))
                .toArray());
        GappedLocutionFinder gap = new GappedLocutionFinder(corpus, boundaries, 2 * Math.max(minCount, pseudoCount));
        for (int edge = 0; edge < LocutionBoundaries.EDGES && seed.isWordPair(); edge++) {
            if (gap.addDetachedWord(edge, patterns.get(edge / 2))) {
                break;
            }
        }
        fragment |= !seed.isWordPair()
                && IntStream.range(0, LocutionBoundaries.EDGES).anyMatch(this::continuesBeyond);
        int[] places = Arrays.stream(boundaries.occurrences())
                .map(each -> seed.start(each, 0))
                .toArray();
        return fragment || Arrays.stream(places).filter(corpus::isInFirstCopy).count() < minCount
                ? Optional.empty()
                : Optional.of(new CandidateEntry(patterns.get(0), patterns.get(1), places));
    }

    private void extend(int edge) {
        IndexedText side = corpus.side(edge / 2);
        while (boundaries.gainedWords(edge) < MAX_GAINED_WORDS) {
            int word = boundaries.commonestNext(edge);
            int[] occurrences = boundaries.where(each -> boundaries.nextWord(each, edge) == word);
            if (side.role(word) == Role.SYMBOL
                    || occurrences.length < MIN_SHARE * boundaries.count()
                    || occurrences.length < minCount) {
                return;
            }
            if (side.role(word) == Role.CONTENT
                    && LocutionBoundaries.mostly(
                            occurrences,
                            each -> boundaries.isLinkedOutside(each, edge / 2, boundaries.beyond(each, edge, 1)))) {
                fragment = true;
                return;
            }
            boundaries.keep(occurrences);
            boundaries.moveEdge(edge, 1);
        }
        fragment = true;
    }

    /**
     * Whether the term continues beyond an edge, and so is a fragment. It does if the next word is mostly a hyphen or
     * an untranslated content word; or is mostly a content word, and the outermost word is a modifier (<i>commercial
     * international</i>); or is nearly always a content word.
     */
    private boolean continuesBeyond(int edge) {
        IndexedText side = corpus.side(edge / 2);
        int[] open = boundaries.where(each -> side.roleAt(boundaries.beyond(each, edge, 1)) == Role.CONTENT
                || side.roleAt(boundaries.beyond(each, edge, 1)) == Role.HYPHEN);
        long untranslated = Arrays.stream(open)
                .filter(each -> !boundaries.isLinkedOutside(each, edge / 2, boundaries.beyond(each, edge, 1)))
                .count();
        int outermost = side.word(boundaries.beyond(boundaries.first(), edge, 0));
        return untranslated >= MIN_SHARE * boundaries.count()
                || (open.length >= MIN_SHARE * boundaries.count()
                        && side.contentNeighbourShare(outermost, edge % 2 == 0 ? -1 : 1) >= MIN_SHARE)
                || open.length >= MIN_BOUND_SHARE * (boundaries.count() + 1);
    }

    private void trim() {
        for (int edge = 0; edge < LocutionBoundaries.EDGES; edge++) {
            if (boundaries.gainedWords(edge) > 0 && !mayEnd(edge)) {
                boundaries.moveEdge(edge, -1);
                trim();
            }
        }
    }

    /**
     * Whether the gained words belong to the locution, and are not just grammar. They belong if they are linked into
     * the seed, change how it is translated, or are nearly always there (<i>afin de</i>). The last does not count if
     * each side only gains a word on its right, as with a governed preposition (<i>end of</i>).
     */
    private boolean isIdiom() {
        if (IntStream.range(0, LocutionBoundaries.EDGES)
                .anyMatch(edge -> boundaries.gainedWords(edge) > 0
                        && LocutionBoundaries.mostly(boundaries.occurrences(), each -> isLinkedIntoSeed(each, edge)))) {
            return true;
        }
        boolean governed = boundaries.gainedWords(0) + boundaries.gainedWords(2) == 0
                && boundaries.gainedWords(1) > 0
                && boundaries.gainedWords(3) > 0;
        for (int side = 0; side < 2; side++) {
            if (boundaries.gainedWords(2 * side) + boundaries.gainedWords(2 * side + 1) > 0) {
                double whole = corpus.side(side).count(boundaries.wordsOf(boundaries.first(), side));
                double bare = corpus.side(side).count(seed.words(side));
                double probability = boundaries.count() / (whole + pseudoCount);
                if ((whole >= MIN_BOUND_SHARE * (bare + pseudoCount) && !governed)
                        || (probability >= MIN_IDIOM_PROBABILITY
                                && probability >= MIN_IDIOM_GAIN * seed.count() / bare
                                && !isAttribute(side))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the first word that a side has gained is a genitive: <i>du travail</i> = <i>labour</i>. */
    private boolean isAttribute(int side) {
        int edge = boundaries.gainedWords(2 * side) > 0 ? 2 * side : 2 * side + 1;
        IndexedText text = corpus.side(side);
        return text.isGenitive(text.word(boundaries.beyond(boundaries.first(), edge, 0)));
    }

    /** Whether an edge's outermost word belongs there: it is of a kind that can, and is not translated outside. */
    private boolean mayEnd(int edge) {
        Role role = corpus.side(edge / 2).roleAt(boundaries.beyond(boundaries.first(), edge, 0));
        if (role == Role.HYPHEN) {
            fragment = true;
        }
        boolean alone = !LocutionBoundaries.mostly(
                boundaries.occurrences(), each -> corpus.firstLink(edge / 2, boundaries.beyond(each, edge, 0)) != 0);
        return switch (role) {
            case ARTICLE, HYPHEN, SYMBOL -> false;
            case FREQUENT -> alone;
            case FUNCTION -> alone && edge % 2 == 1;
            case CONTENT, PREPOSITION, NEGATION ->
                !LocutionBoundaries.mostly(
                        boundaries.occurrences(),
                        each -> boundaries.isLinkedOutside(each, edge / 2, boundaries.beyond(each, edge, 0)));
        };
    }

    private boolean isLinkedIntoSeed(int occurrence, int edge) {
        int other = 1 - edge / 2;
        int link = corpus.firstLink(edge / 2, boundaries.beyond(occurrence, edge, 0)) - seed.start(occurrence, other);
        return !seed.isWordPair() && link >= 0 && link < seed.words(other).size();
    }
}
