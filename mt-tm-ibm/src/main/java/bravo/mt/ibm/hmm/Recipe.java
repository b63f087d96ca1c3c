package bravo.mt.ibm.hmm;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** The settings and the course of training that the two plugins share. */
interface Recipe extends Aligner {
    int model1Rounds();

    int hmmRounds();

    int fertilityRounds();

    int stemLength();

    int maxLength();

    double threshold();

    /** Whether the two directions are trained to agree. */
    boolean agree();

    @Override
    default AlignmentModel train(Corpus corpus, Job job) {
        Training training = new Training(corpus, stemLength(), maxLength(), agree(), job);
        return finish(training, training.train(Stage.MODEL_1, model1Rounds(), training.start()));
    }

    @Override
    default AlignmentModel refine(AlignmentModel previous, Corpus corpus, Job job) {
        Training training = new Training(corpus, stemLength(), maxLength(), agree(), job);
        return finish(training, training.start(previous));
    }

    @Override
    default AlignmentModel load(Path folder) throws IOException {
        return HmmModel.load(folder);
    }

    private AlignmentModel finish(Training training, Parameters start) {
        Parameters hmm = training.train(Stage.HMM, hmmRounds(), start);
        Parameters last = training.train(Stage.FERTILITY, fertilityRounds(), hmm);
        return new HmmModel(last, fertilityRounds() > 0 ? Stage.FERTILITY : Stage.HMM, maxLength(), threshold());
    }
}
