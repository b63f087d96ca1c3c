package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.ibm.em.EmTrainingPairs;
import bravo.mt.ibm.em.IbmTraining;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.position.Model2Prior;
import java.io.IOException;
import java.nio.file.Path;

/** Model 2 of Brown et al. 1993. With no model before it, it starts from Model 1. */
@Plugin(name = "model2", description = "IBM Model 2: translation, and a table of positions")
public record Model2Aligner(
        @Setting(value = IbmHelp.ROUNDS, min = 0) int rounds,

        @Setting(value = IbmHelp.MAX_LENGTH, min = 1, max = 200)
        int maxLength)
        implements EmAligner<IndependentModel> {
    public Model2Aligner() {
        this(5, 100);
    }

    @Override
    public IndependentModel load(Path folder) throws IOException {
        return IndependentModel.load(folder, Model2Prior.class, Model2Prior::read);
    }

    @Override
    public IndependentModel train(EmTrainingPairs pairs, Job job) {
        EmTrainingPairs usable = pairs.usable(maxLength, job);
        return refine(new Model1Aligner().train(usable, job), usable, job);
    }

    @Override
    public IndependentModel refine(AlignmentModel previous, EmTrainingPairs pairs, Job job) {
        return new IbmTraining("Model 2", rounds, pairs.usable(maxLength, job), job)
                .trainIndependentModel(previous, Model2Prior.uniform(maxLength), 0, maxLength);
    }
}
