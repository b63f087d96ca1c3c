package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.ibm.em.EmTrainingPairs;
import bravo.mt.ibm.em.IbmTraining;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.position.DiagonalPrior;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The reparameterized Model 2 of fast_align (Dyer, Chahuneau and Smith 2013), in which one learned tension replaces the
 * table of alignment probabilities.
 */
@Plugin(name = "diagonal", description = "Model 2 with a learned pull towards the diagonal (Dyer et al. 2013)")
public record DiagonalAligner(
        @Setting(value = IbmHelp.ROUNDS, min = 0) int rounds,

        @Setting(value = "The pull at the start of training", min = 0, max = DiagonalPrior.MAX_TENSION)
        double tension,

        @Setting(value = "The chance that a word comes from the null word", min = 1e-3, max = 0.5)
        double nullRate,

        @Setting(value = "The Dirichlet prior that keeps translations sparse; 0 for none", min = 0, max = 1)
        double prior,

        @Setting(value = IbmHelp.MAX_LENGTH, min = 1, max = 1000)
        int maxLength)
        implements EmAligner<IndependentModel> {
    public DiagonalAligner() {
        this(5, 4, 0.08, 0.01, 250);
    }

    @Override
    public IndependentModel load(Path folder) throws IOException {
        return IndependentModel.load(folder, DiagonalPrior.class, DiagonalPrior::read);
    }

    @Override
    public IndependentModel train(EmTrainingPairs pairs, Job job) {
        return refine(null, pairs, job);
    }

    @Override
    public IndependentModel refine(@Nullable AlignmentModel previous, EmTrainingPairs pairs, Job job) {
        return new IbmTraining("Diagonal model", rounds, pairs.usable(maxLength, job), job)
                .trainIndependentModel(previous, new DiagonalPrior(tension, nullRate, maxLength), prior, maxLength);
    }
}
