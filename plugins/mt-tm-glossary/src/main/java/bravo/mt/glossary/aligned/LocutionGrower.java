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
    private static final double USUAL = 0.65;

    private static final int LONGEST = 4;

    /** The share of a core's uses, however translated, in which it has the gained words if it is bound to them. */
    private static final double BOUND = 0.8;

    /** Gained words change a translation if they make it this probable, and this many times more so than it was. */
    private static final double TELLING = 0.4;

    private static final double GAIN = 2;

    /** Uses that are imagined to speak against an idiom, so that a few that agree by chance do not make one. */
    private static final int MOST_DOUBT = 6;

    /** A small corpus has fewer chances to agree, so there is one such use for each so many of its words. */
    private static final int WORDS_PER_DOUBT = 20_000;

    private final LinkedCorpus corpus;
    private final SeedPair core;
    private final int minCount;
    private final int doubt;

    private final LocutionBoundaries outline;

    private boolean fragment;

    LocutionGrower(LinkedCorpus corpus, SeedPair core, int minCount) {
        this.corpus = corpus;
        this.core = core;
        this.minCount = core.isRare() ? minCount : Math.max(minCount, SeedPair.HABIT);
        doubt = Math.min(MOST_DOUBT, 1 + corpus.side(0).size() / WORDS_PER_DOUBT);
        outline = new LocutionBoundaries(corpus, core);
    }

    /** The whole locution, unless the core is a piece of a longer one or too rare to tell. */
    Optional<CandidateEntry> grow() {
        for (int edge = 0; edge < LocutionBoundaries.EDGES; edge++) {
            extend(edge);
        }
        trim();
        if (!isIdiom()) {
            outline.shrinkToCore();
        }
        List<IntList> patterns = List.of(outline.wordsOf(outline.first(), 0), outline.wordsOf(outline.first(), 1));
        outline.keep(IntStream.range(0, core.count())
                .filter(each -> outline.wordsOf(each, 0).equals(patterns.get(0))
                        && outline.wordsOf(each, 1).equals(patterns.get(1)))
                .toArray());
        GappedLocutionFinder gap = new GappedLocutionFinder(corpus, outline, 2 * Math.max(minCount, doubt));
        for (int edge = 0; edge < LocutionBoundaries.EDGES && core.isWordPair(); edge++) {
            if (gap.leap(edge, patterns.get(edge / 2))) {
                break;
            }
        }
        fragment |= !core.isWordPair()
                && IntStream.range(0, LocutionBoundaries.EDGES).anyMatch(this::goesOn);
        int[] places = Arrays.stream(outline.occurrences())
                .map(each -> core.start(each, 0))
                .toArray();
        return fragment || Arrays.stream(places).filter(corpus::isFresh).count() < minCount
                ? Optional.empty()
                : Optional.of(new CandidateEntry(patterns.get(0), patterns.get(1), places));
    }

    private void extend(int edge) {
        IndexedText side = corpus.side(edge / 2);
        while (outline.reach(edge) < LONGEST) {
            int word = outline.commonestNext(edge);
            int[] with = outline.where(each -> outline.nextWord(each, edge) == word);
            if (side.role(word) == Role.SYMBOL || with.length < USUAL * outline.count() || with.length < minCount) {
                return;
            }
            if (side.role(word) == Role.CONTENT
                    && LocutionBoundaries.mostly(
                            with, each -> outline.leadsOut(each, edge / 2, outline.beyond(each, edge, 1)))) {
                fragment = true;
                return;
            }
            outline.keep(with);
            outline.moveEdge(edge, 1);
        }
        fragment = true;
    }

    /**
     * Whether the term goes on beyond an edge: with a hyphen or an untranslated content word that is mostly there, with
     * whatever content word its outermost one usually leans on (<i>commercial international</i>), or always with some.
     */
    private boolean goesOn(int edge) {
        IndexedText side = corpus.side(edge / 2);
        int[] open = outline.where(each -> side.roleAt(outline.beyond(each, edge, 1)) == Role.CONTENT
                || side.roleAt(outline.beyond(each, edge, 1)) == Role.HYPHEN);
        long untranslated = Arrays.stream(open)
                .filter(each -> !outline.leadsOut(each, edge / 2, outline.beyond(each, edge, 1)))
                .count();
        int outermost = side.word(outline.beyond(outline.first(), edge, 0));
        return untranslated >= USUAL * outline.count()
                || (open.length >= USUAL * outline.count() && side.leaning(outermost, edge % 2 == 0 ? -1 : 1) >= USUAL)
                || open.length >= BOUND * (outline.count() + 1);
    }

    private void trim() {
        for (int edge = 0; edge < LocutionBoundaries.EDGES; edge++) {
            if (outline.reach(edge) > 0 && !mayEnd(edge)) {
                outline.moveEdge(edge, -1);
                trim();
            }
        }
    }

    /**
     * Whether the gained words are more than grammar. They are if they share the core's links, change how it is
     * translated, or are nearly always there (<i>afin de</i>), unless each side gains only what it governs (<i>end
     * of</i>).
     */
    private boolean isIdiom() {
        if (IntStream.range(0, LocutionBoundaries.EDGES)
                .anyMatch(edge -> outline.reach(edge) > 0
                        && LocutionBoundaries.mostly(outline.occurrences(), each -> sharesCoresLink(each, edge)))) {
            return true;
        }
        boolean governed = outline.reach(0) + outline.reach(2) == 0 && outline.reach(1) > 0 && outline.reach(3) > 0;
        for (int side = 0; side < 2; side++) {
            if (outline.reach(2 * side) + outline.reach(2 * side + 1) > 0) {
                double whole = corpus.side(side).count(outline.wordsOf(outline.first(), side));
                double bare = corpus.side(side).count(core.words(side));
                double probability = outline.count() / (whole + doubt);
                if ((whole >= BOUND * (bare + doubt) && !governed)
                        || (probability >= TELLING
                                && probability >= GAIN * core.count() / bare
                                && !isAttribute(side))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the first word that a side has gained is a genitive: <i>du travail</i> = <i>labour</i>. */
    private boolean isAttribute(int side) {
        int edge = outline.reach(2 * side) > 0 ? 2 * side : 2 * side + 1;
        IndexedText text = corpus.side(side);
        return text.isGenitive(text.word(outline.beyond(outline.first(), edge, 0)));
    }

    /** Whether an edge's outermost word belongs there: it is of a kind that can, and is not translated outside. */
    private boolean mayEnd(int edge) {
        Role role = corpus.side(edge / 2).roleAt(outline.beyond(outline.first(), edge, 0));
        if (role == Role.HYPHEN) {
            fragment = true;
        }
        boolean alone = !LocutionBoundaries.mostly(
                outline.occurrences(), each -> corpus.firstLink(edge / 2, outline.beyond(each, edge, 0)) != 0);
        return switch (role) {
            case ARTICLE, HYPHEN, SYMBOL -> false;
            case FREQUENT -> alone;
            case FUNCTION -> alone && edge % 2 == 1;
            case CONTENT, PREPOSITION, NEGATION ->
                !LocutionBoundaries.mostly(
                        outline.occurrences(), each -> outline.leadsOut(each, edge / 2, outline.beyond(each, edge, 0)));
        };
    }

    private boolean sharesCoresLink(int occurrence, int edge) {
        int other = 1 - edge / 2;
        int link = corpus.firstLink(edge / 2, outline.beyond(occurrence, edge, 0)) - core.start(occurrence, other);
        return !core.isWordPair() && link >= 0 && link < core.words(other).size();
    }
}
