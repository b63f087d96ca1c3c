package bravo.mt.eval;

import bravo.mt.api.eval.Segment;
import java.util.List;
import java.util.function.Function;

/** Computes a metric's rows. The entries of an n-best list share their references, which are prepared only once. */
public final class MetricRows {
    private MetricRows() {}

    /** References, prepared for any number of hypotheses in one thread. */
    public interface References {
        double[] row(String hypothesis);
    }

    /** One row for each segment. References are prepared again when they differ from the previous segment's. */
    public static double[][] of(List<Segment> segments, Function<List<String>, References> prepare) {
        double[][] rows = new double[segments.size()][];
        List<String> previous = List.of();
        References prepared = null;
        int next = 0;
        for (Segment segment : segments) {
            if (prepared == null || !segment.references().equals(previous)) {
                previous = segment.references();
                prepared = prepare.apply(previous);
            }
            rows[next++] = prepared.row(segment.hypothesis());
        }
        return rows;
    }
}
