package bravo.mt.translator.search;

import bravo.mt.api.search.Scores;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A sparse matrix of the feature values that a scorer gave, with a row for each option, which can be summed again under
 * other weights.
 *
 * @param starts row {@code r} is {@code starts[r]..starts[r + 1]} of the other two arrays; empty if all values are 0
 */
record ScoreCache(int[] starts, int[] features, float[] values) {
    /** Gives the values of a row. */
    interface Source {
        void give(int row, Scores scores);
    }

    static ScoreCache of(int rows, Source source) {
        int[] starts = new int[rows + 1];
        IntArrayList features = new IntArrayList(rows);
        FloatArrayList values = new FloatArrayList(rows);
        Scores recorder = (feature, value) -> {
            if (value != 0) {
                features.add(feature);
                values.add((float) value);
            }
        };
        for (int row = 0; row < rows; row++) {
            source.give(row, recorder);
            starts[row + 1] = values.size();
        }
        return new ScoreCache(values.isEmpty() ? new int[0] : starts, features.toIntArray(), values.toFloatArray());
    }

    void addTo(int row, Scores scores) {
        if (starts.length > 0) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                scores.add(features[at], values[at]);
            }
        }
    }
}
