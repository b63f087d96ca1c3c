package bravo.mt.ibm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.Distortion;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.em.Model1;
import bravo.mt.ibm.em.Model2;
import bravo.mt.ibm.em.Model3Estimator;
import bravo.mt.ibm.em.Model3Step;
import bravo.mt.ibm.em.Rounds;
import bravo.mt.ibm.em.Transfer;
import bravo.mt.ibm.model3.Model3;
import bravo.mt.ibm.model3.Model3Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The translation model of Brown et al. 1990, trained by EM from a uniform start through Models 1, 2 and 3. */
@Plugin(name = "ibm", description = "IBM Models 1, 2 and 3: translation, fertility and distortion (Brown et al. 1990)")
public record IbmAligner(
        @Setting(value = "rounds of Model 1, which ignores word order", min = 0)
        int model1Rounds,

        @Setting(value = "rounds of Model 2, which adds positions", min = 0)
        int model2Rounds,

        @Setting(value = "rounds of Model 3, which adds fertilities", min = 0)
        int model3Rounds,

        @Setting("where the words that a word produces are placed")
        Distortion distortion,

        @Setting(value = "pairs with more words on either side are skipped", min = 1, max = 100)
        int maxLength,

        @Setting(value = "the most source words that one target word produces", min = 1, max = 50)
        int maxFertility,

        @Setting(
                value = "fixes the chance that a word brings one from the null word; else learned",
                min = 1e-3,
                max = 0.5)
        @Nullable
        Double nullRate)
        implements Aligner {
    public IbmAligner() {
        this(5, 5, 5, new AbsoluteDistortion(), 25, 25, null);
    }

    @Override
    public Model3 train(Corpus corpus, Job job) {
        Corpus usable = usablePairs(corpus, job);
        Rounds rounds = new Rounds(usable, job);
        Model1 model1 = rounds.train("Model 1", model1Rounds, Model1.uniform(usable, job.threads()));
        Model2 model2 = rounds.train("Model 2", model2Rounds, Model2.from(model1, maxLength));
        Model3Estimator estimator = new Model3Estimator(usable, distortion, maxLength, maxFertility, nullRate);
        Model3Parameters first = rounds.once("Model 2 to Model 3", new Transfer(model2, estimator));
        Model3Step last = rounds.train("Model 3", model3Rounds, new Model3Step(first, estimator));
        return new Model3(last.parameters());
    }

    @Override
    public Model3 load(Path folder) throws IOException {
        return Model3.load(folder);
    }

    private Corpus usablePairs(Corpus corpus, Job job) {
        IntPredicate empty =
                pair -> corpus.source().length(pair) == 0 || corpus.target().length(pair) == 0;
        Corpus usable = corpus.filter(pair -> Model3Parameters.admits(
                corpus.source().length(pair), corpus.target().length(pair), maxLength, maxFertility));
        int skipped = corpus.size() - usable.size();
        long empties = IntStream.range(0, corpus.size()).filter(empty).count();
        String reasons = String.format(
                Locale.ROOT,
                "%,d of %,d pairs: %,d with an empty side, %,d too long for max-length %d and max-fertility %d",
                skipped,
                corpus.size(),
                empties,
                skipped - empties,
                maxLength,
                maxFertility);
        if (usable.size() == 0) {
            throw new BadInputException("the aligner has nothing to train on after skipping " + reasons
                    + "; give it a sentence a line, or raise aligner.max-length");
        }
        if (skipped > 0) {
            job.note("the aligner skips " + reasons);
        }
        return usable;
    }
}
