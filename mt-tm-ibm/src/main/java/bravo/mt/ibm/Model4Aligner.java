package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.distortion.RelativeDistortion;
import bravo.mt.ibm.em.EmTrainingPairs;
import bravo.mt.ibm.em.FertilityEstimator;
import bravo.mt.ibm.em.IbmTraining;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.table.ClassDistortions;
import bravo.mt.support.WordClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Model 4 of Brown et al. 1993. With no model before it, it starts from Model 3; it does better after an HMM. */
@Plugin(name = "model4", description = "IBM Model 4: Model 3 with relative distortion that depends on word classes")
public record Model4Aligner(
        @Setting(value = IbmHelp.ROUNDS, min = 0) int rounds,

        @Setting(value = "How many word classes are learned for each language", min = 1, max = 200)
        int classes,

        @Setting(value = IbmHelp.MAX_LENGTH, min = 1, max = 150)
        int maxLength,

        @Setting(value = IbmHelp.MAX_FERTILITY, min = 1, max = 50)
        int maxFertility,

        @Setting(value = IbmHelp.NULL_RATE, min = 1e-3, max = 0.5) @Nullable
        Double nullRate)
        implements Aligner {
    public Model4Aligner() {
        this(3, 50, 100, 10, null);
    }

    @Override
    public FertilityModel train(Corpus corpus, Job job) {
        Corpus usable =
                EmTrainingPairs.of(corpus).usable(maxLength, maxFertility, job).localCorpus();
        Aligner model3 = new Model3Aligner(
                new Model3Aligner().rounds(), new AbsoluteDistortion(), maxLength, maxFertility, nullRate);
        return refine(model3.train(usable, job), usable, job);
    }

    @Override
    public FertilityModel refine(AlignmentModel previous, Corpus corpus, Job job) {
        Corpus usable =
                EmTrainingPairs.of(corpus).usable(maxLength, maxFertility, job).localCorpus();
        List<Text> sides = List.of(usable.source(), usable.target());
        List<WordClasses> learned = Parallel.map(2, job.threads(), side -> WordClasses.learn(sides.get(side), classes));
        ClassDistortions layout = ClassDistortions.layout(learned.get(0), learned.get(1), maxLength);
        FertilityEstimator estimator =
                new FertilityEstimator(usable, new RelativeDistortion(), layout, maxLength, maxFertility, nullRate);
        return new IbmTraining("Model 4", rounds, EmTrainingPairs.of(usable), job)
                .trainFertilityModel(previous, estimator);
    }

    @Override
    public FertilityModel load(Path folder) throws IOException {
        return FertilityModel.loadModel4(folder);
    }
}
