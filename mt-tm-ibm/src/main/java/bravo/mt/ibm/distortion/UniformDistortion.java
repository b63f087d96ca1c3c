package bravo.mt.ibm.distortion;

import bravo.mt.api.Plugin;
import bravo.mt.api.align.Distortion;
import java.util.stream.IntStream;

/** Pr(position) = 1 / the source's length: the baseline that knows nothing of word order. */
@Plugin(name = "uniform", description = "Every place in the sentence is equally likely")
public record UniformDistortion() implements Distortion {
    @Override
    public boolean chained() {
        return false;
    }

    @Override
    public int cells(int limit) {
        return limit;
    }

    @Override
    public int cell(int position, int anchor, boolean first, int length, int limit) {
        return length - 1;
    }

    @Override
    public double[] normalize(double[] counts, int limit) {
        return IntStream.rangeClosed(1, limit)
                .mapToDouble(length -> 1.0 / length)
                .toArray();
    }
}
