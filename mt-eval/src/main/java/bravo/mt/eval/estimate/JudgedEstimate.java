package bravo.mt.eval.estimate;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@link Estimate} with its verdicts read, before it is told of languages and models. */
record JudgedEstimate(Verdicts verdicts) implements Metric {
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
                new QualityEstimator(EstimateParameters.shipped(), language, model),
                verdicts,
                "lang:" + language + "|model:" + (model == null ? "no" : "yes"));
    }
}
