package bravo.mt.example.engine;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.ChunkAlignerTrainer;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.example.align.DictionaryAlignerTrainer;
import bravo.mt.example.dictionary.GuessedLanguages;
import bravo.mt.example.dictionary.StoredDictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PanEBMT (R. Brown 1996). The examples are in the model's memory; only what aligns them is stored here. */
@Plugin(name = "example", description = "Translates chunks that stand in the memory, aligned as they are needed (1996)")
public record ExampleEngineTrainer(
        @Setting("A TSV of source and target words; without one, a dictionary is learned from the corpus") @Nullable
        InputFile dictionary,

        @Setting("How a chunk's translation is found in its pair")
        ChunkAlignerTrainer alignment,

        @Setting(value = "How many of a chunk's occurrences are aligned, newest first", min = 1)
        int occurrences,

        @Setting(value = "The greatest penalty of a good alignment, for each word of the chunk", min = 0)
        double maxPenalty,

        @Setting("Whether a word that no chunk covers may match other words with its stem")
        boolean stems,

        @Setting("Whether similar sentences are used, and repaired where they differ")
        boolean approximate)
        implements EngineTrainer {
    private static final String ALIGNMENT = "alignment";

    public ExampleEngineTrainer() {
        this(null, new DictionaryAlignerTrainer(), 5, 5, false, false);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel links, Path folder, Job job) throws IOException {
        StoredDictionary lexicon = StoredDictionary.of(dictionary, corpus, links, job);
        lexicon.write(folder);
        GuessedLanguages.of(corpus).write(folder);
        alignment.train(corpus, links, lexicon, Files.createDirectory(folder.resolve(ALIGNMENT)), job);
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        StoredDictionary lexicon = StoredDictionary.read(folder);
        List<LooseMatcher> loose = new ArrayList<>();
        if (stems) {
            loose.add(new StemMatcher(GuessedLanguages.read(folder).source(), lexicon));
        }
        if (approximate) {
            loose.add(new ApproximateMatcher());
        }
        ChunkAligner aligner = alignment.load(folder.resolve(ALIGNMENT), lexicon);
        return new ExampleEngine(
                new ExampleResources(lexicon, aligner, loose, occurrences, maxPenalty),
                new ExampleOptionScorer(lexicon),
                null);
    }
}
