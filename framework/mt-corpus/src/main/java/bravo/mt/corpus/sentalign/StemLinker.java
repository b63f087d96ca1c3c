package bravo.mt.corpus.sentalign;

import bravo.mt.api.text.Vocabulary;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Aligns the stems within beads by EM: IBM Model 1 with a prior that favours the diagonal, in both directions, trained
 * to agree.
 */
final class StemLinker {
    private static final int ROUNDS = 4;
    private static final double DIAGONAL_TENSION = 3;
    private static final double SAME_SPELLING = 2;
    private static final double SMOOTHING = 2;
    private static final double UNLINKED = 0.01;
    private static final double WEAKEST_LINK = 0.03;
    /** Training uses an evenly spaced sample of the beads, with about this many pairs of stems in all. */
    private static final long MAX_CELLS = 6_000_000;

    private final List<Grid> grids = new ArrayList<>();
    private final Vocabulary stemPairs = new Vocabulary();
    private final int stemCount;

    /** A bead's stems. For each source stem and each target stem in turn: the pair's id, nearness and posterior. */
    private record Grid(Bead bead, int[] source, int[] target, int[] pairs, float[] nearness, float[] links) {}

    StemLinker(DocumentStems stems, List<Bead> beads) {
        stemCount = stems.size();
        long cells = beads.stream()
                .mapToLong(bead -> (long) join(stems.source(), bead.sourceFrom(), bead.sourceTo()).length
                        * join(stems.target(), bead.targetFrom(), bead.targetTo()).length)
                .sum();
        for (int i = 0; i < beads.size(); i += (int) (1 + cells / MAX_CELLS)) {
            grids.add(grid(stems, beads.get(i)));
        }
        for (int round = 0; round < ROUNDS; round++) {
            train();
        }
    }

    /** Each bead's links, from the source to the target or the other way. */
    List<StemLinks> links(boolean reversed) {
        return grids.stream().map(grid -> links(grid, reversed)).toList();
    }

    private static StemLinks links(Grid grid, boolean reversed) {
        int[] cells = IntStream.range(0, grid.links.length)
                .filter(cell -> grid.links[cell] > WEAKEST_LINK)
                .toArray();
        int[] source = new int[cells.length];
        int[] target = new int[cells.length];
        float[] weights = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            source[i] = grid.source[cells[i] / grid.target.length];
            target[i] = grid.target[cells[i] % grid.target.length];
            weights[i] = grid.links[cells[i]];
        }
        return reversed
                ? new StemLinks(grid.bead.targetFrom(), grid.bead.targetTo(), grid.target, target, source, weights)
                : new StemLinks(grid.bead.sourceFrom(), grid.bead.sourceTo(), grid.source, source, target, weights);
    }

    private Grid grid(DocumentStems stems, Bead bead) {
        int[] source = join(stems.source(), bead.sourceFrom(), bead.sourceTo());
        int[] target = join(stems.target(), bead.targetFrom(), bead.targetTo());
        int[] pairs = new int[source.length * target.length];
        float[] nearness = new float[pairs.length];
        float[] links = new float[pairs.length];
        ByteBuffer key = ByteBuffer.allocate(Long.BYTES);
        for (int cell = 0; cell < pairs.length; cell++) {
            int i = cell / target.length;
            int j = cell % target.length;
            pairs[cell] =
                    stemPairs.add(key.putInt(0, source[i]).putInt(4, target[j]).array(), 0, Long.BYTES);
            double distance = Math.abs((i + 0.5) / source.length - (j + 0.5) / target.length);
            nearness[cell] = (float) Math.exp(-DIAGONAL_TENSION * distance);
            links[cell] = 2 * nearness[cell] / Math.max(source.length, target.length);
        }
        return new Grid(bead, source, target, pairs, nearness, links);
    }

    private void train() {
        float[] counts = new float[stemPairs.size()];
        int[] inSource = new int[stemCount];
        int[] inTarget = new int[stemCount];
        for (Grid grid : grids) {
            Arrays.stream(grid.source).forEach(stem -> inSource[stem]++);
            Arrays.stream(grid.target).forEach(stem -> inTarget[stem]++);
            for (int cell = 0; cell < grid.pairs.length; cell++) {
                counts[grid.pairs[cell]] += grid.links[cell];
            }
        }
        grids.forEach(grid -> relink(grid, counts, inSource, inTarget));
    }

    /** Sets each link to the geometric mean of its posteriors in the two directions. */
    private static void relink(Grid grid, float[] counts, int[] inSource, int[] inTarget) {
        double[] rows = new double[grid.source.length];
        double[] columns = new double[grid.target.length];
        for (int i = 0, cell = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++, cell++) {
                double count = counts[grid.pairs[cell]] + (grid.source[i] == grid.target[j] ? SAME_SPELLING : 0);
                grid.links[cell] = (float) (count * grid.nearness[cell]);
                rows[i] += grid.links[cell] / (inTarget[grid.target[j]] + SMOOTHING);
                columns[j] += grid.links[cell] / (inSource[grid.source[i]] + SMOOTHING);
            }
        }
        Arrays.setAll(rows, i -> Math.sqrt((rows[i] + UNLINKED) * (inSource[grid.source[i]] + SMOOTHING)));
        Arrays.setAll(columns, j -> Math.sqrt((columns[j] + UNLINKED) * (inTarget[grid.target[j]] + SMOOTHING)));
        for (int i = 0, cell = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++, cell++) {
                grid.links[cell] /= (float) (rows[i] * columns[j]);
            }
        }
    }

    private static int[] join(int[][] sentences, int from, int to) {
        return Arrays.stream(sentences, from, to).flatMapToInt(Arrays::stream).toArray();
    }
}
