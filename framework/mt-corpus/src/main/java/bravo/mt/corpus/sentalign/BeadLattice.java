package bravo.mt.corpus.sentalign;

import static bravo.mt.corpus.sentalign.BeadModel.MAX_SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Aligns the sentences within a band. Forward-backward gives each bead its posterior probability, and then the path is
 * chosen that has the most correct beads in expectation. A <em>gap</em> is a run of sentences without a translation.
 * Arrays indexed by side have the source at 0 and the target at 1, which for a gap is its number of target sentences.
 */
final class BeadLattice {
    /**
     * The log probability that a sentence without a translation is followed by another, so that long gaps are cheap.
     */
    static final double GAP_CONTINUES = Math.log(0.5);

    /** A bead raises the expected F1 only if its posterior is above about this. */
    private static final double MIN_POSTERIOR = 0.3;

    private static final double NEGLIGIBLE = -15;
    private static final double LOG_ZERO = Double.NEGATIVE_INFINITY;

    private final SearchBand band;
    private final BeadModel model;
    /** Log sums over the paths from the start to each cell, and from each cell to the end. */
    private final double[] forward;

    private final double[] backward;
    /** The parts of {@link #forward} that end in a gap, for the source and for the target. */
    private final double[][] forwardInGap;
    /** The probability that a sentence has no translation, wherever the other side stands. */
    private final double[][] unpaired;

    private BeadLattice(SearchBand band, BeadModel model) {
        this.band = band;
        this.model = model;
        forward = logZeros();
        backward = logZeros();
        forwardInGap = new double[][] {logZeros(), logZeros()};
        unpaired = new double[][] {
            new double[band.end().source() - band.start().source()],
            new double[band.end().target() - band.start().target()]
        };
    }

    /** The beads from the band's start to its end. */
    static List<Bead> search(SearchBand band, BeadModel model) {
        BeadLattice lattice = new BeadLattice(band, model);
        lattice.sumForward();
        lattice.sumBackward();
        return lattice.choose();
    }

    private interface BeadVisitor {
        void visit(int row, int sources, int column, int targets, int from, int to);
    }

    private void sumForward() {
        forward[0] = 0;
        BeadVisitor step = (row, sources, column, targets, from, to) -> {
            double sum = forward[from] + model.score(row, sources, column, targets);
            if (sources == 0 || targets == 0) {
                sum = add(sum, forwardInGap[targets][from] + GAP_CONTINUES);
                forwardInGap[targets][to] = sum;
            }
            forward[to] = add(forward[to], sum);
        };
        for (int row = band.start().source(); row <= band.end().source(); row++) {
            for (int column = band.low(row); column <= band.high(row); column++) {
                stepsFrom(row, column, step);
            }
        }
    }

    private void sumBackward() {
        backward[band.size() - 1] = 0;
        // Log sums over the paths from each cell that begin by continuing a gap.
        double[][] continuingGap = {logZeros(), logZeros()};
        sweepBack((row, sources, column, targets, from, to) -> {
            double rest = backward[to];
            if (sources == 0 || targets == 0) {
                rest = add(rest, continuingGap[targets][to]);
                continuingGap[targets][from] = rest + GAP_CONTINUES;
                unpaired[targets][unpairedIndex(row, column, targets)] +=
                        Math.exp(forwardInGap[targets][to] + rest - total());
            }
            backward[from] = add(backward[from], rest + model.score(row, sources, column, targets));
        });
    }

    private List<Bead> choose() {
        double[] gains = logZeros();
        gains[band.size() - 1] = 0;
        byte[][] shapes = new byte[2][band.size()];
        sweepBack((row, sources, column, targets, from, to) -> {
            double gain = gains[to] + posterior(row, sources, column, targets) - MIN_POSTERIOR;
            if (gain > gains[from]) {
                gains[from] = gain;
                shapes[0][from] = (byte) sources;
                shapes[1][from] = (byte) targets;
            }
        });
        List<Bead> beads = new ArrayList<>();
        int row = band.start().source();
        int column = band.start().target();
        for (int cell = 0; cell < band.size() - 1; cell = band.cell(row, column)) {
            int sources = shapes[0][cell];
            int targets = shapes[1][cell];
            double confidence = Math.min(1, posterior(row, sources, column, targets));
            beads.add(new Bead(row, row + sources, column, column + targets, confidence));
            row += sources;
            column += targets;
        }
        return beads;
    }

    private double posterior(int row, int sources, int column, int targets) {
        if (sources == 0 || targets == 0) {
            return unpaired[targets][unpairedIndex(row, column, targets)];
        }
        double around = forward[band.cell(row, column)] + backward[band.cell(row + sources, column + targets)];
        return Math.exp(around + model.score(row, sources, column, targets) - total());
    }

    /** Skips the pairs that lead to a cell which next to no path goes through. */
    private void sweepBack(BeadVisitor step) {
        BeadVisitor pruned = (row, sources, column, targets, from, to) -> {
            if (sources == 0 || targets == 0 || forward[to] + backward[to] - total() > NEGLIGIBLE) {
                step.visit(row, sources, column, targets, from, to);
            }
        };
        for (int row = band.end().source(); row >= band.start().source(); row--) {
            for (int column = band.high(row); column >= band.low(row); column--) {
                stepsFrom(row, column, pruned);
            }
        }
    }

    private void stepsFrom(int row, int column, BeadVisitor step) {
        int from = band.cell(row, column);
        for (int sources = 0; sources <= MAX_SIDE; sources++) {
            int most = sources == 0 ? 1 : MAX_SIDE + 1 - sources;
            for (int targets = sources == 1 ? 0 : 1; targets <= most; targets++) {
                int to = band.cell(row + sources, column + targets);
                if (to >= 0) {
                    step.visit(row, sources, column, targets, from, to);
                }
            }
        }
    }

    private int unpairedIndex(int row, int column, int targets) {
        return targets == 0
                ? row - band.start().source()
                : column - band.start().target();
    }

    private double total() {
        return forward[band.size() - 1];
    }

    private double[] logZeros() {
        double[] cells = new double[band.size()];
        Arrays.fill(cells, LOG_ZERO);
        return cells;
    }

    private static double add(double one, double other) {
        double larger = Math.max(one, other);
        double difference = Math.min(one, other) - larger;
        return difference > NEGLIGIBLE ? larger + Math.log(1 + Math.exp(difference)) : larger;
    }
}
