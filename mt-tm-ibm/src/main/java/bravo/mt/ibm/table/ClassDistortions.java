package bravo.mt.ibm.table;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.support.WordClasses;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Model 4's distortions. A producer's first word jumps by Pr(jump | the previous producer's class, the word's own
 * class), and each later word by Pr(jump | its own class). Every context has a row of {@code 2 * limit} jumps.
 */
public final class ClassDistortions implements PlacementTable {
    private static final StoredFormat FORMAT = new StoredFormat("model4", 1);

    /** The strength, as a pseudo-count, of each context's back-off to the distribution without classes. */
    private static final double PRIOR = 50;

    private final WordClasses sourceClasses;
    private final WordClasses targetClasses;
    private final int limit;
    private final double[] logProbabilities;

    private ClassDistortions(WordClasses sourceClasses, WordClasses targetClasses, int limit, double[] logarithms) {
        this.sourceClasses = sourceClasses;
        this.targetClasses = targetClasses;
        this.limit = limit;
        logProbabilities = logarithms;
    }

    /** A table that only says where placements are counted. */
    public static ClassDistortions layout(WordClasses sourceClasses, WordClasses targetClasses, int limit) {
        int rows = (targetClasses.size() + 2) * sourceClasses.size();
        return new ClassDistortions(sourceClasses, targetClasses, limit, new double[rows * 2 * limit]);
    }

    /** The same counts whatever the classes, in the cells of a chained table with the same limit. */
    public double[] pooled(double[] counts, DistortionTable layout) {
        double[] pooled = new double[layout.cells()];
        for (int cell = 0; cell < counts.length; cell++) {
            if (counts[cell] > 0) {
                pooled[classless(cell, layout)] += counts[cell];
            }
        }
        return pooled;
    }

    /** Estimates the table, backing off to what the {@linkplain #pooled pooled} counts have given. */
    public ClassDistortions normalize(double[] counts, DistortionTable average) {
        double[] logarithms = new double[counts.length];
        for (int row = 0; row < counts.length; row += 2 * limit) {
            double total = Distributions.sum(counts, row, row + 2 * limit) + PRIOR;
            for (int cell = row; cell < row + 2 * limit; cell++) {
                boolean possible = isFirst(cell) || (jump(cell) > 0 && jump(cell) < limit);
                double prior = possible ? PRIOR * average.probability(classless(cell, average)) : 0;
                logarithms[cell] = StrictMath.log((counts[cell] + prior) / total);
            }
        }
        return new ClassDistortions(sourceClasses, targetClasses, limit, logarithms);
    }

    @Override
    public boolean chained() {
        return true;
    }

    @Override
    public int cells() {
        return logProbabilities.length;
    }

    /** The rows of later words come first, then those at the sentence's start, then those of each target class. */
    @Override
    public int cell(int position, int anchor, boolean first, int[] source, int previousWord) {
        int block = !first ? 0 : previousWord == NO_WORD ? 1 : 2 + targetClasses.of(previousWord);
        int row = block * sourceClasses.size() + sourceClasses.of(source[position - 1]);
        return row * 2 * limit + position - anchor + limit - 1;
    }

    @Override
    public double logProbability(int cell) {
        return logProbabilities[cell];
    }

    public void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            sourceClasses.write(out);
            targetClasses.write(out);
            out.writeInt(limit);
            out.writeDoubles(logProbabilities);
        });
    }

    public static ClassDistortions read(Path file) throws IOException {
        return FORMAT.read(
                file,
                in -> new ClassDistortions(WordClasses.read(in), WordClasses.read(in), in.readInt(), in.readDoubles()));
    }

    private boolean isFirst(int cell) {
        return cell >= sourceClasses.size() * 2 * limit;
    }

    private int jump(int cell) {
        return cell % (2 * limit) - limit + 1;
    }

    /** The cell of one placement that makes the same jump, in the longest sentence. */
    private int classless(int cell, DistortionTable table) {
        int anchor = !isFirst(cell) ? 1 : jump(cell) > 0 ? 0 : limit;
        return table.cell(anchor + jump(cell), anchor, isFirst(cell), limit);
    }
}
