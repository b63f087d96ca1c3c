package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.ibm.em.EmTrainingPairs;
import bravo.mt.ibm.em.IbmTraining;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.position.UniformPrior;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Model 1 of Brown et al. 1993. */
@Plugin(name = "model1", description = "IBM Model 1: translation alone, blind to word order")
public record Model1Aligner(
        @Setting(value = IbmHelp.ROUNDS, min = 0) int rounds,

        @Setting(value = IbmHelp.MAX_LENGTH, min = 1, max = 1000)
        int maxLength)
        implements EmAligner<IndependentModel> {
    public Model1Aligner() {
        this(5, 250);
    }

    @Override
    public IndependentModel load(Path folder) throws IOException {
        return IndependentModel.load(folder, UniformPrior.class, in -> new UniformPrior());
    }

    @Override
    public IndependentModel train(EmTrainingPairs pairs, Job job) {
        return refine(null, pairs, job);
    }

    @Override
    public IndependentModel refine(@Nullable AlignmentModel previous, EmTrainingPairs pairs, Job job) {
        return new IbmTraining("Model 1", rounds, pairs.usable(maxLength, job), job)
                .trainIndependentModel(previous, new UniformPrior(), 0, maxLength);
    }
}
