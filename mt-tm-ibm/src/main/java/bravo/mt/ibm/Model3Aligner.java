package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.Distortion;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.em.FertilityEstimator;
import bravo.mt.ibm.em.Pairs;
import bravo.mt.ibm.em.Training;
import bravo.mt.ibm.model.FertilityModel;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Model 3 of Brown et al. 1993. With no model before it, it starts from Model 2. */
@Plugin(name = "model3", description = "IBM Model 3: translation, fertility and distortion")
public record Model3Aligner(
        @Setting(value = "Rounds of training", min = 0) int rounds,

        @Setting("Where the words that a word produces are placed")
        Distortion distortion,

        @Setting(value = "Pairs with more words on either side are skipped", min = 1, max = 150)
        int maxLength,

        @Setting(value = "The most source words that one target word produces", min = 1, max = 50)
        int maxFertility,

        @Setting(
                value = "Fixes the chance that a word brings one from the null word; else learned",
                min = 1e-3,
                max = 0.5)
        @Nullable
        Double nullRate)
        implements PairsAligner<FertilityModel> {
    public Model3Aligner() {
        this(3, new AbsoluteDistortion(), 100, 10, null);
    }

    @Override
    public FertilityModel load(Path folder) throws IOException {
        return FertilityModel.loadModel3(folder);
    }

    @Override
    public FertilityModel train(Pairs pairs, Job job) {
        Pairs usable = pairs.usable(maxLength, maxFertility, job);
        return refine(new Model2Aligner(new Model2Aligner().rounds(), maxLength).train(usable, job), usable, job);
    }

    @Override
    public FertilityModel refine(AlignmentModel previous, Pairs pairs, Job job) {
        Pairs usable = pairs.usable(maxLength, maxFertility, job);
        return new Training("Model 3", rounds, usable, job)
                .fertile(
                        previous,
                        new FertilityEstimator(usable.atHand(), distortion, null, maxLength, maxFertility, nullRate));
    }
}
