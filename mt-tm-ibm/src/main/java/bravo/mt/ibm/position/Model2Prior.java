package bravo.mt.ibm.position;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.ibm.table.Distributions;
import java.io.IOException;

/**
 * Model 2's table: Pr(target position | diagonal position, target length), where a source position's diagonal position
 * is its own scaled to the target's length. Sharing distributions in this way keeps the table cubic in the length.
 */
public final class Model2Prior implements AlignmentPrior {
    /** The least probability that is answered, so that new text finds no link impossible. */
    private static final double FLOOR = 1e-12;

    private final int limit;
    /** Indexed by {@link #row} plus the producer. */
    private final double[] probabilities;

    private Model2Prior(int limit, double[] probabilities) {
        this.limit = limit;
        this.probabilities = probabilities;
    }

    /** The table that equals Model 1, for sentences of at most {@code limit} words. */
    public static AlignmentPrior uniform(int limit) {
        double[] counts = new double[limit * limit * (limit + 1)];
        return new Model2Prior(limit, counts).normalize(counts);
    }

    public static AlignmentPrior read(StoredInput in) throws IOException {
        return new Model2Prior(in.readInt(), in.readDoubles());
    }

    @Override
    public void weigh(double[] weights, int sourceLength, int targetLength) {
        for (int position = 0, link = 0; position < sourceLength; position++) {
            int row = row(position, sourceLength, targetLength);
            for (int producer = 0; producer <= targetLength; producer++) {
                weights[link++] *= probabilities[row + producer] + FLOOR;
            }
        }
    }

    @Override
    public int cells() {
        return probabilities.length;
    }

    @Override
    public void count(double[] posteriors, int sourceLength, int targetLength, Counter counter) {
        for (int position = 0, link = 0; position < sourceLength; position++) {
            int row = row(position, sourceLength, targetLength);
            for (int producer = 0; producer <= targetLength; producer++) {
                counter.add(row + producer, posteriors[link++]);
            }
        }
    }

    @Override
    public AlignmentPrior normalize(double[] counts) {
        for (int length = 1; length <= limit; length++) {
            for (int facing = 0; facing < length; facing++) {
                int row = row(facing, length, length);
                Distributions.normalize(counts, row, row + length + 1, 0);
            }
        }
        return new Model2Prior(limit, counts);
    }

    @Override
    public void write(StoredOutput out) throws IOException {
        out.writeInt(limit);
        out.writeDoubles(probabilities);
    }

    private int row(int position, int sourceLength, int targetLength) {
        int facing = (2 * position + 1) * targetLength / (2 * sourceLength);
        return ((targetLength - 1) * limit + facing) * (limit + 1);
    }
}
