package bravo.mt.scorers.lexical;

import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Pr(a common target word is in the translation | the set of input words), by a logistic regression for each such word.
 * Like Model 1 it ignores links, and so also judges the auxiliaries and pronouns that no one word accounts for.
 *
 * @param weights a row for each source word, with a column for each target word; row 0 is the bias
 */
@SuppressWarnings("ArrayRecordComponent")
record TriggerModel(Vocabulary sourceWords, Vocabulary targetWords, float[][] weights) {
    /** The most sentence pairs that training visits, over all passes. */
    static final int MOST_STEPS = 200_000;

    private static final int SOURCE_WORDS = 4000;
    private static final int TARGET_WORDS = 200;
    private static final int MOST_PASSES = 3;
    private static final float RATE = 0.3f;

    static TriggerModel train(Corpus corpus) {
        TriggerModel triggers =
                untrained(CommonWords.sideOf(corpus.source()), CommonWords.sideOf(corpus.target()), corpus.size());
        Corpus common = new Corpus(
                corpus.source().in(triggers.sourceWords), corpus.target().in(triggers.targetWords));
        triggers.learn(common, corpus.size(), step -> FeatureHashes.shuffled(step, corpus.size()));
        return triggers;
    }

    /** Chooses the words, and sets the bias of each target word by its frequency. */
    static TriggerModel untrained(ShardedCorpus.Side source, ShardedCorpus.Side target, int pairs) {
        Vocabulary targetWords = CommonWords.of(target, TARGET_WORDS);
        long[] frequencies = new long[targetWords.size()];
        frequencies[Vocabulary.UNKNOWN] = target.frequencies()[Vocabulary.UNKNOWN];
        for (int id = Vocabulary.UNKNOWN + 1; id < target.frequencies().length; id++) {
            frequencies[targetWords.id(target.vocabulary().word(id))] += target.frequencies()[id];
        }
        float[] bias = new float[frequencies.length];
        for (int word = 0; word < frequencies.length; word++) {
            bias[word] = (float) StrictMath.log((frequencies[word] + 1.0) / (pairs + 1));
        }
        return withBias(CommonWords.of(source, SOURCE_WORDS), targetWords, bias);
    }

    static TriggerModel withBias(Vocabulary sourceWords, Vocabulary targetWords, float[] bias) {
        float[][] weights = new float[sourceWords.size()][bias.length];
        weights[0] = bias.clone();
        return new TriggerModel(sourceWords, targetWords, weights);
    }

    /** Trains by stochastic gradient descent, on the pair of {@code common} that {@code pairAt} gives for each step. */
    void learn(Corpus common, int pairs, IntUnaryOperator pairAt) {
        int steps = (int) Math.min(MOST_STEPS, (long) MOST_PASSES * pairs);
        for (int step = 0; step < steps; step++) {
            int pair = pairAt.applyAsInt(step);
            learnPair(common.source().sentence(pair), common.target().sentence(pair), RATE * (steps - step) / steps);
        }
    }

    static TriggerModel read(StoredInput in) throws IOException {
        Vocabulary sourceWords = in.readVocabulary();
        Vocabulary targetWords = in.readVocabulary();
        float[][] weights = new float[sourceWords.size()][];
        for (int row = 0; row < weights.length; row++) {
            weights[row] = in.readFloats();
        }
        return new TriggerModel(sourceWords, targetWords, weights);
    }

    void write(StoredOutput out) throws IOException {
        out.writeVocabulary(sourceWords);
        out.writeVocabulary(targetWords);
        for (float[] row : weights) {
            out.writeFloats(row);
        }
    }

    /** The logarithm of each target word's probability, and 0 for the words that are not common. */
    float[] logProbabilities(List<String> input) {
        float[] values = logOdds(rows(sourceWords.ids(input)));
        for (int word = 0; word < values.length; word++) {
            values[word] =
                    (float) (Math.min(values[word], 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(values[word]))));
        }
        values[Vocabulary.UNKNOWN] = 0;
        return values;
    }

    private void learnPair(int[] source, int[] target, float rate) {
        int[] rows = rows(source);
        float[] errors = logOdds(rows);
        for (int word = 0; word < errors.length; word++) {
            errors[word] = (float) (1 / (1 + StrictMath.exp(-errors[word])));
        }
        for (int word : new IntArraySet(IntArrayList.wrap(target))) {
            errors[word] -= 1;
        }
        for (int row : rows) {
            float[] changed = weights[row];
            for (int word = 0; word < errors.length; word++) {
                changed[word] -= rate * errors[word];
            }
        }
    }

    private static int[] rows(int[] source) {
        IntArraySet rows = new IntArraySet(IntArrayList.wrap(source));
        rows.add(0);
        return rows.toIntArray();
    }

    private float[] logOdds(int[] rows) {
        float[] sums = new float[targetWords.size()];
        for (int row : rows) {
            float[] added = weights[row];
            for (int word = 0; word < sums.length; word++) {
                sums[word] += added[word];
            }
        }
        return sums;
    }
}
