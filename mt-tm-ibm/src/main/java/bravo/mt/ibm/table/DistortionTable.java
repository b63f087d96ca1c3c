package bravo.mt.ibm.table;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.Distortion;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * What a {@link Distortion} has estimated, spelled out for every placement, so that it is stored, read and used without
 * the plugin. Positions, anchors and {@code first} mean what they mean there.
 */
public final class DistortionTable implements PlacementTable {
    /** The least probability that is answered, so that no order of the words is impossible. */
    private static final double FLOOR = 1e-12;

    private final boolean chained;
    private final int limit;
    private final double[] probabilities;
    private final double[] logProbabilities;

    private DistortionTable(boolean chained, int limit, double[] probabilities) {
        this.chained = chained;
        this.limit = limit;
        this.probabilities = probabilities;
        logProbabilities = Arrays.stream(probabilities).map(StrictMath::log).toArray();
    }

    /** The table that training starts from. */
    public static DistortionTable initial(Distortion distortion, int limit) {
        return normalize(distortion, limit, new double[cells(limit)]);
    }

    /** Has the plugin estimate the table from counts that are indexed by {@link #cell}. */
    public static DistortionTable normalize(Distortion distortion, int limit, double[] counts) {
        double[] pooled = new double[distortion.cells(limit)];
        forEachPlacement(distortion, limit, (cell, pluginCell) -> pooled[pluginCell] += counts[cell]);
        double[] estimates = distortion.normalize(pooled, limit);
        double[] probabilities = new double[counts.length];
        forEachPlacement(distortion, limit, (cell, pluginCell) -> {
            double estimate = pluginCell < estimates.length ? estimates[pluginCell] : Double.NaN;
            if (!(estimate >= 0 && estimate <= 1)) {
                throw fault(distortion, "gives cell " + pluginCell + " the probability " + estimate, "normalize");
            }
            probabilities[cell] = Math.max(estimate, FLOOR);
        });
        return new DistortionTable(distortion.chained(), limit, probabilities);
    }

    @Override
    public boolean chained() {
        return chained;
    }

    /** The greatest position, anchor and length. */
    public int limit() {
        return limit;
    }

    @Override
    public int cells() {
        return probabilities.length;
    }

    @Override
    public int cell(int position, int anchor, boolean first, int[] source, int previousWord) {
        return cell(position, anchor, first, source.length);
    }

    /** Where a placement is counted. */
    public int cell(int position, int anchor, boolean first, int length) {
        return cell(position, anchor, first, length, limit);
    }

    /**
     * The probability that a word is placed at a position, counted from 1, of a source sentence of some length.
     *
     * @param first always true unless the table is {@linkplain #chained() chained}
     */
    public double probability(int position, int anchor, boolean first, int length) {
        return probabilities[cell(position, anchor, first, length)];
    }

    /** The probability in a cell. */
    double probability(int cell) {
        return probabilities[cell];
    }

    @Override
    public double logProbability(int cell) {
        return logProbabilities[cell];
    }

    public void write(StoredOutput out) throws IOException {
        out.writeInt(chained ? 1 : 0);
        out.writeInt(limit);
        out.writeDoubles(probabilities);
    }

    public static DistortionTable read(StoredInput in) throws IOException {
        return new DistortionTable(in.readInt() == 1, in.readInt(), in.readDoubles());
    }

    private static int cells(int limit) {
        return (limit + 1) * (limit + 1) * limit;
    }

    /** Each length has a block of rows, one for each anchor. Later words have a second such block. */
    private static int cell(int position, int anchor, boolean first, int length, int limit) {
        return (length * (length - 1) + (first ? 0 : length)) * (limit + 1) + anchor * length + position - 1;
    }

    private interface Placement {
        void visit(int cell, int pluginCell);
    }

    /** Visits the placements that can occur, and so asks the plugin about no others. */
    private static void forEachPlacement(Distortion distortion, int limit, Placement placement) {
        boolean chained = distortion.chained();
        int cells = distortion.cells(limit);
        for (int length = 1; length <= limit; length++) {
            for (int anchor = chained ? 0 : 1; anchor <= (chained ? length : limit); anchor++) {
                for (int position = 1; position <= length; position++) {
                    int kinds = chained && anchor > 0 && position > anchor ? 2 : 1;
                    for (int kind = 0; kind < kinds; kind++) {
                        int pluginCell = distortion.cell(position, anchor, kind == 0, length, limit);
                        if (pluginCell < 0 || pluginCell >= cells) {
                            throw fault(distortion, "uses cell " + pluginCell + " of " + cells, "cell");
                        }
                        placement.visit(cell(position, anchor, kind == 0, length, limit), pluginCell);
                    }
                }
            }
        }
    }

    private static BadInputException fault(Distortion distortion, String fault, String method) {
        return new BadInputException("the distortion plugin "
                + distortion.getClass().getName() + " " + fault + "; mend its method " + method);
    }
}
