package bravo.mt.corpus;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives log P(two lines | they translate each other) - log P(two lines | they are unrelated), by line numbers. */
interface TranslationEvidence {
    double of(int source, int target);

    /**
     * Evidence from lengths. The difference of the lengths' square roots has about the same spread for long and short
     * translations, and a wider one, measured on the text itself, for lines that lie some way apart.
     */
    static TranslationEvidence fromLengths(LineProfiles source, LineProfiles target) {
        double scale = target.lengthOver(source);
        double[] sources = roots(source, Math.max(1, scale));
        double[] targets = roots(target, Math.max(1, 1 / scale));
        double variance = 0.3;
        double apart = IntStream.range(0, sources.length)
                .mapToDouble(line -> Math.pow(sources[line] - targets[(line + 17) % targets.length], 2))
                .average()
                .orElse(0);
        double unrelatedVariance = Math.max(variance, apart);
        double peak = Math.log(unrelatedVariance / variance) / 2;
        double slope = (1 / variance - 1 / unrelatedVariance) / 2;
        return (one, other) -> {
            double difference = sources[one] - targets[other];
            return Math.max(-3, peak - slope * difference * difference);
        };
    }

    private static double[] roots(LineProfiles side, double scale) {
        return Arrays.stream(side.characters)
                .mapToDouble(length -> Math.sqrt(length * scale))
                .toArray();
    }
}
