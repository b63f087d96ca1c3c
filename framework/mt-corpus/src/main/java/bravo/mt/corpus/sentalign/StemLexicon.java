package bravo.mt.corpus.sentalign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Translation probabilities t(target stem | source stem), divided by the target stem's unigram probability. The
 * estimate is leave-one-out: a sentence is scored without the counts from its own bead, which would only confirm the
 * previous pass.
 */
final class StemLexicon {
    /** The pseudo-count with which a stem translates as any target stem, by unigram probability. */
    private static final double ANY_STEM_COUNT = 3;

    /** The pseudo-count with which a stem translates as itself, if the target document has it. */
    private static final double SAME_STEM_COUNT = 3;

    private final DocumentStems stems;
    /** One over each stem's unigram probability in the target document, or 0 if it does not occur there. */
    private final float[] inverseFrequency;

    private final float[] occurrences;
    private final float[] linked;
    private final int[][] translations;
    private final float[][] counts;
    private final @Nullable StemLinks[] beadOfSentence;

    StemLexicon(DocumentStems stems, List<StemLinks> beads) {
        this.stems = stems;
        inverseFrequency = new float[stems.size()];
        long total = Arrays.stream(stems.target())
                .mapToLong(sentence -> sentence.length)
                .sum();
        Arrays.stream(stems.target()).flatMapToInt(Arrays::stream).forEach(stem -> inverseFrequency[stem]++);
        occurrences = new float[stems.size()];
        linked = new float[stems.size()];
        beadOfSentence = new StemLinks[stems.source().length];
        Map<Integer, Map<Integer, Float>> table = new HashMap<>();
        for (StemLinks bead : beads) {
            Arrays.fill(beadOfSentence, bead.sourceFrom(), bead.sourceTo(), bead);
            tally(bead, 1, occurrences, linked);
            for (int i = 0; i < bead.from().length; i++) {
                table.computeIfAbsent(bead.from()[i], unused -> new HashMap<>())
                        .merge(bead.to()[i], bead.weights()[i], Float::sum);
            }
        }
        translations = new int[stems.size()][];
        counts = new float[stems.size()][];
        for (int stem = 0; stem < stems.size(); stem++) {
            inverseFrequency[stem] = inverseFrequency[stem] == 0 ? 0 : total / inverseFrequency[stem];
            Map<Integer, Float> row = table.getOrDefault(stem, Map.of());
            translations[stem] = new int[row.size()];
            counts[stem] = new float[row.size()];
            int at = 0;
            for (Map.Entry<Integer, Float> entry : row.entrySet()) {
                translations[stem][at] = entry.getKey();
                counts[stem][at++] = entry.getValue();
            }
        }
    }

    DocumentStems stems() {
        return stems;
    }

    private static void tally(StemLinks bead, int sign, float[] occurrences, float[] linked) {
        for (int stem : bead.stems()) {
            occurrences[stem] += sign;
        }
        for (int i = 0; i < bead.from().length; i++) {
            linked[bead.from()[i]] += sign * bead.weights()[i];
        }
    }

    /** One thread's buffers, which are all zero between calls. */
    final class Reader {
        private final float[] ownOccurrences = new float[stems.size()];
        private final float[] ownLinked = new float[stems.size()];
        private final float[] shares = new float[stems.size()];
        private final float[] expected = new float[stems.size()];

        /** For each stem of some target sentences, the sum over a sentence of t(stem | source stem) / p(stem). */
        float[][] support(int sentence, int targetFrom, int targetTo) {
            StemLinks own = beadOfSentence[sentence];
            if (own != null) {
                tally(own, 1, ownOccurrences, ownLinked);
            }
            float chance = expect(stems.source()[sentence]);
            if (own != null) {
                for (int i = 0; i < own.from().length; i++) {
                    expected[own.to()[i]] -= shares[own.from()[i]] * own.weights()[i];
                }
            }
            float[][] support = new float[targetTo - targetFrom][];
            for (int i = 0; i < support.length; i++) {
                int[] target = stems.target()[targetFrom + i];
                support[i] = new float[target.length];
                for (int j = 0; j < target.length; j++) {
                    support[i][j] = chance + Math.max(0, expected[target[j]]) * inverseFrequency[target[j]];
                }
            }
            clear(own == null ? stems.source()[sentence] : own.stems());
            return support;
        }

        /**
         * Sums t(target stem | stem) over a sentence into {@code expected}, and returns the mass left to unigram
         * probability.
         */
        private float expect(int[] sentence) {
            double chance = 0;
            for (int stem : sentence) {
                double seen = occurrences[stem] - ownOccurrences[stem];
                double itself = inverseFrequency[stem] > 0 ? SAME_STEM_COUNT : 0;
                float share = (float) (1 / (seen + ANY_STEM_COUNT + itself));
                shares[stem] += share;
                chance += share * (Math.max(0, seen - linked[stem] + ownLinked[stem]) + ANY_STEM_COUNT);
                expected[stem] += (float) (share * itself);
                for (int i = 0; i < counts[stem].length; i++) {
                    expected[translations[stem][i]] += share * counts[stem][i];
                }
            }
            return (float) chance;
        }

        private void clear(int[] used) {
            for (int stem : used) {
                ownOccurrences[stem] = 0;
                ownLinked[stem] = 0;
                shares[stem] = 0;
                expected[stem] = 0;
                for (int translation : translations[stem]) {
                    expected[translation] = 0;
                }
            }
        }
    }
}
