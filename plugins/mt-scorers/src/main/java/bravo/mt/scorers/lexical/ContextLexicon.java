package bravo.mt.scorers.lexical;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Pr(rendering | source word, context), for one shard of the source words: a log-linear model over each word's
 * {@link TranslationChoices}. A feature's weights for all choices are adjacent, at its hash, in fixed point.
 */
@SuppressWarnings("ArrayRecordComponent")
record ContextLexicon(TranslationChoices choices, short[] weights) {
    /** Shards share no weights, so threads train them apart and get the same model. */
    static final int SHARDS = 8;

    private static final float FIXED_POINT_ONE = 2048;
    private static final int WEIGHTS_FOR_WORD = 16;
    private static final int MOST_WEIGHTS = 1 << 21;

    /** The learning rate of each pass. */
    private static final float[] RATES = {0.12f, 0.05f};

    /** How often the examples are read: once to count, and once for each pass. */
    static final int CORPUS_READS = 1 + RATES.length;

    /** A word's learning rate has halved after this many of its examples. */
    private static final float RATE_HALVING_EXAMPLES = 3000;

    /** The most examples of one word that a pass uses. */
    private static final int MOST_EXAMPLES = 60_000;

    private static final float FAR_RATE = 0.5f;

    static int shardOf(int wordHash) {
        return wordHash & (SHARDS - 1);
    }

    /**
     * The source sentences in their {@linkplain FeatureHashes#shuffled shuffled} order, each with its words'
     * renderings.
     */
    interface Examples {
        /** It is called {@link #CORPUS_READS} times. */
        void forEach(BiConsumer<int[], int[]> visitor);
    }

    /** What training needs of the source: the hash of each id's word and of its ending, and the number of words. */
    record Source(int[] hashes, int[] endings, long tokens) {
        static Source of(Vocabulary words, long tokens) {
            return new Source(
                    FeatureHashes.all(words, FeatureHashes::word),
                    FeatureHashes.all(words, FeatureHashes::ending),
                    tokens);
        }
    }

    /** Trains a shard by stochastic gradient descent. Only the renderings of its own words are looked at. */
    static ContextLexicon train(int shard, Source source, Examples examples) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        examples.forEach((sentence, renderings) -> {
            for (int position = 0; position < renderings.length; position++) {
                int hash = source.hashes[sentence[position]];
                if (shardOf(hash) == shard) {
                    counts.addTo((long) hash << 32 | Integer.toUnsignedLong(renderings[position]), 1);
                }
            }
        });
        int size = (int) Math.min(MOST_WEIGHTS, 4096 + source.tokens * WEIGHTS_FOR_WORD / SHARDS);
        ContextLexicon lexicon =
                new ContextLexicon(TranslationChoices.of(counts), new short[size + TranslationChoices.MOST]);
        ContextFeatures context = new ContextFeatures(source.hashes, source.endings);
        int[] words = Arrays.stream(source.hashes).map(lexicon.choices::find).toArray();
        for (float rate : RATES) {
            lexicon.pass(examples, words, context, rate);
        }
        return lexicon;
    }

    static ContextLexicon read(StoredInput in) throws IOException {
        return of(TranslationChoices.read(in), in.readBytes());
    }

    void write(StoredOutput out) throws IOException {
        choices.write(out);
        out.writeBytes(weightBytes());
    }

    static ContextLexicon unpack(BlockReader in) {
        return of(TranslationChoices.unpack(in), in.readBytes());
    }

    void pack(ByteWriter out) {
        choices.pack(out);
        out.writeBytes(weightBytes());
    }

    private static ContextLexicon of(TranslationChoices choices, byte[] bytes) {
        short[] weights = new short[bytes.length / Short.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(weights);
        return new ContextLexicon(choices, weights);
    }

    private byte[] weightBytes() {
        byte[] bytes = new byte[weights.length * Short.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(weights);
        return bytes;
    }

    /** Writes the probability of each of a word's choices. */
    void predict(int word, ContextFeatures context, double[] probabilities) {
        int size = choices.size(word);
        Arrays.fill(probabilities, 0);
        for (int i = 0; i < context.size; i++) {
            int row = row(context.features[i]);
            for (int choice = 0; choice < size; choice++) {
                probabilities[choice] += weights[row + choice];
            }
        }
        // The weights' range keeps every exponent within a double's.
        double sum = 0;
        for (int choice = 0; choice < size; choice++) {
            probabilities[choice] =
                    StrictMath.exp(choices.logPrior(word, choice) + probabilities[choice] / FIXED_POINT_ONE);
            sum += probabilities[choice];
        }
        for (int choice = 0; choice < size; choice++) {
            probabilities[choice] /= sum;
        }
    }

    private void pass(Examples corpus, int[] words, ContextFeatures context, float rate) {
        int[] examples = new int[choices.words().length];
        double[] probabilities = new double[TranslationChoices.MOST];
        corpus.forEach((sentence, renderings) -> {
            for (int position = 0; position < renderings.length; position++) {
                int word = words[sentence[position]];
                if (word >= 0 && examples[word]++ < MOST_EXAMPLES) {
                    context.gather(sentence, position);
                    predict(word, context, probabilities);
                    probabilities[choices.choice(word, renderings[position])] -= 1;
                    descend(
                            context,
                            probabilities,
                            choices.size(word),
                            rate / Math.sqrt(1 + 3 * examples[word] / RATE_HALVING_EXAMPLES));
                }
            }
        });
    }

    private void descend(ContextFeatures context, double[] gradient, int size, double rate) {
        for (int choice = 0; choice < size; choice++) {
            int near = (int) Math.round(gradient[choice] * rate * FIXED_POINT_ONE);
            int far = Math.round(near * FAR_RATE);
            for (int i = 0; near != 0 && i < context.size; i++) {
                int at = row(context.features[i]) + choice;
                int weight = weights[at] - (i < ContextFeatures.NEAR ? near : far);
                weights[at] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, weight));
            }
        }
    }

    private int row(int feature) {
        return (int) ((Integer.toUnsignedLong(feature) * (weights.length - TranslationChoices.MOST)) >>> 32);
    }
}
