package example;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.Distortion;
import java.util.Arrays;

/** Pr(a word lands d places from the place just after its anchor) is proportional to r^|d|, and training finds r. */
@Plugin(name = "geometric", description = "Each place that a word jumps costs the same factor")
public record GeometricDistortion(
        @Setting(value = "Jumps of one place that are counted before any is seen", min = 0.001)
        double prior) implements Distortion {
    public GeometricDistortion() {
        this(1);
    }

    @Override
    public boolean chained() {
        return true;
    }

    /** Cell {@code limit + d} is for the jump d, which runs from {@code -limit} to {@code limit - 1}. */
    @Override
    public int cells(int limit) {
        return 2 * limit;
    }

    @Override
    public int cell(int position, int anchor, boolean first, int length, int limit) {
        return limit + position - anchor - 1;
    }

    @Override
    public double[] normalize(double[] counts, int limit) {
        double jumps = prior;
        double places = prior;
        for (int cell = 0; cell < counts.length; cell++) {
            jumps += counts[cell];
            places += counts[cell] * Math.abs(cell - limit);
        }
        // The most likely r of a two-sided geometric distribution, given the mean length of a jump.
        double mean = places / jumps;
        double r = mean / (1 + Math.hypot(1, mean));
        double[] table = new double[counts.length];
        Arrays.setAll(table, cell -> (1 - r) / (1 + r) * Math.pow(r, Math.abs(cell - limit)));
        return table;
    }
}
