package bravo.mt.phrase.engine;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Scores;
import bravo.mt.phrase.table.Orientation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Lexicalized reordering in one sentence. A state is the input span that the next option is compared with, and the last
 * option's scores for what follows it. Where the model is hierarchical, the span grows by each option that touches it:
 * it is the top of the stack of Galley and Manning (2008), and the rest of the stack is forgotten.
 */
final class LexicalizedReordering {
    static final int STATE_SIZE = 3;

    static final List<Feature> FEATURES = Stream.of("previous-", "next-")
            .flatMap(side -> Arrays.stream(Orientation.values())
                    .map(each -> new Feature(side + each.name().toLowerCase(Locale.ROOT), 0.5)))
            .toList();

    private static final float UNIT = 1f / 20;

    /** The packed default scores, for a phrase without reordering statistics. */
    static final int USUAL = pack(Orientation.usualScores(), 0);

    private static final int START = 0;
    private static final int END = 1;
    private static final int NEXT = 2;

    private final int firstFeature;
    private final boolean hierarchical;
    private final int length;

    LexicalizedReordering(int firstFeature, boolean hierarchical, int length) {
        this.firstFeature = firstFeature;
        this.hierarchical = hierarchical;
        this.length = length;
    }

    /**
     * Quantizes the four orientations' log probabilities to a byte each. Hypotheses whose scores round alike can then
     * be recombined.
     */
    static int pack(float[] scores, int from) {
        int packed = 0;
        for (int i = 0; i < Orientation.COUNT; i++) {
            packed |= Math.max(0, Math.min(0xff, Math.round(-scores[from + i] / UNIT))) << (i * Byte.SIZE);
        }
        return packed;
    }

    /** Guesses that a phrase gets its most probable orientation on each side. */
    void estimate(int previous, int next, Scores scores) {
        add(0, previous, likeliest(previous), scores);
        add(Orientation.COUNT, next, likeliest(next), scores);
    }

    /** Appends an option for the input {@code start..end}, exclusive. Packed scores of 0 add nothing. */
    void extend(int start, int end, int previous, int next, int[] state, int at, Scores scores) {
        Orientation orientation = orientation(start, end, state, at);
        add(0, previous, orientation.previous(), scores);
        add(Orientation.COUNT, state[at + NEXT], orientation.previous(), scores);
        if (!hierarchical || orientation != Orientation.MONOTONE) {
            state[at + START] = start;
        }
        if (!hierarchical || orientation != Orientation.SWAP) {
            state[at + END] = end;
        }
        state[at + NEXT] = next;
    }

    void finish(int[] state, int at, Scores scores) {
        add(
                Orientation.COUNT,
                state[at + NEXT],
                orientation(length, length + 1, state, at).previous(),
                scores);
    }

    private static Orientation orientation(int start, int end, int[] state, int at) {
        if (start >= state[at + END]) {
            return start == state[at + END] ? Orientation.MONOTONE : Orientation.RIGHT;
        }
        return end == state[at + START] ? Orientation.SWAP : Orientation.LEFT;
    }

    private void add(int side, int packed, int orientation, Scores scores) {
        scores.add(firstFeature + side + orientation, -cost(packed, orientation) * UNIT);
    }

    private static int likeliest(int packed) {
        int best = 0;
        for (int i = 1; i < Orientation.COUNT; i++) {
            best = cost(packed, i) < cost(packed, best) ? i : best;
        }
        return best;
    }

    private static int cost(int packed, int orientation) {
        return packed >>> (orientation * Byte.SIZE) & 0xff;
    }
}
