package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.ibm.em.Pairs;
import bravo.mt.ibm.em.Training;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.position.UniformPositions;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Model 1 of Brown et al. 1993. */
@Plugin(name = "model1", description = "IBM Model 1: translation alone, blind to word order")
public record Model1Aligner(
        @Setting(value = "Rounds of training", min = 0) int rounds,

        @Setting(value = "Pairs with more words on either side are skipped", min = 1, max = 1000)
        int maxLength)
        implements PairsAligner<IndependentModel> {
    public Model1Aligner() {
        this(5, 250);
    }

    @Override
    public IndependentModel load(Path folder) throws IOException {
        return IndependentModel.load(folder, UniformPositions.class, in -> new UniformPositions());
    }

    @Override
    public IndependentModel train(Pairs pairs, Job job) {
        return refine(null, pairs, job);
    }

    @Override
    public IndependentModel refine(@Nullable AlignmentModel previous, Pairs pairs, Job job) {
        return new Training("Model 1", rounds, pairs.usable(maxLength, job), job)
                .independent(previous, new UniformPositions(), 0, maxLength);
    }
}
