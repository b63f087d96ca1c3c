package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.model.Memories;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.report.Run;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.pipeline.train.Preparation;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Trains a model with no run folder around it. Until it is whole, the work stands in a folder beside it. */
public final class StandaloneModel {
    private static final String WORK = ".training";

    private StandaloneModel() {}

    /** Trains and tests an experiment's one system, and only then puts it in the place of any model at a path. */
    public static Run train(ExperimentFile experiment, String name, Job job) throws IOException {
        if (Connection.isAddress(name)) {
            throw new BadInputException(
                    name + " is an address; give a path, or use 'bravo run', whose --out may be one");
        }
        Path out = Path.of(name);
        Plan plan = experiment.plans().get(0);
        if (!plan.choices().isEmpty()) {
            throw new BadInputException("a sweep makes several models; put it in an experiment for 'bravo run'");
        }
        Path place = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
        Memories.requireKeepable(place, plan.model());
        Path work = place.resolveSibling(place.getFileName() + WORK);
        Path kept = work.resolve(Runs.STEPS);
        if (Files.exists(work) && !Steps.standIn(kept)) {
            throw new BadInputException(work + " is in the way of the work folder; move it, or choose another --out");
        }
        Workplace workplace =
                Workplace.of(experiment.connection(), kept.toString()).orElse(null);
        try (Steps steps = new Steps(kept, Step.Archive.NONE, job)) {
            Run run;
            try {
                run = Runs.run(plan, work, steps, workplace, job);
            } catch (BadInputException e) {
                if (steps.isEmpty()) {
                    AtomicFiles.delete(work);
                }
                throw e;
            }
            Memories.replaceModel(place, plan.model(), job, temporary -> {
                Files.move(work.resolve(Runs.MODEL), temporary, StandardCopyOption.REPLACE_EXISTING);
                if (Files.exists(work.resolve(Preparation.DROPPED))) {
                    Files.move(work.resolve(Preparation.DROPPED), temporary.resolve(Preparation.DROPPED));
                }
            });
            // One move takes the work folder away, so that a kill leaves none of it half removed.
            AtomicFiles.withScratchFolder(place, bin -> Files.move(work, bin, StandardCopyOption.REPLACE_EXISTING));
            return run;
        }
    }
}
