package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.StepCache;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.report.RunResult;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.model.ModelMemories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Trains a model without a run folder, as {@code bravo train} does. The work is done in a folder beside the model's.
 */
public final class StandaloneModel {
    private static final String WORK = ".training";

    private StandaloneModel() {}

    /** Trains and tests an experiment's one system, and only then puts it in the place of any model at a path. */
    public static RunResult train(ExperimentFile experiment, String name, Job job) throws IOException {
        if (ClusterConnection.isAddress(name)) {
            throw new BadInputException(
                    name + " is an address; give a path, or use 'bravo run', whose --out may be one");
        }
        Path out = Path.of(name);
        SystemPlan plan = experiment.plans().get(0);
        if (!plan.choices().isEmpty()) {
            throw new BadInputException("a sweep makes several models; put it in an experiment for 'bravo run'");
        }
        Path place = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
        ModelMemories.requireKeepable(place, plan.model());
        Path work = place.resolveSibling(place.getFileName() + WORK);
        Path kept = work.resolve(ExperimentRunner.STEPS);
        if (Files.exists(work) && !StepCache.standIn(kept)) {
            throw new BadInputException(work + " is in the way of the work folder; move it, or choose another --out");
        }
        ClusterContext context =
                ClusterContext.of(experiment.connection(), kept.toString()).orElse(null);
        try (StepCache steps = new StepCache(kept, Step.Archive.NONE, job)) {
            RunResult run;
            try {
                run = ExperimentRunner.run(plan, work, steps, context, job);
            } catch (BadInputException e) {
                if (steps.isEmpty()) {
                    AtomicFiles.delete(work);
                }
                throw e;
            }
            ModelMemories.replaceModel(place, plan.model(), job, temporary -> {
                Files.move(work.resolve(ExperimentRunner.MODEL), temporary, StandardCopyOption.REPLACE_EXISTING);
                if (Files.exists(work.resolve(CorpusPreparation.DROPPED))) {
                    Files.move(work.resolve(CorpusPreparation.DROPPED), temporary.resolve(CorpusPreparation.DROPPED));
                }
            });
            // One move takes the work folder away, so that a kill leaves none of it half removed.
            AtomicFiles.withScratchFolder(place, bin -> Files.move(work, bin, StandardCopyOption.REPLACE_EXISTING));
            return run;
        }
    }
}
