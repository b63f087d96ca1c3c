package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.RemoteRunFolder;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.StepCache;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.testset.TestStep;
import bravo.mt.pipeline.train.TrainingSteps;
import bravo.mt.pipeline.train.cluster.ClusterBackend;
import bravo.mt.pipeline.train.local.LocalBackend;
import bravo.mt.report.RunResult;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelMemories;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.StoredGlossaries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Trains and tests the systems of an experiment. */
public final class ExperimentRunner {
    static final String STEPS = "steps";
    static final String MODEL = "model";

    private ExperimentRunner() {}

    /** Fills the run folder {@code out}, a path or an address, or for a sweep one folder in it for each system. */
    public static List<RunResult> of(ExperimentFile experiment, String out, Job job) throws IOException {
        RemoteRunFolder remote =
                ClusterConnection.isAddress(out) ? RemoteRunFolder.of(experiment.connection(), out) : null;
        ClusterContext context = ClusterContext.of(experiment.connection(), ClusterConnection.join(out, STEPS))
                .orElse(null);
        List<RunResult> runs = fill(experiment, remote == null ? Path.of(out) : remote.folder(), remote, context, job);
        if (remote != null) {
            // The folder of a sweep's system is filled, not replaced, since the user may keep files there.
            Set<Path> systems = runs.stream().map(RunResult::folder).collect(Collectors.toCollection(TreeSet::new));
            systems.add(remote.folder());
            for (Path folder : systems) {
                remote.upload(folder, entry -> entry.endsWith(STEPS) || systems.contains(entry));
            }
        }
        return runs;
    }

    private static List<RunResult> fill(
            ExperimentFile experiment,
            Path out,
            @Nullable RemoteRunFolder remote,
            @Nullable ClusterContext context,
            Job job)
            throws IOException {
        checkVerdicts(experiment, out, job);
        List<RunResult> runs = new ArrayList<>();
        List<Path> folders = folders(experiment.plans(), out);
        for (Path folder : folders) {
            new RunFiles(folder).requireReplaceable();
        }
        new RunFiles(out).requireReplaceableBySweep();
        try (StepCache steps = new StepCache(out.resolve(STEPS), remote == null ? Step.Archive.NONE : remote, job)) {
            for (SystemPlan plan : experiment.plans()) {
                Path folder = folders.get(runs.size());
                if (!plan.choices().isEmpty()) {
                    job.note("system " + (runs.size() + 1) + " of "
                            + experiment.plans().size() + ": " + folderName(plan.choices()));
                }
                if (remote != null) {
                    // The new model takes over the pairs that were added to the old.
                    remote.fetchIf(folder.resolve(MODEL).resolve("model.yaml"), folder.resolve(MODEL));
                }
                RunResult run = run(plan, folder, steps, context, job);
                List<String> jars = UserJars.keep(experiment.catalog(), plan, folder);
                RunFolder.write(run, plan.toYaml(jars, experiment.catalog()), job);
                runs.add(run);
            }
        }
        if (!runs.get(0).choices().isEmpty()) {
            List<Metric> metrics = experiment.plans().stream()
                    .flatMap(plan -> plan.task().metrics().stream())
                    .distinct()
                    .toList();
            RunFolder.writeSweep(runs, out, metrics, job);
        }
        return runs;
    }

    /** Before any training, warns of damage in the runs' store, and refuses a bad file that a metric names. */
    private static void checkVerdicts(ExperimentFile experiment, Path out, Job job) throws IOException {
        Verdicts stored = VerdictLocations.readForRun(out, false);
        VerdictLocations.warnings(stored).forEach(job::warn);
        for (SystemPlan plan : experiment.plans()) {
            VerdictMetric.withVerdicts(plan.task().metrics(), stored);
        }
    }

    static RunResult run(SystemPlan plan, Path folder, StepCache steps, @Nullable ClusterContext context, Job job)
            throws IOException {
        StoredGlossaries.check(plan.model(), job);
        ModelMemories.requireKeepable(folder.resolve(MODEL), plan.model());
        RawBitext given = plan.test().read(plan.model().languages(), job);
        TrainingSteps training = new TrainingSteps(
                plan,
                steps,
                context == null ? new LocalBackend(plan, steps) : new ClusterBackend(plan, steps, context));
        RawBitext heldOut = training.prepare(folder);
        RawBitext test = plan.test().heldOut() != 0 ? heldOut : given;
        ModelFolder modelFolder = new ModelFolder(folder.resolve(MODEL));
        ModelSettings settings = training.writeModel(modelFolder.path(), job);
        return new TestStep(plan, training, modelFolder, settings, steps, context).on(test, folder, job);
    }

    /** The folder of each system. */
    private static List<Path> folders(List<SystemPlan> plans, Path out) {
        List<Path> folders = new ArrayList<>();
        for (SystemPlan plan : plans) {
            String name = folderName(plan.choices());
            boolean taken = folders.contains(out.resolve(name));
            folders.add(out.resolve(taken ? name + "_" + (folders.size() + 1) : name));
        }
        return folders;
    }

    private static String folderName(Map<String, String> choices) {
        String name = choices.entrySet().stream()
                .map(choice -> (choice.getKey() + "-" + choice.getValue()).replaceAll("[^A-Za-z0-9.+]+", "-"))
                .collect(Collectors.joining("_"));
        return name.substring(0, Math.min(name.length(), 100));
    }
}
