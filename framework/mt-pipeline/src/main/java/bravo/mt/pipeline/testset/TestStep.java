package bravo.mt.pipeline.testset;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.ShardedTranslation;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.StepCache;
import bravo.mt.config.step.StepLog;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.train.TrainingSteps;
import bravo.mt.report.Evaluation;
import bravo.mt.report.RunResult;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.StoredGlossaries;
import bravo.mt.translator.model.StoredKnowledge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tests a trained system, and scores it.
 *
 * @param settings those of the stored model, with the tuned weights
 */
public record TestStep(
        SystemPlan plan,
        TrainingSteps training,
        ModelFolder stored,
        ModelSettings settings,
        StepCache steps,
        @Nullable ClusterContext context) {
    /** The results on a test set, which may be empty, for a run folder. */
    public RunResult on(RawBitext raw, Path folder, Job job) throws IOException {
        List<Step<?>> done = training.steps();
        if (raw.size() == 0) {
            return new RunResult(folder, plan.choices(), List.of(), Map.of(), List.of(), List.of(), logs(done));
        }
        // Pairs that were added to an earlier model in this folder are no part of the experiment.
        Model model = new Model(training.parts(), settings, StoredGlossaries.in(stored));
        RawBitext test = model.tokenizers().comparable(raw);
        Step<List<SentenceOutcome>> testing = steps.define(
                "test",
                List.of(List.copyOf(done), plan.model(), plan.test().inputs()),
                (into, work) -> TestTranslation.save(translate(model, test, work), into),
                TestTranslation::load);
        done.add(testing);
        List<SentenceOutcome> outcomes = testing.get();
        Verdicts verdicts = VerdictLocations.readForRun(folder, !plan.choices().isEmpty());
        List<Metric> metrics = Evaluation.informed(
                VerdictMetric.withVerdicts(plan.task().metrics(), verdicts),
                new StoredKnowledge(stored, settings).knowledge());
        List<SentenceStatistics> statistics = SentenceStatistics.of(
                metrics, List.of(outcomes.stream().map(SentenceOutcome::segment).toList()), job.threads());
        Map<String, Number> scores = Evaluation.scoreOutcomes(statistics, outcomes);
        scores.put("perplexity", model.perplexity(test.target()));
        List<TextTable> chart = List.of();
        if (model.exampleEngine().isPresent()) {
            Step<List<TextTable>> counting = steps.define(
                    "chart",
                    List.of(testing),
                    (into, work) -> ChartTables.save(
                            ChartTables.of(model, model.exampleEngine().orElseThrow(), test.source(), work), into),
                    ChartTables::load);
            done.add(counting);
            chart = counting.get();
        }
        return new RunResult(folder, plan.choices(), statistics, scores, outcomes, chart, logs(done));
    }

    private List<SentenceOutcome> translate(Model model, RawBitext test, Job job) throws IOException {
        if (context == null || test.size() < context.settings().testSentences()) {
            return TestTranslation.translate(model, test.source(), test.target(), job);
        }
        int lines = ShardedTranslation.shardLines(test.size(), context.cluster());
        return new ClusterTestTranslation(stored.path(), settings, training.trainedMemory(), test, lines)
                .translate(context, job);
    }

    private static List<StepLog> logs(List<Step<?>> steps) throws IOException {
        List<StepLog> logs = new ArrayList<>();
        for (Step<?> step : steps) {
            logs.add(step.log());
        }
        return logs;
    }
}
