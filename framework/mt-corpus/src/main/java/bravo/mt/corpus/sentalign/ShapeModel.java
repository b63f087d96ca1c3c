package bravo.mt.corpus.sentalign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How common each shape of bead is, and what a sentence's ending says of its part in one: a semicolon is often inside a
 * bead, and a caption with no full stop often has no translation. All of it is learned from the pass before.
 */
final class ShapeModel implements BeadModel {
    private static final double FIRST_GAP = 0.01;
    private static final double FIRST_EXTRA_SENTENCE = 0.15;
    /** How many beads the first guesses are worth. */
    private static final double SHAPE_WORTH = 50;

    private static final double ENDING_WORTH = 10;

    private static final int ALONE = 0;
    private static final int INSIDE = 1;
    private static final int LAST = 2;

    private final double[][] shapes = new double[MAX_SIDE + 1][MAX_SIDE + 1];
    private final double[][] sourceParts;
    private final double[][] targetParts;

    ShapeModel(List<String> source, List<String> target, List<Bead> beads) {
        byte[] sourceSeen = new byte[source.size()];
        byte[] targetSeen = new byte[target.size()];
        double total = SHAPE_WORTH;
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
                double first = sources == 0 || targets == 0
                        ? FIRST_GAP
                        : Math.pow(FIRST_EXTRA_SENTENCE, sources + targets - 2) * Math.pow(1 - FIRST_EXTRA_SENTENCE, 2);
                shapes[sources][targets] = Math.log((shapes[sources][targets] + SHAPE_WORTH * first) / total);
            }
        }
        sourceParts = beads.isEmpty() ? new double[source.size()][3] : parts(source, sourceSeen);
        targetParts = beads.isEmpty() ? new double[target.size()][3] : parts(target, targetSeen);
    }

    @Override
    public double score(int source, int sources, int target, int targets) {
        if (sources == 0 || targets == 0) {
            return shapes[sources][targets] + (sources == 0 ? targetParts[target] : sourceParts[source])[ALONE];
        }
        return shapes[sources][targets] + side(sourceParts, source, sources) + side(targetParts, target, targets);
    }

    private static double side(double[][] parts, int from, int count) {
        double sum = parts[from + count - 1][LAST];
        for (int i = from; i < from + count - 1; i++) {
            sum += parts[i][INSIDE];
        }
        return sum;
    }

    private static void mark(byte[] seen, int from, int to) {
        Arrays.fill(seen, from, to - 1, (byte) INSIDE);
        seen[to - 1] = LAST;
    }

    /** For each sentence and part, log P(part | ending) / P(part). Sentences with one ending share an array. */
    private static double[][] parts(List<String> sentences, byte[] seen) {
        Map<Integer, double[]> byEnding = new HashMap<>();
        double[][] parts = new double[seen.length][];
        double[] overall = {1, 1, 1};
        for (int i = 0; i < seen.length; i++) {
            parts[i] = byEnding.computeIfAbsent(ending(sentences, i), unused -> new double[3]);
            parts[i][seen[i]]++;
            overall[seen[i]]++;
        }
        for (double[] counts : byEnding.values()) {
            double total = Arrays.stream(counts).sum() + ENDING_WORTH;
            Arrays.setAll(
                    counts,
                    part -> Math.log((counts[part] * (seen.length + 3) / overall[part] + ENDING_WORTH) / total));
        }
        return parts;
    }

    /** The final punctuation, and whether the next sentence starts in lower case. */
    private static int ending(List<String> sentences, int at) {
        int last = sentences.get(at).codePointBefore(sentences.get(at).length());
        boolean runsOn = at + 1 < sentences.size()
                && Character.isLowerCase(sentences.get(at + 1).codePointAt(0));
        return 2 * (Character.isLetterOrDigit(last) ? 0 : last) + (runsOn ? 1 : 0);
    }
}
