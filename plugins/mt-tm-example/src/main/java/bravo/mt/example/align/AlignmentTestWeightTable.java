package bravo.mt.example.align;

import bravo.mt.api.store.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The tests' weights by chunk length: row {@code r} serves from {@code lengths[r]} words up to the next row's. */
record AlignmentTestWeightTable(int[] lengths, double[][] rows) {
    private static final StoredFormat FORMAT = new StoredFormat("test-weights", 1);
    private static final String FILE = "test-weights.bin";

    static AlignmentTestWeightTable of(List<TestWeights> weights) {
        List<TestWeights> sorted = weights.stream()
                .sorted(Comparator.comparingInt(TestWeights::minLength))
                .toList();
        return new AlignmentTestWeightTable(
                sorted.stream().mapToInt(TestWeights::minLength).toArray(),
                sorted.stream().map(TestWeights::toArray).toArray(double[][]::new));
    }

    static AlignmentTestWeightTable read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            int[] lengths = in.readInts();
            double[][] rows = new double[lengths.length][];
            for (int row = 0; row < rows.length; row++) {
                rows[row] = in.readDoubles();
            }
            return new AlignmentTestWeightTable(lengths, rows);
        });
    }

    static double penalty(double[] weights, int[] tests) {
        double penalty = 0;
        for (int test = 0; test < tests.length; test++) {
            penalty += weights[test] * tests[test];
        }
        return penalty;
    }

    void write(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInts(lengths);
            for (double[] row : rows) {
                out.writeDoubles(row);
            }
        });
    }

    /** The live row for a chunk length, which the tuner changes in place. The first also serves shorter chunks. */
    double[] forLength(int length) {
        int row = lengths.length - 1;
        while (row > 0 && lengths[row] > length) {
            row--;
        }
        return rows[row];
    }
}
