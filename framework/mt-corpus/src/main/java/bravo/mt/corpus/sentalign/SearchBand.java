package bravo.mt.corpus.sentalign;

import java.util.Arrays;
import java.util.List;

/**
 * The part of the alignment lattice that a search visits: a range of columns in each row. Cell (row, column) is the
 * point after {@code row} source sentences and {@code column} target sentences.
 */
final class SearchBand {
    private final Anchor start;
    private final Anchor end;
    private final int[] low;
    private final int[] high;
    private final int[] offsets;

    private SearchBand(Anchor start, Anchor end, int[] low, int[] high) {
        this.start = start;
        this.end = end;
        this.low = low;
        this.high = high;
        offsets = new int[low.length + 1];
        for (int i = 0; i < low.length; i++) {
            offsets[i + 1] = offsets[i] + high[i] - low[i] + 1;
        }
    }

    /**
     * The cells within {@code radius} columns of any path that joins the anchors by one-to-one beads, and by unpaired
     * sentences on the longer side.
     */
    static SearchBand around(List<Anchor> anchors, int radius) {
        Anchor start = anchors.get(0);
        Anchor end = anchors.get(anchors.size() - 1);
        int[] low = new int[end.source() - start.source() + 1];
        int[] high = new int[low.length];
        Arrays.fill(low, end.target());
        for (int i = 1; i < anchors.size(); i++) {
            Anchor from = anchors.get(i - 1);
            Anchor to = anchors.get(i);
            for (int row = from.source(); row <= to.source(); row++) {
                int ahead = Math.min(from.target() + row - from.source(), to.target());
                int behind = Math.max(to.target() + row - to.source(), from.target());
                int at = row - start.source();
                low[at] = Math.min(low[at], Math.max(Math.min(ahead, behind) - radius, start.target()));
                high[at] = Math.min(Math.max(ahead, behind) + radius, end.target());
            }
        }
        return new SearchBand(start, end, low, high);
    }

    /** The same cells, with the target's sentences as rows. */
    SearchBand transposed() {
        int[] first = new int[end.target() - start.target() + 1];
        int[] last = new int[first.length];
        Arrays.fill(first, end.source());
        for (int row = start.source(); row <= end.source(); row++) {
            for (int at = low(row) - start.target(); at <= high(row) - start.target(); at++) {
                first[at] = Math.min(first[at], row);
                last[at] = row;
            }
        }
        return new SearchBand(
                new Anchor(start.target(), start.source()), new Anchor(end.target(), end.source()), first, last);
    }

    Anchor start() {
        return start;
    }

    Anchor end() {
        return end;
    }

    int size() {
        return offsets[low.length];
    }

    /** The first column of a row, or of the nearest row that there is. */
    int low(int row) {
        return low[nearest(row)];
    }

    /** The last column of a row, or of the nearest row that there is. */
    int high(int row) {
        return high[nearest(row)];
    }

    /** The number of a cell, or -1 outside the band. */
    int cell(int row, int column) {
        int at = row - start.source();
        return at >= low.length || column < low[at] || column > high[at] ? -1 : offsets[at] + column - low[at];
    }

    /** Whether a bead ends so near the edge that a better path may lie beyond. */
    boolean endsNearEdge(Bead bead) {
        int row = bead.sourceTo();
        return (low(row) > start.target() && bead.targetTo() <= low(row) + 1)
                || (high(row) < end.target() && bead.targetTo() >= high(row) - 1);
    }

    private int nearest(int row) {
        return Math.max(0, Math.min(row - start.source(), low.length - 1));
    }
}
