package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.cluster.Mirror;
import bravo.mt.pipeline.cluster.ShardedTranslation;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.model.Memories;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.model.StoredGlossaries;
import bravo.mt.pipeline.model.StoredKnowledge;
import bravo.mt.pipeline.report.Evaluation;
import bravo.mt.pipeline.report.Outcome;
import bravo.mt.pipeline.report.Run;
import bravo.mt.pipeline.report.RunFolder;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.StepLog;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.pipeline.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Trains and tests the systems of an experiment. */
public final class Runs {
    static final String STEPS = "steps";
    static final String MODEL = "model";

    private Runs() {}

    /** Fills the run folder {@code out}, a path or an address, or for a sweep one folder in it for each system. */
    public static List<Run> of(ExperimentFile experiment, String out, Job job) throws IOException {
        Mirror mirror = Connection.isAddress(out) ? Mirror.of(experiment.connection(), out) : null;
        Workplace workplace = Workplace.of(experiment.connection(), Connection.join(out, STEPS))
                .orElse(null);
        List<Run> runs = fill(experiment, mirror == null ? Path.of(out) : mirror.folder(), mirror, workplace, job);
        if (mirror != null) {
            // The folder of a sweep's system is filled, not replaced, since the user may keep files there.
            Set<Path> systems = runs.stream().map(Run::folder).collect(Collectors.toCollection(TreeSet::new));
            systems.add(mirror.folder());
            for (Path folder : systems) {
                mirror.upload(folder, entry -> entry.endsWith(STEPS) || systems.contains(entry));
            }
        }
        return runs;
    }

    private static List<Run> fill(
            ExperimentFile experiment, Path out, @Nullable Mirror mirror, @Nullable Workplace workplace, Job job)
            throws IOException {
        List<Run> runs = new ArrayList<>();
        Set<Path> taken = new HashSet<>();
        try (Steps steps = new Steps(out.resolve(STEPS), mirror == null ? Step.Archive.NONE : mirror, job)) {
            for (Recipe recipe : experiment.recipes()) {
                Path folder = out;
                if (!recipe.choices().isEmpty()) {
                    String name = folderName(recipe.choices());
                    folder = out.resolve(taken.add(out.resolve(name)) ? name : name + "_" + (runs.size() + 1));
                    job.note("system " + (runs.size() + 1) + " of "
                            + experiment.recipes().size() + ": " + name);
                }
                if (mirror != null) {
                    // The new model takes over the pairs that were added to the old.
                    mirror.fetchIf(folder.resolve(MODEL).resolve("model.yaml"), folder.resolve(MODEL));
                }
                Run run = run(recipe, folder, steps, workplace, job);
                RunFolder.write(run, recipe.toYaml(), job);
                runs.add(run);
            }
        }
        if (!runs.get(0).choices().isEmpty()) {
            List<Metric> metrics = experiment.recipes().stream()
                    .flatMap(recipe -> recipe.task().metrics().stream())
                    .distinct()
                    .toList();
            RunFolder.writeSweep(runs, out, metrics, job);
        }
        return runs;
    }

    static Run run(Recipe recipe, Path folder, Steps steps, @Nullable Workplace workplace, Job job) throws IOException {
        StoredGlossaries.check(recipe.model(), job);
        Memories.requireKeepable(folder.resolve(MODEL), recipe.model());
        Bitext given = recipe.test().read(recipe.model().languages(), job);
        Training training = new Training(
                recipe,
                steps,
                workplace == null ? new LocalSite(recipe, steps) : new ClusterSite(recipe, steps, workplace));
        Bitext heldOut = training.prepare(folder);
        Bitext test = recipe.test().heldOut() != 0 ? heldOut : given;
        ModelFolder modelFolder = new ModelFolder(folder.resolve(MODEL));
        ModelSettings settings = training.writeModel(modelFolder.path(), job);
        List<Step<?>> done = training.steps();
        if (test.size() == 0) {
            return new Run(folder, recipe.choices(), List.of(), Map.of(), List.of(), List.of(), logs(done));
        }
        // Pairs that were added to an earlier model in this folder are no part of the experiment.
        Model model = new Model(modelFolder, settings, training.trainedMemory());
        List<String> references = test.target().stream()
                .map(model.tokenizers().target()::comparable)
                .toList();
        Step<List<Outcome>> testing = steps.define(
                "test",
                List.of(List.copyOf(done), recipe.model(), recipe.test().inputs()),
                (into, work) -> Testing.save(
                        workplace == null || test.size() < workplace.settings().testLines()
                                ? Testing.translate(model, test.source(), references, work)
                                : new ClusterTesting(
                                                modelFolder.path(),
                                                settings,
                                                training.trainedMemory(),
                                                new Bitext(test.source(), references),
                                                ShardedTranslation.shardLines(test.size(), workplace.cluster()))
                                        .translate(workplace, work),
                        into),
                Testing::load);
        done.add(testing);
        List<Metric> metrics =
                Evaluation.informed(recipe.task().metrics(), new StoredKnowledge(modelFolder, settings).knowledge());
        Map<String, Number> scores = Evaluation.scoreOutcomes(metrics, testing.get(), job.threads());
        scores.put("perplexity", model.perplexity(references));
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
        return new Run(folder, recipe.choices(), metrics, scores, testing.get(), chart, logs(done));
    }

    private static List<StepLog> logs(List<Step<?>> steps) throws IOException {
        List<StepLog> logs = new ArrayList<>();
        for (Step<?> step : steps) {
            logs.add(step.log());
        }
        return logs;
    }

    private static String folderName(Map<String, String> choices) {
        String name = choices.entrySet().stream()
                .map(choice -> (choice.getKey() + "-" + choice.getValue()).replaceAll("[^A-Za-z0-9.+]+", "-"))
                .collect(Collectors.joining("_"));
        return name.substring(0, Math.min(name.length(), 100));
    }
}
