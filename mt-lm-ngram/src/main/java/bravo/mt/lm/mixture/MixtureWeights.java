package bravo.mt.lm.mixture;

import bravo.mt.api.BadInputException;
import bravo.mt.api.store.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;

/** The weight of model m is proportional to exp(bias[m] + the sum over features c of slope[m][c] feature[c]). */
final class MixtureWeights {
    private static final StoredFormat FORMAT = new StoredFormat("mixture-weights", 1);

    /** For each model, its slopes and then its bias. */
    private final double[][] rows;

    /** Equal weights. With no features, weights are the same after every history. */
    MixtureWeights(int models, int features) {
        this(new double[models][features + 1]);
    }

    private MixtureWeights(double[][] rows) {
        this.rows = rows;
    }

    static MixtureWeights read(Path file, int models) throws IOException {
        return FORMAT.read(file, in -> {
            double[][] rows = new double[in.readInt()][];
            if (rows.length != models) {
                throw new BadInputException(file + " weighs " + rows.length + " parts, but the settings list " + models
                        + "; restore the settings, or train the model again");
            }
            for (int model = 0; model < rows.length; model++) {
                rows[model] = in.readDoubles();
            }
            return new MixtureWeights(rows);
        });
    }

    void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeInt(rows.length);
            for (double[] row : rows) {
                out.writeDoubles(row);
            }
        });
    }

    int features() {
        return rows[0].length - 1;
    }

    /** Writes the models' weights, which sum to 1. */
    void compute(double[] features, double[] weights) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int model = 0; model < rows.length; model++) {
            double logWeight = rows[model][features.length];
            for (int feature = 0; feature < features.length; feature++) {
                logWeight += rows[model][feature] * features[feature];
            }
            weights[model] = logWeight;
            highest = Math.max(highest, logWeight);
        }
        double sum = 0;
        for (int model = 0; model < rows.length; model++) {
            weights[model] = StrictMath.exp(weights[model] - highest);
            sum += weights[model];
        }
        for (int model = 0; model < rows.length; model++) {
            weights[model] /= sum;
        }
    }

    double slope(int model, int feature) {
        return rows[model][feature];
    }

    void raiseBias(int model, double amount) {
        rows[model][features()] += amount;
    }

    /** Changes a slope, and leaves the weight as it is where the feature has the value {@code pivot}. */
    void raiseSlope(int model, int feature, double amount, double pivot) {
        rows[model][feature] += amount;
        raiseBias(model, -amount * pivot);
    }
}
