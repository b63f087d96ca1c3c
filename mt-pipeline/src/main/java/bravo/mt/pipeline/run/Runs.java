package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.cluster.Mirror;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.pipeline.model.Memories;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.model.StoredGlossaries;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.report.Run;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.pipeline.train.Training;
import bravo.mt.pipeline.train.cluster.ClusterSite;
import bravo.mt.pipeline.train.local.LocalSite;
import bravo.mt.pipeline.trial.Trial;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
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
        checkVerdicts(experiment, out, job);
        List<Run> runs = new ArrayList<>();
        List<Path> folders = folders(experiment.plans(), out);
        for (Path folder : folders) {
            new RunFiles(folder).requireReplaceable();
        }
        new RunFiles(out).requireReplaceableBySweep();
        try (Steps steps = new Steps(out.resolve(STEPS), mirror == null ? Step.Archive.NONE : mirror, job)) {
            for (Plan plan : experiment.plans()) {
                Path folder = folders.get(runs.size());
                if (!plan.choices().isEmpty()) {
                    job.note("system " + (runs.size() + 1) + " of "
                            + experiment.plans().size() + ": " + folderName(plan.choices()));
                }
                if (mirror != null) {
                    // The new model takes over the pairs that were added to the old.
                    mirror.fetchIf(folder.resolve(MODEL).resolve("model.yaml"), folder.resolve(MODEL));
                }
                Run run = run(plan, folder, steps, workplace, job);
                RunFolder.write(run, plan.toYaml(UserJars.keep(experiment.catalog(), plan, folder)), job);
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
        Verdicts stored = Stores.readForRun(out, false);
        Stores.warnings(stored).forEach(job::warn);
        for (Plan plan : experiment.plans()) {
            VerdictMetric.withVerdicts(plan.task().metrics(), stored);
        }
    }

    static Run run(Plan plan, Path folder, Steps steps, @Nullable Workplace workplace, Job job) throws IOException {
        StoredGlossaries.check(plan.model(), job);
        Memories.requireKeepable(folder.resolve(MODEL), plan.model());
        Bitext given = plan.test().read(plan.model().languages(), job);
        Training training = new Training(
                plan, steps, workplace == null ? new LocalSite(plan, steps) : new ClusterSite(plan, steps, workplace));
        Bitext heldOut = training.prepare(folder);
        Bitext test = plan.test().heldOut() != 0 ? heldOut : given;
        ModelFolder modelFolder = new ModelFolder(folder.resolve(MODEL));
        ModelSettings settings = training.writeModel(modelFolder.path(), job);
        return new Trial(plan, training, modelFolder, settings, steps, workplace).on(test, folder, job);
    }

    /** The folder of each system. */
    private static List<Path> folders(List<Plan> plans, Path out) {
        List<Path> folders = new ArrayList<>();
        for (Plan plan : plans) {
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
