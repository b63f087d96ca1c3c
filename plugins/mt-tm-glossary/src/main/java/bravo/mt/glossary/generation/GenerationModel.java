package bravo.mt.glossary.generation;

import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.glossary.association.FractionalCounts;
import bravo.mt.glossary.association.WordAssociation;
import java.util.List;

/**
 * The tables of formulas 4.1 and 5.2.
 *
 * @param primary P(e | f), where e may be {@link #NULL}
 * @param secondary Q(e' | e), or QL and QR(e', distance | e)
 * @param brood R(k | e), or RL and RR
 * @param distortion PD, as a weight for each {@linkplain #offset offset} from the diagonal
 */
record GenerationModel(
        PositionModel layout,
        ConditionalDistribution primary,
        ConditionalDistribution secondary,
        ConditionalDistribution brood,
        ConditionalDistribution distortion) {
    /** The null word. It has the id that no spelled word has. */
    static final int NULL = Vocabulary.UNKNOWN;

    private static final int FARTHEST = Long.SIZE;
    /** Added to PD, so that no position outweighs a sure translation, however regular the corpus. */
    private static final double SLACK = 0.01;

    private static final int CANDIDATES = 20;
    private static final double EPSILON = 1e-3;
    private static final List<Double> FIRST_BROOD = List.of(0.1, 0.8, 0.025, 0.025, 0.025, 0.025);

    /** The starting point A to C of section 4. */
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
                new ConditionalDistribution(0, FIRST_BROOD::get),
                new ConditionalDistribution(0, offset -> 1.0 / (1 + Math.abs(offset - FARTHEST))));
    }

    /** Step 4: the tables that the counts give, for so many target words. */
    static GenerationModel estimate(PositionModel layout, GenerationCounts counts, int words) {
        return new GenerationModel(
                layout,
                ConditionalDistribution.estimate(counts.primary(), words, 0.3),
                ConditionalDistribution.estimate(counts.secondary(), words * layout.distances, 3),
                ConditionalDistribution.estimate(counts.brood(), layout.brood + 1, 3),
                ConditionalDistribution.estimate(counts.distortion(), 2 * FARTHEST + 1, 1));
    }

    /** How far target position k of n is from where source position h of m would fall, made positive. */
    static int offset(int k, int h, int m, int n) {
        return FARTHEST + k - (2 * h + 1) * n / (2 * m);
    }

    /** The factors of formula 4.1 or 5.2 for one pair of sentences. */
    PatternFactors factors(int[] source, int[] target) {
        int m = source.length;
        int n = target.length;
        PatternFactors factors = new PatternFactors(layout, m, n);
        double[] weights = new double[2 * FARTHEST + 1];
        for (int offset = FARTHEST - n; offset <= FARTHEST + n; offset++) {
            weights[offset] = distortion.probability(0, offset) + SLACK / (1 + Math.abs(offset - FARTHEST));
        }
        for (int h = 0; h < m; h++) {
            factors.silent[h] = primary.probability(source[h], NULL);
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
                for (int size = 0; size <= layout.brood; size++) {
                    factors.brood[k * layout.sides + side][size] = brood.probability(parent, size);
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
