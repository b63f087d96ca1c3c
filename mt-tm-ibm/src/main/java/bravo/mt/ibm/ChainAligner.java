package bravo.mt.ibm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.HmmAligner;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IbmModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Trains aligners one after another, and keeps the last. If Model 3 or 4 follows a model from outside the IBM family,
 * such as an HMM, that one is kept too, as the <em>guide</em>: hill climbing starts from its best alignment.
 */
@Plugin(name = "chain", description = "Aligners in turn, each starting from what the one before has learned")
public record ChainAligner(
        @Setting("The aligners, first to last") List<Aligner> stages) implements Aligner {
    public ChainAligner {
        if (stages.isEmpty()) {
            throw new BadInputException("a chain needs a stage; list some, as in stages: [model1, hmm, model4]");
        }
        stages = stages.stream()
                .flatMap(stage -> stage instanceof ChainAligner chain ? chain.stages.stream() : Stream.of(stage))
                .toList();
    }

    public ChainAligner() {
        this(List.of(new HmmAligner(), new Model4Aligner(1, 50, 100, 10, 0.02)));
    }

    @Override
    public AlignmentModel train(Corpus corpus, Job job) {
        return continueFrom(stages.get(0).train(corpus, job), corpus, job);
    }

    @Override
    public AlignmentModel refine(AlignmentModel previous, Corpus corpus, Job job) {
        return continueFrom(stages.get(0).refine(previous, corpus, job), corpus, job);
    }

    @Override
    public AlignmentModel load(Path folder) throws IOException {
        AlignmentModel model = stages.get(stages.size() - 1).load(folder);
        Optional<Aligner> guide = guideOf(stages.size() - 1);
        return guide.isPresent() && model instanceof FertilityModel fertile
                ? fertile.guidedBy(guide.get().load(folder.resolve(FertilityModel.GUIDE)))
                : model;
    }

    private AlignmentModel continueFrom(AlignmentModel first, Corpus corpus, Job job) {
        AlignmentModel model = first;
        AlignmentModel guide = first;
        for (int stage = 1; stage < stages.size(); stage++) {
            model = stages.get(stage).refine(model, corpus, job);
            if (guideOf(stage).isPresent() && model instanceof FertilityModel fertile) {
                model = fertile.guidedBy(guide);
            } else if (!(model instanceof IbmModel)) {
                guide = model;
            }
        }
        return model;
    }

    /**
     * The earlier stage that is a stage's guide, if any. It depends on the settings alone, so that loading agrees with
     * training.
     */
    private Optional<Aligner> guideOf(int stage) {
        int guide = stage;
        while (guide >= 0 && climbs(stages.get(guide))) {
            guide--;
        }
        return guide < 0 || guide == stage || isIbm(stages.get(guide))
                ? Optional.empty()
                : Optional.of(stages.get(guide));
    }

    private static boolean climbs(Aligner stage) {
        return stage instanceof Model3Aligner || stage instanceof Model4Aligner;
    }

    private static boolean isIbm(Aligner stage) {
        return stage instanceof Model1Aligner
                || stage instanceof Model2Aligner
                || stage instanceof DiagonalAligner
                || stage instanceof IbmAligner;
    }
}
