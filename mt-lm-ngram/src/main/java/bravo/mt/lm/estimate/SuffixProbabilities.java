package bravo.mt.lm.estimate;

import java.util.function.Consumer;

/**
 * For each n-gram of a level in turn, the probability of its suffix, found with no search. The n-grams that start with
 * one word are in the same order as their suffixes. So a pass over the shorter level that deals each probability out
 * to the n-gram's predecessors puts it in its place. A level too large for the window takes several passes.
 */
final class SuffixProbabilities {
    private final Consumer<CountLevel.SuffixReceiver> dealer;
    private final CountLevel level;
    private final float[] window;
    /** The number, in the level, of the first n-gram in the window. */
    private int base;

    private int at;

    SuffixProbabilities(Consumer<CountLevel.SuffixReceiver> dealer, CountLevel level, float[] window) {
        this.dealer = dealer;
        this.level = level;
        this.window = window;
        fill();
    }

    float next() {
        if (at == window.length) {
            base += at;
            at = 0;
            fill();
        }
        return window[at++];
    }

    private void fill() {
        int[] next = new int[level.sizeByFirstWord.length];
        for (int word = 0, place = -base; word < next.length; word++) {
            next[word] = place;
            place += level.sizeByFirstWord[word];
        }
        dealer.accept((firstWord, probability) -> {
            int place = next[firstWord]++;
            if (place >= 0 && place < window.length) {
                window[place] = probability;
            }
        });
    }
}
