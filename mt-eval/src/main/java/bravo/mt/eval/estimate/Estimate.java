package bravo.mt.eval.estimate;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Figure 8 of Brown et al. (1990) without a judge. It does what it can until it is told of languages and models. */
@Plugin(name = "estimate", description = "An estimate of quality from 0 to 100, and of the categories, with no judge")
public record Estimate(
        @Setting("A store of verdicts, or a TSV of them; a judged sentence's category is not estimated") @Nullable
        InputFile verdicts)
        implements Metric {
    public Estimate() {
        this(null);
    }

    @Override
    public double[][] statistics(List<Segment> segments) throws IOException {
        return informedBy(new Knowledge(LanguagePair.of(null, null), Optional.empty()))
                .statistics(segments);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return InformedEstimate.scoresOf(sum);
    }

    @Override
    public Metric informedBy(Knowledge knowledge) throws IOException {
        ModelEvidence model = knowledge.models().isPresent()
                ? new ModelEvidence(knowledge.models().get())
                : null;
        String language = knowledge.languages().target();
        return new InformedEstimate(
                new Estimator(Fit.shipped(), language, model),
                verdicts == null ? new Verdicts(List.of()) : Verdicts.read(verdicts),
                "lang:" + language + "|model:" + (model == null ? "no" : "yes"));
    }
}
