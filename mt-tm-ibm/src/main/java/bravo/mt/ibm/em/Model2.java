package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.SentencePair;
import bravo.mt.ibm.table.Distributions;
import bravo.mt.ibm.table.TranslationTable;
import java.util.Map;

/**
 * Model 2: like Model 1, but a source word's choice of producer depends on positions. Source positions that face the
 * same target position across the diagonal share one distribution, which keeps the table cubic in the length.
 */
public final class Model2 extends Step<Model2> {
    private final TranslationTable translations;
    private final int limit;
    /** Pr(producer | the facing target position, the target's length), indexed by {@link #row} plus the producer. */
    private final double[] positions;

    /** Normalizes the counts of positions in place. */
    private Model2(TranslationTable translations, int limit, double[] counts) {
        this.translations = translations;
        this.limit = limit;
        positions = counts;
        for (int length = 1; length <= limit; length++) {
            for (int facing = 0; facing < length; facing++) {
                int row = row(facing, length, length);
                Distributions.normalize(positions, row, row + length + 1, 0);
            }
        }
    }

    /** The Model 2 that equals a Model 1, for sentences of at most {@code limit} words. */
    public static Model2 from(Model1 model, int limit) {
        return new Model2(model.translations(), limit, new double[limit * limit * (limit + 1)]);
    }

    TranslationTable translations() {
        return translations;
    }

    /** The probability that a source position, counted from 0, chooses a producer. */
    double position(int producer, int position, int sourceLength, int targetLength) {
        return positions[row(position, sourceLength, targetLength) + producer];
    }

    /** Each link's posterior probability. The pair's log likelihood is added to the counts. */
    double[] posteriors(SentencePair pair, ShardCounts counts) {
        int sourceLength = pair.source().length;
        int targetLength = pair.target().length;
        double[] posteriors = pair.translationProbabilities();
        for (int position = 0; position < sourceLength; position++) {
            for (int producer = 0; producer <= targetLength; producer++) {
                posteriors[pair.link(position, producer)] *= position(producer, position, sourceLength, targetLength);
            }
        }
        counts.addLogLikelihood(Model1.toPosteriors(posteriors, targetLength + 1));
        return posteriors;
    }

    @Override
    Map<Table, Integer> cells() {
        return Map.of(Table.TRANSLATION, translations.pairs().cells(), Table.POSITION, positions.length);
    }

    @Override
    void count(int[] source, int[] target, ShardCounts counts) {
        SentencePair pair = new SentencePair(translations, source, target);
        double[] posteriors = posteriors(pair, counts);
        counts.addTranslations(pair, posteriors);
        ShardCounts.Additions choices = counts.of(Table.POSITION);
        for (int position = 0; position < source.length; position++) {
            int row = row(position, source.length, target.length);
            for (int producer = 0; producer <= target.length; producer++) {
                choices.add(row + producer, posteriors[pair.link(position, producer)]);
            }
        }
    }

    @Override
    Model2 normalize(Counts counts) {
        TranslationTable next = TranslationTable.normalize(translations.pairs(), counts.of(Table.TRANSLATION));
        return new Model2(next, limit, counts.of(Table.POSITION));
    }

    private int row(int position, int sourceLength, int targetLength) {
        int facing = (2 * position + 1) * targetLength / (2 * sourceLength);
        return ((targetLength - 1) * limit + facing) * (limit + 1);
    }
}
