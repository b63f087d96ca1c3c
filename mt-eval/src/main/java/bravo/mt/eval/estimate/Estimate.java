package bravo.mt.eval.estimate;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the categories of Brown et al. (1990), figure 8, without a human judge. It works from the text alone, and
 * better once {@link #informedBy} has given it the languages and a model.
 */
@Plugin(name = "estimate", description = "An estimate of quality from 0 to 100, and of the categories, with no judge")
public record Estimate(
        @Setting("A store of verdicts, or a TSV of them; a judged sentence's category is not estimated") @Nullable
        InputFile verdicts)
        implements Metric, VerdictMetric {
    public Estimate() {
        this(null);
    }

    @Override
    public double[][] statistics(List<Segment> segments) throws IOException {
        return withVerdicts(Verdicts.none()).statistics(segments);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return InformedEstimate.scoresOf(sum);
    }

    @Override
    public Metric informedBy(Knowledge knowledge) throws IOException {
        return withVerdicts(Verdicts.none()).informedBy(knowledge);
    }

    @Override
    public Metric withVerdicts(Verdicts byDefault) throws IOException {
        return new JudgedEstimate(verdicts == null ? byDefault : Verdicts.read(verdicts));
    }
}
