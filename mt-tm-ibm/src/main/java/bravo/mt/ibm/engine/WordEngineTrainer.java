package bravo.mt.ibm.engine;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model3.Model3Parameters;
import java.io.IOException;
import java.nio.file.Path;

/** The translator of Brown et al. 1990. Its folder holds all that it needs, whichever aligner it was built from. */
@Plugin(name = "word", description = "Word-for-word translation by the model of Brown et al. 1990")
public record WordEngineTrainer(
        @Setting(value = "The most output words tried for one input word", min = 1, max = WordShortlists.LONGEST)
        int candidates,

        @Setting(value = "How many words of fertility 0 are tried", min = 0, max = WordShortlists.LONGEST)
        int infertileWords,

        @Setting(value = "The most options tried that join one input word with others", min = 0)
        int groups,

        @Setting(value = "The most input words that one output word may account for", min = 1, max = 6)
        int maxFertility,

        @Setting(value = "The widest stretch of input over which those words may lie", min = 1, max = 25)
        int span)
        implements EngineTrainer {
    private static final String PARAMETERS = "model3.bin";
    private static final String SHORTLISTS = "shortlists.bin";

    public WordEngineTrainer() {
        this(40, 80, 30, 4, 8);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        Model3Parameters model = alignment.unwrap() instanceof FertilityModel ours
                ? ours.parameters()
                : Model3FromLinks.estimate(corpus, alignment, job);
        model.write(folder.resolve(PARAMETERS));
        WordShortlists.of(model, corpus.target()).write(folder.resolve(SHORTLISTS));
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        return new WordEngine(
                Model3Parameters.read(folder.resolve(PARAMETERS)),
                WordShortlists.read(folder.resolve(SHORTLISTS)),
                this);
    }
}
