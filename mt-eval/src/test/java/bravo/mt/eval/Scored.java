package bravo.mt.eval;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Scores segments as a run does: the sum of their rows. */
public final class Scored {
    private Scored() {}

    public static Map<String, Number> by(Metric metric, List<Segment> segments) throws IOException {
        double[][] rows = metric.statistics(segments);
        double[] sum = new double[rows[0].length];
        Arrays.setAll(
                sum,
                column -> Arrays.stream(rows).mapToDouble(row -> row[column]).sum());
        return metric.scores(sum);
    }

    public static Map<String, Number> by(Metric metric, String hypothesis, String... references) throws IOException {
        return by(metric, List.of(new Segment("", hypothesis, List.of(references))));
    }
}
