package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.Distortion;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.em.EmTrainingPairs;
import bravo.mt.ibm.model.FertilityModel;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The translation model of Brown et al. 1990, trained by EM from a uniform start through Models 1, 2 and 3. */
@Plugin(name = "ibm", description = "IBM Models 1, 2 and 3: translation, fertility and distortion (Brown et al. 1990)")
public record IbmAligner(
        @Setting(value = "Rounds of Model 1, which ignores word order", min = 0)
        int model1Rounds,

        @Setting(value = "Rounds of Model 2, which adds positions", min = 0)
        int model2Rounds,

        @Setting(value = "Rounds of Model 3, which adds fertilities", min = 0)
        int model3Rounds,

        @Setting(IbmHelp.DISTORTION) Distortion distortion,

        @Setting(value = IbmHelp.MAX_LENGTH, min = 1, max = 100)
        int maxLength,

        @Setting(value = IbmHelp.MAX_FERTILITY, min = 1, max = 50)
        int maxFertility,

        @Setting(value = IbmHelp.NULL_RATE, min = 1e-3, max = 0.5) @Nullable
        Double nullRate)
        implements EmAligner<FertilityModel> {
    public IbmAligner() {
        this(5, 5, 5, new AbsoluteDistortion(), 25, 25, null);
    }

    @Override
    public FertilityModel load(Path folder) throws IOException {
        return FertilityModel.loadModel3(folder);
    }

    @Override
    public FertilityModel train(EmTrainingPairs pairs, Job job) {
        return refine(null, pairs, job);
    }

    @Override
    public FertilityModel refine(@Nullable AlignmentModel previous, EmTrainingPairs pairs, Job job) {
        EmTrainingPairs usable = pairs.usable(maxLength, maxFertility, job);
        AlignmentModel model1 = new Model1Aligner(model1Rounds, maxLength).refine(previous, usable, job);
        AlignmentModel model2 = new Model2Aligner(model2Rounds, maxLength).refine(model1, usable, job);
        return new Model3Aligner(model3Rounds, distortion, maxLength, maxFertility, nullRate)
                .refine(model2, usable, job);
    }
}
