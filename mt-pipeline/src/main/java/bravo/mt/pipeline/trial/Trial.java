package bravo.mt.pipeline.trial;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.pipeline.cluster.ShardedTranslation;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.compare.Statistics;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.model.StoredGlossaries;
import bravo.mt.pipeline.model.StoredKnowledge;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.report.Evaluation;
import bravo.mt.pipeline.report.Outcome;
import bravo.mt.pipeline.report.Run;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.StepLog;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.pipeline.table.Table;
import bravo.mt.pipeline.train.Training;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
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
public record Trial(
        Plan plan,
        Training training,
        ModelFolder stored,
        ModelSettings settings,
        Steps steps,
        @Nullable Workplace workplace) {
    /** The results on a test set, which may be empty, for a run folder. */
    public Run on(Bitext raw, Path folder, Job job) throws IOException {
        List<Step<?>> done = training.steps();
        if (raw.size() == 0) {
            return new Run(folder, plan.choices(), List.of(), Map.of(), List.of(), List.of(), logs(done));
        }
        // Pairs that were added to an earlier model in this folder are no part of the experiment.
        Model model = new Model(training.parts(), settings, StoredGlossaries.in(stored));
        Bitext test = model.tokenizers().comparable(raw);
        Step<List<Outcome>> testing = steps.define(
                "test",
                List.of(List.copyOf(done), plan.model(), plan.test().inputs()),
                (into, work) -> Testing.save(translate(model, test, work), into),
                Testing::load);
        done.add(testing);
        List<Outcome> outcomes = testing.get();
        Verdicts verdicts = Stores.readForRun(folder, !plan.choices().isEmpty());
        List<Metric> metrics = Evaluation.informed(
                VerdictMetric.withVerdicts(plan.task().metrics(), verdicts),
                new StoredKnowledge(stored, settings).knowledge());
        List<Statistics> statistics = Statistics.of(
                metrics, List.of(outcomes.stream().map(Outcome::segment).toList()), job.threads());
        Map<String, Number> scores = Evaluation.scoreOutcomes(statistics, outcomes);
        scores.put("perplexity", model.perplexity(test.target()));
        List<Table> chart = List.of();
        if (model.examples().isPresent()) {
            Step<List<Table>> counting = steps.define(
                    "chart",
                    List.of(testing),
                    (into, work) -> ChartTables.save(
                            ChartTables.of(model, model.examples().orElseThrow(), test.source(), work), into),
                    ChartTables::load);
            done.add(counting);
            chart = counting.get();
        }
        return new Run(folder, plan.choices(), statistics, scores, outcomes, chart, logs(done));
    }

    private List<Outcome> translate(Model model, Bitext test, Job job) throws IOException {
        if (workplace == null || test.size() < workplace.settings().testSentences()) {
            return Testing.translate(model, test.source(), test.target(), job);
        }
        int lines = ShardedTranslation.shardLines(test.size(), workplace.cluster());
        return new ClusterTesting(stored.path(), settings, training.trainedMemory(), test, lines)
                .translate(workplace, job);
    }

    private static List<StepLog> logs(List<Step<?>> steps) throws IOException {
        List<StepLog> logs = new ArrayList<>();
        for (Step<?> step : steps) {
            logs.add(step.log());
        }
        return logs;
    }
}
