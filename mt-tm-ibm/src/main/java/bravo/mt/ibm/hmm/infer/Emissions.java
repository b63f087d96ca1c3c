package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.DirectionParameters;
import bravo.mt.ibm.hmm.text.StemmedTokens;

/** The {@linkplain DirectionParameters emissions} of one pair in one direction. Each produced word is a step. */
final class Emissions {
    /** At {@code step * width + word}, for each given word. */
    final float[] links;
    /** By step: the emission without a link. */
    final float[] unlinked;
    /** By step: the sum of its links' emissions. */
    final float[] totals;

    int steps;
    int width;

    private final float[] stemWeights;
    private final float[] wordWeights;
    private final float[] stemRarities;
    private final float[] wordRarities;
    private final int[] columns;

    /** Serves sentences of up to this many words. */
    Emissions(int capacity) {
        links = new float[capacity * capacity];
        unlinked = new float[capacity];
        totals = new float[capacity];
        stemWeights = new float[capacity];
        wordWeights = new float[capacity];
        stemRarities = new float[capacity];
        wordRarities = new float[capacity];
        columns = new int[capacity];
    }

    /**
     * Gives every link the emission of a pair that was never counted.
     *
     * @param frequent by the {@linkplain EmissionTable#rank ranks} of a produced and a given word: what to add to that
     */
    void start(DirectionParameters direction, StemmedTokens produced, StemmedTokens given, float[][] frequent) {
        steps = produced.length();
        width = given.length();
        for (int word = 0; word < width; word++) {
            stemWeights[word] = direction.stemWeight(given.words()[word], given.stems()[word]);
            wordWeights[word] = direction.wordWeight(given.words()[word]);
            columns[word] = EmissionTable.rank(given.words()[word]);
        }
        for (int step = 0; step < steps; step++) {
            int word = produced.words()[step];
            stemRarities[step] = direction.stemRarity(produced.stems()[step]);
            wordRarities[step] = direction.wordRarity(word);
            unlinked[step] = direction.nullEmission(word);
            totals[step] =
                    fill(step * width, direction.prior() * stemRarities[step], frequent[EmissionTable.rank(word)]);
        }
    }

    private float fill(int first, float prior, float[] counted) {
        float total = 0;
        for (int word = 0; word < width; word++) {
            float emission = stemWeights[word] * prior + counted[columns[word]];
            links[first + word] = emission;
            total += emission;
        }
        return total;
    }

    /** Adds to a link's emission the part that comes from the discounted counts of its stem pair and its word pair. */
    void add(int step, int word, float stems, float words) {
        float gain = DirectionParameters.gain(
                stems, stemWeights[word], stemRarities[step], words, wordWeights[word], wordRarities[step]);
        links[step * width + word] += gain;
        totals[step] += gain;
    }
}
