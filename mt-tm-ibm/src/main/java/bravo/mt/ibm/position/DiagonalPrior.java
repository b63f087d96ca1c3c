package bravo.mt.ibm.position;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.ibm.table.Distributions;
import java.io.IOException;
import java.util.Arrays;

/**
 * Dyer, Chahuneau and Smith 2013: a producer's chance is in proportion to exp(-tension * distance from the diagonal).
 *
 * @param nullRate the fixed chance of the null word
 * @param limit the greatest length of a sentence
 */
public record DiagonalPrior(double tension, double nullRate, int limit) implements AlignmentPrior {
    /** On a small corpus the tension would grow until only the diagonal is left. */
    public static final double MAX_TENSION = 14;

    private static final int NEWTON_STEPS = 3;

    /** The cell of the links' total distance. Each other cell counts the linked words of a pair of lengths. */
    private static final int DISTANCE = 0;

    public static AlignmentPrior read(StoredInput in) throws IOException {
        return new DiagonalPrior(in.readDouble(), in.readDouble(), in.readInt());
    }

    @Override
    public void weigh(double[] weights, int sourceLength, int targetLength) {
        double[] chances = chances(tension, sourceLength, targetLength);
        for (int position = 0, link = 0; position < sourceLength; position++) {
            weights[link++] *= nullRate;
            for (int target = 0; target < targetLength; target++) {
                weights[link++] *= (1 - nullRate) * chances[position * targetLength + target];
            }
        }
    }

    @Override
    public int cells() {
        return limit * limit + 1;
    }

    @Override
    public void count(double[] posteriors, int sourceLength, int targetLength, Counter counter) {
        double linked = 0;
        double distance = 0;
        for (int position = 0, link = 0; position < sourceLength; position++) {
            linked += 1 - posteriors[link++];
            for (int target = 0; target < targetLength; target++) {
                distance += posteriors[link++] * distance(position, sourceLength, target, targetLength);
            }
        }
        counter.add(DISTANCE, distance);
        counter.add(1 + (sourceLength - 1) * limit + targetLength - 1, linked);
    }

    /** Finds the tension at which the links' expected distance is the counted one. */
    @Override
    public AlignmentPrior normalize(double[] counts) {
        double next = tension;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            next = Math.max(0, Math.min(MAX_TENSION, next + newtonStep(next, counts)));
        }
        return new DiagonalPrior(next, nullRate, limit);
    }

    @Override
    public void write(StoredOutput out) throws IOException {
        out.writeDouble(tension);
        out.writeDouble(nullRate);
        out.writeInt(limit);
    }

    /** The likelihood's slope is the expected less the counted distance, and its curvature is the variance. */
    private double newtonStep(double from, double[] counts) {
        double slope = -counts[DISTANCE];
        double variance = 0;
        for (int cell = 1; cell < counts.length; cell++) {
            if (counts[cell] == 0) {
                continue;
            }
            int sourceLength = (cell - 1) / limit + 1;
            int targetLength = (cell - 1) % limit + 1;
            double[] chances = chances(from, sourceLength, targetLength);
            for (int position = 0; position < sourceLength; position++) {
                double mean = 0;
                double square = 0;
                for (int target = 0; target < targetLength; target++) {
                    double distance = distance(position, sourceLength, target, targetLength);
                    mean += chances[position * targetLength + target] * distance;
                    square += chances[position * targetLength + target] * distance * distance;
                }
                slope += counts[cell] / sourceLength * mean;
                variance += counts[cell] / sourceLength * (square - mean * mean);
            }
        }
        return variance > 0 ? slope / variance : 0;
    }

    /** Pr(target position | source position), row by row. An exponential of a difference is a quotient of two. */
    private static double[] chances(double tension, int sourceLength, int targetLength) {
        double[] targets = new double[targetLength];
        Arrays.setAll(targets, target -> StrictMath.exp(tension * place(target, targetLength)));
        double[] chances = new double[sourceLength * targetLength];
        for (int position = 0; position < sourceLength; position++) {
            double source = StrictMath.exp(tension * place(position, sourceLength));
            int row = position * targetLength;
            for (int target = 0; target < targetLength; target++) {
                chances[row + target] = source < targets[target] ? source / targets[target] : targets[target] / source;
            }
            Distributions.normalize(chances, row, row + targetLength, 0);
        }
        return chances;
    }

    private static double distance(int position, int sourceLength, int target, int targetLength) {
        return Math.abs(place(position, sourceLength) - place(target, targetLength));
    }

    private static double place(int position, int length) {
        return (position + 0.5) / length;
    }
}
