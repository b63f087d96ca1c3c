package bravo.mt.lm.estimate;

import java.util.function.Consumer;

/**
 * For each n-gram of a level in turn, the probability of its suffix (the n-gram without its first word), found with no
 * search. The n-grams that start with one word are sorted as their suffixes are. So one pass over the shorter level,
 * which appends each probability to the list of every word that precedes it, yields them in the right order. A level
 * larger than the buffer, {@code window}, takes several passes.
 */
final class SuffixProbabilities {
    private final Consumer<CountLevel.SuffixReceiver> suffixSource;
    private final CountLevel level;
    private final float[] window;
    /** The number, in the level, of the first n-gram in the window. */
    private int base;

    private int at;

    SuffixProbabilities(Consumer<CountLevel.SuffixReceiver> suffixSource, CountLevel level, float[] window) {
        this.suffixSource = suffixSource;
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
        suffixSource.accept((firstWord, probability) -> {
            int place = next[firstWord]++;
            if (place >= 0 && place < window.length) {
                window[place] = probability;
            }
        });
    }
}
