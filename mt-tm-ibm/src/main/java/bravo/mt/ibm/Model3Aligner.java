package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.Distortion;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.em.EmTrainingPairs;
import bravo.mt.ibm.em.FertilityEstimator;
import bravo.mt.ibm.em.IbmTraining;
import bravo.mt.ibm.model.FertilityModel;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Model 3 of Brown et al. 1993. With no model before it, it starts from Model 2. */
@Plugin(name = "model3", description = "IBM Model 3: translation, fertility and distortion")
public record Model3Aligner(
        @Setting(value = IbmHelp.ROUNDS, min = 0) int rounds,

        @Setting(IbmHelp.DISTORTION) Distortion distortion,

        @Setting(value = IbmHelp.MAX_LENGTH, min = 1, max = 150)
        int maxLength,

        @Setting(value = IbmHelp.MAX_FERTILITY, min = 1, max = 50)
        int maxFertility,

        @Setting(value = IbmHelp.NULL_RATE, min = 1e-3, max = 0.5) @Nullable
        Double nullRate)
        implements EmAligner<FertilityModel> {
    public Model3Aligner() {
        this(3, new AbsoluteDistortion(), 100, 10, null);
    }

    @Override
    public FertilityModel load(Path folder) throws IOException {
        return FertilityModel.loadModel3(folder);
    }

    @Override
    public FertilityModel train(EmTrainingPairs pairs, Job job) {
        EmTrainingPairs usable = pairs.usable(maxLength, maxFertility, job);
        return refine(new Model2Aligner(new Model2Aligner().rounds(), maxLength).train(usable, job), usable, job);
    }

    @Override
    public FertilityModel refine(AlignmentModel previous, EmTrainingPairs pairs, Job job) {
        EmTrainingPairs usable = pairs.usable(maxLength, maxFertility, job);
        return new IbmTraining("Model 3", rounds, usable, job)
                .trainFertilityModel(
                        previous,
                        new FertilityEstimator(
                                usable.localCorpus(), distortion, null, maxLength, maxFertility, nullRate));
    }
}
