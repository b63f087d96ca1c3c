package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Grows a {@link Core} by the words that go with most of its occurrences: <i>sujet</i> = <i>about</i> becomes <i>au
 * sujet de</i>, and <i>pas</i> = <i>not</i> becomes <i>ne ... pas</i>. Edge {@code 2 * side} is a side's left, and the
 * next its right.
 */
final class Growth {
    /** The share of the occurrences in which a word must stand to belong to the locution. */
    private static final double USUAL = 0.65;

    /** The same for a word beyond a gap, which must also be this many times likelier there than anywhere. */
    private static final double USUAL_APART = 0.5;

    /** The share of all a word's uses that an entry with half of a negation must explain. */
    private static final double NEGATED = 0.2;

    private static final int LIFT = 6;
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
    private final Core core;
    private final int minCount;
    private final int doubt;

    /** How many words each edge has gained. */
    private final int[] reach = new int[4];

    private int[] occurrences;
    private boolean fragment;

    Growth(LinkedCorpus corpus, Core core, int minCount) {
        this.corpus = corpus;
        this.core = core;
        this.minCount = core.isRare() ? minCount : Math.max(minCount, Core.HABIT);
        doubt = Math.min(MOST_DOUBT, 1 + corpus.side(0).size() / WORDS_PER_DOUBT);
        occurrences = IntStream.range(0, core.count()).toArray();
    }

    /** The whole locution, unless the core is a piece of a longer one or too rare to tell. */
    Optional<Candidate> grow() {
        for (int edge = 0; edge < 4; edge++) {
            extend(edge);
        }
        trim();
        if (!isIdiom()) {
            Arrays.fill(reach, 0);
        }
        List<IntList> patterns = List.of(wordsOf(occurrences[0], 0), wordsOf(occurrences[0], 1));
        occurrences = IntStream.range(0, core.count())
                .filter(each -> wordsOf(each, 0).equals(patterns.get(0))
                        && wordsOf(each, 1).equals(patterns.get(1)))
                .toArray();
        for (int edge = 0; edge < 4 && core.isWordPair(); edge++) {
            if (leap(edge, patterns.get(edge / 2))) {
                break;
            }
        }
        fragment |= !core.isWordPair() && IntStream.range(0, 4).anyMatch(this::goesOn);
        int[] places =
                Arrays.stream(occurrences).map(each -> core.start(each, 0)).toArray();
        return fragment || Arrays.stream(places).filter(corpus::isFresh).count() < minCount
                ? Optional.empty()
                : Optional.of(new Candidate(patterns.get(0), patterns.get(1), places));
    }

    private void extend(int edge) {
        Side side = corpus.side(edge / 2);
        while (reach[edge] < LONGEST) {
            int word = commonest(each -> IntStream.of(side.word(beyond(each, edge, 1))));
            int[] with = where(each -> side.word(beyond(each, edge, 1)) == word);
            if (side.role(word) == Role.SYMBOL || with.length < USUAL * occurrences.length || with.length < minCount) {
                return;
            }
            if (side.role(word) == Role.CONTENT
                    && mostly(with, each -> leadsOut(each, edge / 2, beyond(each, edge, 1)))) {
                fragment = true;
                return;
            }
            occurrences = with;
            reach[edge]++;
        }
        fragment = true;
    }

    /**
     * Whether the term goes on beyond an edge: with a hyphen or an untranslated content word that is mostly there, with
     * whatever content word its outermost one usually leans on (<i>commercial international</i>), or always with some.
     */
    private boolean goesOn(int edge) {
        Side side = corpus.side(edge / 2);
        int[] open = where(each -> side.roleAt(beyond(each, edge, 1)) == Role.CONTENT
                || side.roleAt(beyond(each, edge, 1)) == Role.HYPHEN);
        long untranslated = Arrays.stream(open)
                .filter(each -> !leadsOut(each, edge / 2, beyond(each, edge, 1)))
                .count();
        int outermost = side.word(beyond(occurrences[0], edge, 0));
        return untranslated >= USUAL * occurrences.length
                || (open.length >= USUAL * occurrences.length
                        && side.leaning(outermost, edge % 2 == 0 ? -1 : 1) >= USUAL)
                || open.length >= BOUND * (occurrences.length + 1);
    }

