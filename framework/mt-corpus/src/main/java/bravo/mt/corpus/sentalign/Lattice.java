package bravo.mt.corpus.sentalign;

import static bravo.mt.corpus.sentalign.BeadModel.MAX_SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sums over all alignments in a band (forward-backward), then picks the one with the most right beads expected. */
final class Lattice {
    /** The odds that a sentence without a translation is followed by another, so that runs are cheap. */
    static final double GAP_GOES_ON = Math.log(0.5);

    /** A bead adds to the expected F1 only if it is about this likely. */
    private static final double WORTHWHILE = 0.3;

    private static final double NEGLIGIBLE = -15;
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private final Band band;
    private final BeadModel model;
    /** Log sums over the paths from the start to each cell, and from each cell to the end. */
    private final double[] forward;

    private final double[] backward;
    /** The parts of {@link #forward} that end in a gap, for the source and for the target. */
    private final double[][] forwardInGap;
    /** The probability that a sentence has no translation, wherever the other side stands. */
    private final double[][] alone;

    private Lattice(Band band, BeadModel model) {
        this.band = band;
        this.model = model;
        forward = impossible();
        backward = impossible();
        forwardInGap = new double[][] {impossible(), impossible()};
        alone = new double[][] {
            new double[band.end().source() - band.start().source()],
            new double[band.end().target() - band.start().target()]
        };
    }

    /** The beads from the band's start to its end. */
    static List<Bead> search(Band band, BeadModel model) {
        Lattice lattice = new Lattice(band, model);
        lattice.sumForward();
        lattice.sumBackward();
        return lattice.choose();
    }

    private interface Step {
        void take(int row, int sources, int column, int targets, int from, int to);
    }

    private void sumForward() {
        forward[0] = 0;
        Step step = (row, sources, column, targets, from, to) -> {
            double sum = forward[from] + model.score(row, sources, column, targets);
            if (sources == 0 || targets == 0) {
                sum = add(sum, forwardInGap[targets][from] + GAP_GOES_ON);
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
        // The further paths from a cell that are open only to a gap that has reached it.
        double[][] goingOn = {impossible(), impossible()};
        sweepBack((row, sources, column, targets, from, to) -> {
            double rest = backward[to];
            if (sources == 0 || targets == 0) {
                rest = add(rest, goingOn[targets][to]);
                goingOn[targets][from] = rest + GAP_GOES_ON;
                alone[targets][lone(row, column, targets)] += Math.exp(forwardInGap[targets][to] + rest - total());
            }
            backward[from] = add(backward[from], rest + model.score(row, sources, column, targets));
        });
    }

    private List<Bead> choose() {
        double[] gains = impossible();
        gains[band.size() - 1] = 0;
        byte[][] shapes = new byte[2][band.size()];
        sweepBack((row, sources, column, targets, from, to) -> {
            double gain = gains[to] + posterior(row, sources, column, targets) - WORTHWHILE;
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
            return alone[targets][lone(row, column, targets)];
        }
        double around = forward[band.cell(row, column)] + backward[band.cell(row + sources, column + targets)];
        return Math.exp(around + model.score(row, sources, column, targets) - total());
    }

    /** Skips the pairs that lead to a cell which next to no path goes through. */
    private void sweepBack(Step step) {
        Step pruned = (row, sources, column, targets, from, to) -> {
            if (sources == 0 || targets == 0 || forward[to] + backward[to] - total() > NEGLIGIBLE) {
                step.take(row, sources, column, targets, from, to);
            }
        };
        for (int row = band.end().source(); row >= band.start().source(); row--) {
            for (int column = band.high(row); column >= band.low(row); column--) {
                stepsFrom(row, column, pruned);
            }
        }
    }

    private void stepsFrom(int row, int column, Step step) {
        int from = band.cell(row, column);
        for (int sources = 0; sources <= MAX_SIDE; sources++) {
            int most = sources == 0 ? 1 : MAX_SIDE + 1 - sources;
            for (int targets = sources == 1 ? 0 : 1; targets <= most; targets++) {
                int to = band.cell(row + sources, column + targets);
                if (to >= 0) {
                    step.take(row, sources, column, targets, from, to);
                }
            }
        }
    }

    private int lone(int row, int column, int targets) {
        return targets == 0
                ? row - band.start().source()
                : column - band.start().target();
    }

    private double total() {
        return forward[band.size() - 1];
    }

    private double[] impossible() {
        double[] cells = new double[band.size()];
        Arrays.fill(cells, NEVER);
        return cells;
    }

    private static double add(double one, double other) {
        double larger = Math.max(one, other);
        double difference = Math.min(one, other) - larger;
        return difference > NEGLIGIBLE ? larger + Math.log(1 + Math.exp(difference)) : larger;
    }
}
