package bravo.mt.eval.categories;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the sentences that judges put in each category of Brown et al. (1990), figure 8. */
@Plugin(name = "categories", description = "Counts of exact, alternate, different, wrong and ungrammatical sentences")
public record Categories(
        @Setting("A store of verdicts, or a TSV of them; by default the store beside the run") @Nullable
        InputFile verdicts)
        implements Metric, VerdictMetric {
    public Categories() {
        this(null);
    }

    @Override
    public double[][] statistics(List<Segment> segments) throws IOException {
        return withVerdicts(Verdicts.none()).statistics(segments);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return new CategoryCounts(Verdicts.none()).scores(sum);
    }

    @Override
    public Metric withVerdicts(Verdicts byDefault) throws IOException {
        return new CategoryCounts(verdicts == null ? byDefault : Verdicts.read(verdicts));
    }
}