    private void trim() {
        for (int edge = 0; edge < 4; edge++) {
            if (reach[edge] > 0 && !mayEnd(edge)) {
                reach[edge]--;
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
        if (IntStream.range(0, 4)
                .anyMatch(edge -> reach[edge] > 0 && mostly(occurrences, each -> sharesCoresLink(each, edge)))) {
            return true;
        }
        boolean governed = reach[0] + reach[2] == 0 && reach[1] > 0 && reach[3] > 0;
        for (int side = 0; side < 2; side++) {
            if (reach[2 * side] + reach[2 * side + 1] > 0) {
                double whole = corpus.side(side).count(wordsOf(occurrences[0], side));
                double bare = corpus.side(side).count(core.words(side));
                double probability = occurrences.length / (whole + doubt);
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
        int edge = reach[2 * side] > 0 ? 2 * side : 2 * side + 1;
        Side text = corpus.side(side);
        return text.isGenitive(text.word(beyond(occurrences[0], edge, 0)));
    }

    /** Whether an edge's outermost word belongs there: it is of a kind that can, and is not translated outside. */
    private boolean mayEnd(int edge) {
        Role role = corpus.side(edge / 2).roleAt(beyond(occurrences[0], edge, 0));
        if (role == Role.HYPHEN) {
            fragment = true;
        }
        boolean alone = !mostly(occurrences, each -> corpus.firstLink(edge / 2, beyond(each, edge, 0)) != 0);
        return switch (role) {
            case ARTICLE, HYPHEN, SYMBOL -> false;
            case FREQUENT -> alone;
            case FUNCTION -> alone && edge % 2 == 1;
            case CONTENT, PREPOSITION, NEGATION ->
                !mostly(occurrences, each -> leadsOut(each, edge / 2, beyond(each, edge, 0)));
        };
    }

    private boolean sharesCoresLink(int occurrence, int edge) {
        int other = 1 - edge / 2;
        int link = corpus.firstLink(edge / 2, beyond(occurrence, edge, 0)) - core.start(occurrence, other);
        return !core.isWordPair() && link >= 0 && link < core.words(other).size();
    }

    /** Adds to a pattern a word beyond a gap that has no translation of its own, if one alone is usual there. */
    private boolean leap(int edge, IntList pattern) {
        Side side = corpus.side(edge / 2);
        int word = commonest(each -> partners(each, edge)
                .filter(at -> at != beyond(each, edge, 1))
                .map(side::word)
                .distinct());
        int[] with = where(each -> distanceTo(word, each, edge) > 1);
        double chance =
                side.role(word) == Role.FREQUENT ? (double) Side.WIDEST_GAP * side.frequency(word) / side.size() : 0;
        if (with.length
                        < Math.max(
                                2 * Math.max(minCount, doubt),
                                Math.max(USUAL_APART, LIFT * chance) * occurrences.length)
                || (side.role(word) == Role.NEGATION && with.length < NEGATED * side.count(pattern))
                || pattern.contains(word)
                || reach[edge] + reach[edge ^ 1] > 0
                || mostly(with, each -> partners(each, edge).count() > 1)) {
            return false;
        }
        occurrences = with;
        int filler = commonest(each -> IntStream.of(side.word(beyond(each, edge, 1))));
        IntPredicate filled = each -> distanceTo(word, each, edge) == 2 && side.word(beyond(each, edge, 1)) == filler;
        // A gap that mostly holds the same word, as in "tout le monde", is none.
        boolean closed = side.role(word) == Role.CONTENT && mostly(with, filled);
        occurrences = closed ? where(filled) : with;
        int between = closed ? filler : Side.GAP;
        pattern.addAll(
                edge % 2 == 0 ? 0 : pattern.size(),
                edge % 2 == 0 ? IntList.of(word, between) : IntList.of(between, word));
        return true;
    }

    /** The positions near an edge, the nearest first, whose words could belong to the locution. */
    private IntStream partners(int occurrence, int edge) {
        return IntStream.rangeClosed(1, Side.WIDEST_GAP + 1)
                .map(distance -> beyond(occurrence, edge, distance))
                .takeWhile(at -> corpus.side(edge / 2).roleAt(at) != Role.SYMBOL)
                .filter(at -> mayStandApart(occurrence, edge / 2, at));
    }

    /** How far outside an edge a word stands as a partner; 0 if it does not. */
    private int distanceTo(int word, int occurrence, int edge) {
        return partners(occurrence, edge)
                .filter(at -> corpus.side(edge / 2).word(at) == word)
                .map(at -> Math.abs(at - beyond(occurrence, edge, 0)))
                .findFirst()
                .orElse(0);
    }

    /** The half of a negation may have any link, as <i>ne</i> has to <i>do</i>; a content word shares the core's. */
    private boolean mayStandApart(int occurrence, int side, int at) {
        return switch (corpus.side(side).roleAt(at)) {
            case NEGATION -> true;
            case FREQUENT -> !leadsOut(occurrence, side, at);
            case CONTENT -> corpus.firstLink(side, at) != 0 && !leadsOut(occurrence, side, at);
            default -> false;
        };
    }

    /** Whether the word at a position is linked, and only to words outside the locution. */
    private boolean leadsOut(int occurrence, int side, int at) {
        int left = 2 * (1 - side);
        return corpus.firstLink(side, at) != 0
                && (corpus.lastLink(side, at) < beyond(occurrence, left, 0)
                        || corpus.firstLink(side, at) > beyond(occurrence, left + 1, 0));
    }

    /** The position at a distance outside an edge; 0 gives the edge's own word. */
    private int beyond(int occurrence, int edge, int distance) {
        int start = core.start(occurrence, edge / 2);
        return edge % 2 == 0
                ? start - reach[edge] - distance
                : start + core.words(edge / 2).size() - 1 + reach[edge] + distance;
    }

    private IntList wordsOf(int occurrence, int side) {
        return IntArrayList.toList(
                IntStream.rangeClosed(beyond(occurrence, 2 * side, 0), beyond(occurrence, 2 * side + 1, 0))
                        .map(corpus.side(side)::word));
    }

    private int commonest(IntFunction<IntStream> wordsOfOccurrence) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        Arrays.stream(occurrences).flatMap(wordsOfOccurrence).forEach(word -> counts.addTo(word, 1));
        return counts.keySet()
                .intStream()
                .sorted()
                .reduce(0, (best, word) -> counts.get(word) > counts.get(best) ? word : best);
    }

    private int[] where(IntPredicate test) {
        return Arrays.stream(occurrences).filter(test).toArray();
    }

    private static boolean mostly(int[] some, IntPredicate test) {
        return 2 * Arrays.stream(some).filter(test).count() > some.length;
    }
}
