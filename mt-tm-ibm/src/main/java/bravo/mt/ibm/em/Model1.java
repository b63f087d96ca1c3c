package bravo.mt.ibm.em;

import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model3.SentencePair;
import bravo.mt.ibm.table.Distributions;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairs;
import java.util.Map;

/** Model 1: each source word picks any target word or the null word, with equal chances, and is translated from it. */
public final class Model1 extends Step<Model1> {
    private final TranslationTable translations;

    Model1(TranslationTable translations) {
        this.translations = translations;
    }

    /** The model that knows nothing. */
    public static Model1 uniform(Corpus corpus, int threads) {
        WordPairs pairs = Cooccurrences.of(corpus, threads);
        return new Model1(
                TranslationTable.uniform(pairs, corpus.source().vocabulary().size()));
    }

    TranslationTable translations() {
        return translations;
    }

    @Override
    Map<Table, Integer> cells() {
        return Map.of(Table.TRANSLATION, translations.pairs().cells());
    }

    @Override
    void count(int[] source, int[] target, ShardCounts counts) {
        SentencePair pair = new SentencePair(translations, source, target);
        double[] posteriors = pair.translationProbabilities();
        double logChoices = source.length * StrictMath.log(target.length + 1);
        counts.addLogLikelihood(toPosteriors(posteriors, target.length + 1) - logChoices);
        counts.addTranslations(pair, posteriors);
    }

    @Override
    Model1 normalize(Counts counts) {
        return new Model1(TranslationTable.normalize(translations.pairs(), counts.of(Table.TRANSLATION)));
    }

    /**
     * Turns links' weights into posteriors, in place, where source words choose their producers independently.
     *
     * @return the natural logarithm of the sum, over all alignments, of the product of their weights
     */
    static double toPosteriors(double[] weights, int producers) {
        double logSum = 0;
        for (int start = 0; start < weights.length; start += producers) {
            double sum = Distributions.sum(weights, start, start + producers);
            for (int link = start; link < start + producers; link++) {
                weights[link] /= sum;
            }
            logSum += StrictMath.log(sum);
        }
        return logSum;
    }
}
