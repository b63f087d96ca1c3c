package bravo.mt.ibm.model3;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The translation model of Brown et al. 1990, later known as Model 3, in which target words produce source words.
 * Immutable, and in need of no plugin.
 *
 * <p>Pr(source, alignment | target) is the product of exactly these factors:
 *
 * <ol>
 *   <li>For each target word that produces n source words, Pr(n | word) from {@link #fertilities}.
 *   <li>For each such word n!, the number of orders in which it can produce the same words in the same places. The
 *       paper's worked example leaves this factor out, and a {@linkplain DistortionTable#chained() chained} distortion,
 *       which places words from left to right, does not have it. {@link #fertilityFactor} is factors 1 and 2 together.
 *   <li>For each source word, Pr(word | its producer) from {@link #translations}, also if the null word produces it.
 *   <li>For each source word that the null word does not produce, the probability of its place from {@link
 *       #distortions}.
 *   <li>Once, {@link #nullFertility}: the null word's fertility. Its n words fill the n vacant places, with
 *       probability 1 / n! for each of their n! orders, so their places cost nothing.
 * </ol>
 *
 * @param p1 the probability that a source word which a target word produces brings one from the null word with it
 */
public record Model3Parameters(
        Vocabulary sourceVocabulary,
        Vocabulary targetVocabulary,
        TranslationTable translations,
        FertilityTable fertilities,
        double p1,
        DistortionTable distortions) {
    private static final StoredFormat FORMAT = new StoredFormat("model3", 1);

    /** The most words that either side of a pair may have. */
    public int maxLength() {
        return distortions.limit();
    }

    /** Pr(fertility | target), times the fertility's factorial unless the distortions are chained. */
    public double fertilityFactor(int fertility, int target) {
        double factor = fertilities.probability(fertility, target);
        for (int orders = 2; orders <= fertility && !distortions.chained(); orders++) {
            factor *= orders;
        }
        return factor;
    }

    /**
     * The binomial probability that the null word produces n of a source sentence's m words: C(m - n, n) p1^n (1 -
     * p1)^(m - 2n). It is 0 if they are more than half.
     */
    public double nullFertility(int fertility, int sourceLength) {
        int trials = sourceLength - fertility;
        if (fertility > trials) {
            return 0;
        }
        double probability = StrictMath.pow(1 - p1, trials - fertility);
        for (int each = 0; each < fertility; each++) {
            probability *= p1 * (trials - each) / (each + 1);
        }
        return probability;
    }

    /** Whether sentences of these lengths are not empty, are within the limit, and have any alignment. */
    public boolean admits(int sourceLength, int targetLength) {
        return admits(sourceLength, targetLength, maxLength(), fertilities.maxFertility());
    }

    /** Whether a model with these limits {@linkplain #admits(int, int) admits} sentences of these lengths. */
    public static boolean admits(int sourceLength, int targetLength, int maxLength, int maxFertility) {
        return Math.min(sourceLength, targetLength) > 0
                && Math.max(sourceLength, targetLength) <= maxLength
                && sourceLength <= 2 * maxFertility * targetLength;
    }

    /** The best alignment of two sentences of ids that hill climbing finds, if the model {@link #admits} them. */
    public Optional<ScoredAlignment> bestAlignment(int[] source, int[] target) {
        if (!admits(source.length, target.length)) {
            return Optional.empty();
        }
        HillClimber climber =
                new HillClimber(this, distortions, new IndexedSentencePair(translations, source, target), new int[0]);
        climber.climb();
        return Optional.of(
                new ScoredAlignment(climber.producers(), logProbability(source, target, climber.producers())));
    }

    /** The natural logarithm of Pr(source, alignment | target), with producers as in {@link ScoredAlignment}. */
    public double logProbability(int[] source, int[] target, int[] producers) {
        return new PlacementScorer(distortions, source, target).setAlignment(producers)
                + logProduction(source, target, producers);
    }

    /** The same without the placements, which are all that Model 4 changes. */
    public double logProduction(int[] source, int[] target, int[] producers) {
        int[] produced = new int[target.length + 1];
        double sum = 0;
        for (int position = 0; position < source.length; position++) {
            int producer = producers[position];
            int word = producer == ScoredAlignment.NULL ? translations.nullWord() : target[producer - 1];
            produced[producer]++;
            sum += StrictMath.log(translations.probability(source[position], word));
        }
        for (int producer = 1; producer <= target.length; producer++) {
            sum += StrictMath.log(fertilityFactor(produced[producer], target[producer - 1]));
        }
        return sum + StrictMath.log(nullFertility(produced[ScoredAlignment.NULL], source.length));
    }

    /** Stores the parameters in one file. */
    public void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeVocabulary(sourceVocabulary);
            out.writeVocabulary(targetVocabulary);
            translations.write(out);
            fertilities.write(out);
            out.writeDouble(p1);
            distortions.write(out);
        });
    }

    /** Reads what {@link #write} stored. */
    public static Model3Parameters read(Path file) throws IOException {
        return FORMAT.read(
                file,
                in -> new Model3Parameters(
                        in.readVocabulary(),
                        in.readVocabulary(),
                        TranslationTable.read(in),
                        FertilityTable.read(in),
                        in.readDouble(),
                        DistortionTable.read(in)));
    }
}
