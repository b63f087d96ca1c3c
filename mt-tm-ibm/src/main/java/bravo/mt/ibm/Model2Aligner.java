package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.ibm.em.Pairs;
import bravo.mt.ibm.em.Training;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.position.TabledPositions;
import java.io.IOException;
import java.nio.file.Path;

/** Model 2 of Brown et al. 1993. With no model before it, it starts from Model 1. */
@Plugin(name = "model2", description = "IBM Model 2: translation, and a table of positions")
public record Model2Aligner(
        @Setting(value = "Rounds of training", min = 0) int rounds,

        @Setting(value = "Pairs with more words on either side are skipped", min = 1, max = 200)
        int maxLength)
        implements PairsAligner<IndependentModel> {
    public Model2Aligner() {
        this(5, 100);
    }

    @Override
    public IndependentModel load(Path folder) throws IOException {
        return IndependentModel.load(folder, TabledPositions.class, TabledPositions::read);
    }

    @Override
    public IndependentModel train(Pairs pairs, Job job) {
        Pairs usable = pairs.usable(maxLength, job);
        return refine(new Model1Aligner().train(usable, job), usable, job);
    }

    @Override
    public IndependentModel refine(AlignmentModel previous, Pairs pairs, Job job) {
        return new Training("Model 2", rounds, pairs.usable(maxLength, job), job)
                .independent(previous, TabledPositions.uniform(maxLength), 0, maxLength);
    }
}
