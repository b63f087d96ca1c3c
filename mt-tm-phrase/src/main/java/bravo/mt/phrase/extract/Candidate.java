package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;
import java.util.Arrays;

/** A translation of one source phrase while it is counted, with the place that has the best lexical weights. */
final class Candidate {
    private final int[] numbers;
    private final int length;
    private int lastPlace;
    private float lexical = Float.NEGATIVE_INFINITY;
    private int bestView;
    private int bestSource;
    private int bestTarget;
    private double merit;

    Candidate(int length, int targetCount, int views) {
        this.length = length;
        numbers = new int[Numbers.MISSED + views];
        numbers[Numbers.TARGET_COUNT] = targetCount;
    }

    /** Counts the pair at a source and a target position. All views of one place must come together. */
    void count(int view, int source, int target, float inverseLexical, float directLexical) {
        numbers[Numbers.COUNT]++;
        if (source != lastPlace) {
            numbers[Numbers.PLACES]++;
        }
        numbers[Numbers.MISSED + view]--;
        lastPlace = source;
        if (inverseLexical + directLexical > lexical) {
            lexical = inverseLexical + directLexical;
            numbers[Numbers.INVERSE_LEXICAL] = Math.round(-inverseLexical / Numbers.UNIT);
            numbers[Numbers.DIRECT_LEXICAL] = Math.round(-directLexical / Numbers.UNIT);
            bestView = view;
            bestSource = source;
            bestTarget = target;
        }
    }

    void countOrientation(int orientation) {
        numbers[Numbers.ORIENTATIONS + orientation]++;
    }

    int places() {
        return numbers[Numbers.PLACES];
    }

    /** What pruning goes by: both probabilities and both lexical weights, up to a constant. */
    double merit() {
        if (merit == 0) {
            double count = numbers[Numbers.COUNT] * (1 - 0.7 / places());
            merit = 1.5 * Math.log(count) - 0.5 * Math.log(numbers[Numbers.TARGET_COUNT] + 1) + 0.25 * lexical;
        }
        return merit;
    }

    /** Ends the counting. */
    PhrasePair toPair(AlignedCorpus corpus, int sourceLength) {
        int[] words = new int[length];
        for (int i = 0; i < length; i++) {
            words[i] = corpus.target().word(bestTarget + i);
        }
        byte[] links = new byte[sourceLength * length];
        int linked = 0;
        for (int i = 0; i < sourceLength; i++) {
            int first = corpus.source().firstLink(bestView, bestSource + i) - bestTarget;
            for (int near = corpus.source().near(bestView, bestSource + i); near != 0; near &= near - 1) {
                links[linked++] = PhrasePair.link(i, first + Integer.numberOfTrailingZeros(near));
            }
        }
        for (int i = Numbers.MISSED; i < numbers.length; i++) {
            numbers[i] = Math.max(0, numbers[i] + places());
        }
        return new PhrasePair(words, Arrays.copyOf(links, linked), numbers);
    }
}
