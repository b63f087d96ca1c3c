package bravo.mt.corpus.sentalign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores a bead by the prior probability of its shape (1-1, 2-1, 1-0 and so on), and by how well each sentence's
 * ending fits its role: alone, inside a bead, or last in one. A sentence that ends in a semicolon is often inside a
 * bead, and a caption with no full stop often has no translation. Both are estimated from the previous pass.
 */
final class BeadShapeModel implements BeadModel {
    private static final double PRIOR_GAP = 0.01;
    private static final double PRIOR_EXTRA_SENTENCE = 0.15;
    /** The weights of the priors, as numbers of observations. */
    private static final double SHAPE_PRIOR_WEIGHT = 50;

    private static final double ENDING_PRIOR_WEIGHT = 10;

    private static final int ALONE = 0;
    private static final int INSIDE = 1;
    private static final int LAST = 2;

    private final double[][] shapes = new double[MAX_SIDE + 1][MAX_SIDE + 1];
    private final double[][] sourceRoleScores;
    private final double[][] targetRoleScores;

    BeadShapeModel(List<String> source, List<String> target, List<Bead> beads) {
        byte[] sourceSeen = new byte[source.size()];
        byte[] targetSeen = new byte[target.size()];
        double total = SHAPE_PRIOR_WEIGHT;
        boolean inGap = false;
        for (Bead bead : beads) {
            if (bead.isPair() || !inGap) {
                shapes[bead.sourceTo() - bead.sourceFrom()][bead.targetTo() - bead.targetFrom()]++;
                total++;
            }
            inGap = !bead.isPair();
            if (bead.isPair()) {
                mark(sourceSeen, bead.sourceFrom(), bead.sourceTo());
                mark(targetSeen, bead.targetFrom(), bead.targetTo());
            }
        }
        for (int sources = 0; sources <= MAX_SIDE; sources++) {
            for (int targets = 0; targets <= MAX_SIDE; targets++) {
                double prior = sources == 0 || targets == 0
                        ? PRIOR_GAP
                        : Math.pow(PRIOR_EXTRA_SENTENCE, sources + targets - 2) * Math.pow(1 - PRIOR_EXTRA_SENTENCE, 2);
                shapes[sources][targets] = Math.log((shapes[sources][targets] + SHAPE_PRIOR_WEIGHT * prior) / total);
            }
        }
        sourceRoleScores = beads.isEmpty() ? new double[source.size()][3] : roleScores(source, sourceSeen);
        targetRoleScores = beads.isEmpty() ? new double[target.size()][3] : roleScores(target, targetSeen);
    }

    @Override
    public double score(int source, int sources, int target, int targets) {
        if (sources == 0 || targets == 0) {
            return shapes[sources][targets]
                    + (sources == 0 ? targetRoleScores[target] : sourceRoleScores[source])[ALONE];
        }
        return shapes[sources][targets]
                + side(sourceRoleScores, source, sources)
                + side(targetRoleScores, target, targets);
    }

    private static double side(double[][] roleScores, int from, int count) {
        double sum = roleScores[from + count - 1][LAST];
        for (int i = from; i < from + count - 1; i++) {
            sum += roleScores[i][INSIDE];
        }
        return sum;
    }

    private static void mark(byte[] seen, int from, int to) {
        Arrays.fill(seen, from, to - 1, (byte) INSIDE);
        seen[to - 1] = LAST;
    }

    /** For each sentence and role, log (P(role | ending) / P(role)). Sentences with one ending share an array. */
    private static double[][] roleScores(List<String> sentences, byte[] seen) {
        Map<Integer, double[]> byEnding = new HashMap<>();
        double[][] roleScores = new double[seen.length][];
        double[] overall = {1, 1, 1};
        for (int i = 0; i < seen.length; i++) {
            roleScores[i] = byEnding.computeIfAbsent(ending(sentences, i), unused -> new double[3]);
            roleScores[i][seen[i]]++;
            overall[seen[i]]++;
        }
        for (double[] counts : byEnding.values()) {
            double total = Arrays.stream(counts).sum() + ENDING_PRIOR_WEIGHT;
            Arrays.setAll(
                    counts,
                    role -> Math.log((counts[role] * (seen.length + 3) / overall[role] + ENDING_PRIOR_WEIGHT) / total));
        }
        return roleScores;
    }

    /** The final punctuation, and whether the next sentence starts in lower case. */
    private static int ending(List<String> sentences, int at) {
        int last = sentences.get(at).codePointBefore(sentences.get(at).length());
        boolean runsOn = at + 1 < sentences.size()
                && Character.isLowerCase(sentences.get(at + 1).codePointAt(0));
        return 2 * (Character.isLetterOrDigit(last) ? 0 : last) + (runsOn ? 1 : 0);
    }
}
