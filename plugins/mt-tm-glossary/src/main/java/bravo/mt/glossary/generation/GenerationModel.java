package bravo.mt.glossary.generation;

import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.glossary.association.FractionalCounts;
import bravo.mt.glossary.association.WordAssociation;
import java.util.List;

/**
 * The tables of formulas 4.1 and 5.2 of Brown et al. (1988).
 *
 * @param layout how the model treats positions
 * @param primary P(e | f), that source word f generates the primary word e, which may be {@link #NULL}
 * @param secondary Q(e' | e), that a secondary word of e is e'; with positions, QL and QR(e', distance | e) for the
 *     left and the right
 * @param secondaryCount R(k | e), that e has k secondary words; with positions, RL and RR
 * @param distortion PD, as a weight for each {@linkplain #offset offset} from the diagonal
 */
record GenerationModel(
        PositionModel layout,
        ConditionalDistribution primary,
        ConditionalDistribution secondary,
        ConditionalDistribution secondaryCount,
        ConditionalDistribution distortion) {
    /** The null word. It has the id that no spelled word has. */
    static final int NULL = Vocabulary.UNKNOWN;

    private static final int MAX_OFFSET = Long.SIZE;
    /** Added to PD, so that no position outweighs a sure translation, however regular the corpus. */
    private static final double DISTORTION_FLOOR = 0.01;

    private static final int CANDIDATES = 20;
    private static final double EPSILON = 1e-3;
    private static final List<Double> INITIAL_SECONDARY_COUNTS = List.of(0.1, 0.8, 0.025, 0.025, 0.025, 0.025);

    /** The initial model, by points A to C of section 4. */
    static GenerationModel start(Corpus corpus, PositionModel layout) {
        int sources = corpus.source().vocabulary().size();
        double uniform = 1.0 / corpus.target().vocabulary().size();
        FractionalCounts counts = new FractionalCounts(corpus);
        ConditionalDistribution primary = new ConditionalDistribution(sources, word -> uniform);
        for (int word = 0; word < sources; word++) {
            List<WordAssociation> candidates = counts.mostInformative(word, 1, CANDIDATES);
            double share = (1 - EPSILON) / (candidates.size() + 1);
            primary.list(word, NULL, share);
            for (WordAssociation candidate : candidates) {
                primary.list(word, candidate.target(), share);
            }
        }
        return new GenerationModel(
                layout,
                primary,
                new ConditionalDistribution(0, word -> uniform / layout.distances),
                new ConditionalDistribution(0, INITIAL_SECONDARY_COUNTS::get),
                new ConditionalDistribution(0, offset -> 1.0 / (1 + Math.abs(offset - MAX_OFFSET))));
    }

    /** Step 4: the tables that the counts give, for so many target words. */
    static GenerationModel estimate(PositionModel layout, GenerationCounts counts, int words) {
        return new GenerationModel(
                layout,
                ConditionalDistribution.estimate(counts.primary(), words, 0.3),
                ConditionalDistribution.estimate(counts.secondary(), words * layout.distances, 3),
                ConditionalDistribution.estimate(counts.secondaryCount(), layout.maxSecondary + 1, 3),
                ConditionalDistribution.estimate(counts.distortion(), 2 * MAX_OFFSET + 1, 1));
    }

    /** How far target position k of n is from where source position h of m would fall, made positive. */
    static int offset(int k, int h, int m, int n) {
        return MAX_OFFSET + k - (2 * h + 1) * n / (2 * m);
    }

    /** The factors of formula 4.1 or 5.2 for one pair of sentences. */
    PatternFactors factors(int[] source, int[] target) {
        int m = source.length;
        int n = target.length;
        PatternFactors factors = new PatternFactors(layout, m, n);
        double[] weights = new double[2 * MAX_OFFSET + 1];
        for (int offset = MAX_OFFSET - n; offset <= MAX_OFFSET + n; offset++) {
            weights[offset] =
                    distortion.probability(0, offset) + DISTORTION_FLOOR / (1 + Math.abs(offset - MAX_OFFSET));
        }
        for (int h = 0; h < m; h++) {
            factors.nullWord[h] = primary.probability(source[h], NULL);
            int first = offset(0, h, m, n);
            double sum = 0;
            for (int k = 0; k < n; k++) {
                sum += weights[first + k];
            }
            for (int k = 0; k < n; k++) {
                double place = layout == PositionModel.BAG ? 1 : weights[first + k] / sum;
                factors.primary[k][h] = place * primary.probability(source[h], target[k]);
            }
        }
        for (int k = 0; k < n; k++) {
            for (int side = 0; side < layout.sides; side++) {
                int parent = layout.condition(target[k], side);
                for (int size = 0; size <= layout.maxSecondary; size++) {
                    factors.secondaryCount[k * layout.sides + side][size] = secondaryCount.probability(parent, size);
                }
                for (int j = layout.from(k, side); j < layout.to(k, side, n); j++) {
                    factors.secondary[j][k] =
                            j == k ? 0 : secondary.probability(parent, layout.outcome(target[j], Math.abs(j - k)));
                }
            }
        }
        return factors;
    }
}
