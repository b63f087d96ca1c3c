package bravo.mt.ibm.hmm.table;

import bravo.mt.ibm.hmm.text.StemmedVocabulary;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * One direction's probabilities, by which given words produce the words of the other side.
 *
 * <p>Pr(f | e) = (count(e, f) + a Pr(F | E) Pr(f | F)) / (count(e) + a) backs off from the words to their stems F and
 * E, and Pr(F | E) = (count(E, F) + prior) / (count(E) + b) lacks some mass, which keeps rare words from collecting
 * links. An <em>emission</em> is this divided by Pr(f), which changes no posterior and keeps floats near 1.
 */
public final class DirectionParameters {
    public static final float STEM_DISCOUNT = 3;
    public static final float WORD_DISCOUNT = 1;

    private static final float LEAST_PRIOR = 0.01f;
    /** In a corpus with fewer tokens nearly every word is rare, so the discounts and the reserve b are scaled down. */
    private static final double AMPLE_TOKENS = 100_000;

    private static final float WORD_BACK_OFF = 15;
    private static final float STEM_RESERVE = 20;
    private static final float NULL_RATE = 0.15f;
    private static final float NULL_BACK_OFF = 5;

    final DirectionCounts counts;
    public final JumpTable jumps;
    public final HmmFertilities fertilities;

    private final float corpusSizeFactor;
    private final float prior;
    private final float[] wordWeights;
    private final float[] stemWeights;
    private final float[] wordRarities;
    private final float[] stemRarities;
    private final float[] nullEmissions;

    /** Takes, for each given word and stem, the sum of its pairs' counts. */
    DirectionParameters(StemmedVocabulary produced, double[] wordTotals, double[] stemTotals, DirectionCounts counts) {
        this.counts = counts;
        jumps = new JumpTable(counts);
        fertilities = new HmmFertilities(counts.fertilities());
        double tokens = produced.tokens();
        corpusSizeFactor = (float) Math.min(1, Math.sqrt(tokens / AMPLE_TOKENS));
        float reserve = corpusSizeFactor * STEM_RESERVE;
        prior = Math.max(LEAST_PRIOR, reserve / 2 / produced.stemCount());
        wordWeights = table(wordTotals.length, word -> 1 / (wordTotals[word] + WORD_BACK_OFF));
        stemWeights = table(stemTotals.length, stem -> 1 / (stemTotals[stem] + reserve));
        wordRarities = table(produced.words().size(), word -> (1 - NULL_RATE) * tokens / produced.frequency(word));
        stemRarities = table(produced.stemCount(), stem -> (1 - NULL_RATE) * tokens / produced.stemFrequency(stem));
        double[] unlinked = counts.unlinked();
        double rate = Arrays.stream(unlinked).sum() / tokens;
        nullEmissions = table(unlinked.length, word -> {
            double ratio = rate == 0
                    ? 1
                    : (unlinked[word] / rate + NULL_BACK_OFF) / (produced.frequency(word) + NULL_BACK_OFF);
            return NULL_RATE * ratio;
        });
    }

    /** The count that every pair of stems starts with. */
    public float prior() {
        return prior;
    }

    /** What the {@linkplain #discounted discounted} counts of a link's stems and words add to its emission. */
    public float gain(float stems, float words, int given, int givenStem, int produced, int producedStem) {
        return gain(
                stems,
                stemWeight(given, givenStem),
                stemRarity(producedStem),
                words,
                wordWeight(given),
                wordRarity(produced));
    }

    /**
     * The same from factors that the caller has already looked up: count times weight times rarity, for stems and
     * words.
     */
    public static float gain(
            float stems, float stemWeight, float stemRarity, float words, float wordWeight, float wordRarity) {
        return stems * stemWeight * stemRarity + words * wordWeight * wordRarity;
    }

    /** 1 / (count(e) + a), for a given word e. */
    public float wordWeight(int word) {
        return wordWeights[word];
    }

    /** (1 - the null rate) / Pr(f), for a produced word f. */
    public float wordRarity(int word) {
        return wordRarities[word];
    }

    /** a / (count(e) + a) / (count(E) + b), for a given word e with the stem E. */
    public float stemWeight(int word, int stem) {
        return WORD_BACK_OFF * wordWeights[word] * stemWeights[stem];
    }

    /** (1 - the null rate) / Pr(F), for a produced stem F. */
    public float stemRarity(int stem) {
        return stemRarities[stem];
    }

    /** The emission of a produced word without a link. */
    public float nullEmission(int word) {
        return nullEmissions[word];
    }

    /**
     * count² / (count + discount). A small count comes mostly from the sentence pair being aligned, so this
     * approximates leaving that pair out.
     */
    public float discounted(float count, float discount) {
        return count * count / (count + corpusSizeFactor * discount);
    }

    private static float[] table(int size, IntToDoubleFunction value) {
        float[] table = new float[size];
        for (int each = 0; each < size; each++) {
            table[each] = (float) value.applyAsDouble(each);
        }
        return table;
    }
}
