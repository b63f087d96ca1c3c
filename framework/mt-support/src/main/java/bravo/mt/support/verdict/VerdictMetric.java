package bravo.mt.support.verdict;

import bravo.mt.api.eval.Metric;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A metric that counts judges' verdicts. */
public interface VerdictMetric {
    /** The metric with its verdicts read: those of the file that its settings name, or else the given ones. */
    Metric withVerdicts(Verdicts byDefault) throws IOException;

    /** Some metrics, of which those that count verdicts have read theirs. */
    static List<Metric> withVerdicts(List<Metric> metrics, Verdicts byDefault) throws IOException {
        List<Metric> ready = new ArrayList<>();
        for (Metric metric : metrics) {
            ready.add(metric instanceof VerdictMetric counting ? counting.withVerdicts(byDefault) : metric);
        }
        return ready;
    }
}
