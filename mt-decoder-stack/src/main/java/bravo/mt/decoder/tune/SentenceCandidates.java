package bravo.mt.decoder.tune;

import bravo.mt.api.tune.Candidate;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The n-best list of one sentence, with each feature divided by its standard deviation. */
final class SentenceCandidates {
    /**
     * By feature and then by candidate, so that scoring all candidates is a loop that the compiler vectorizes. The
     * first candidate's values are taken off, and the column of a feature that is the same in all is empty.
     */
    private final double[][] columns;
    /** Many candidates have the same statistics, which are kept and scored once. */
    private final List<double[]> rows = new ArrayList<>();

    private final int[] rowOf;

    SentenceCandidates(List<Candidate> candidates, double[] spreads) {
        columns = new double[spreads.length][];
        Arrays.fill(columns, DoubleArrays.EMPTY_ARRAY);
        rowOf = new int[candidates.size()];
        Object2IntMap<double[]> known = new Object2IntOpenCustomHashMap<>(DoubleArrays.HASH_STRATEGY);
        float[] first = candidates.get(0).features();
        for (int index = 0; index < rowOf.length; index++) {
            Candidate candidate = candidates.get(index);
            for (int feature = 0; feature < spreads.length; feature++) {
                float difference = candidate.features()[feature] - first[feature];
                if (difference != 0 && spreads[feature] > 0) {
                    if (columns[feature].length == 0) {
                        columns[feature] = new double[rowOf.length];
                    }
                    columns[feature][index] = difference / spreads[feature];
                }
            }
            rowOf[index] = known.getOrDefault(candidate.statistics(), rows.size());
            if (rowOf[index] == rows.size()) {
                known.put(candidate.statistics(), rows.size());
                rows.add(candidate.statistics());
            }
        }
    }

    double[] scores(double[] weights) {
        double[] scores = new double[rowOf.length];
        for (int feature = 0; feature < weights.length; feature++) {
            if (weights[feature] != 0 && columns[feature].length > 0) {
                WeightVectors.add(scores, weights[feature], columns[feature]);
            }
        }
        return scores;
    }

    double[] statistics(int candidate) {
        return rows.get(rowOf[candidate]);
    }

    /** The features of one candidate less those of another. */
    double[] difference(int one, int other) {
        double[] difference = new double[columns.length];
        for (int feature = 0; feature < columns.length; feature++) {
            if (columns[feature].length > 0) {
                difference[feature] = columns[feature][one] - columns[feature][other];
            }
        }
        return difference;
    }

    /** For each candidate, the objective of its metric statistics added to those of a background corpus. */
    double[] objectives(double[] background, ToDoubleFunction<double[]> objective) {
        double[] sum = new double[background.length];
        double[] byRow = new double[rows.size()];
        for (int row = 0; row < byRow.length; row++) {
            System.arraycopy(background, 0, sum, 0, sum.length);
            WeightVectors.add(sum, 1, rows.get(row));
            byRow[row] = objective.applyAsDouble(sum);
        }
        double[] byCandidate = new double[rowOf.length];
        Arrays.setAll(byCandidate, candidate -> byRow[rowOf[candidate]]);
        return byCandidate;
    }
}
