package bravo.mt.example.dictionary;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Pangloss's dictionary engine, which covers the words that no other engine does. */
@Plugin(name = "dictionary", description = "Looks words up in a bilingual dictionary, yours or a learned one (1996)")
public record DictionaryEngineTrainer(
        @Setting("A TSV of source and target words; without one, a dictionary is learned from the corpus") @Nullable
        InputFile dictionary,

        @Setting(value = "The most translations tried for a word", min = 1)
        int limit)
        implements EngineTrainer {
    public DictionaryEngineTrainer() {
        this(null, 10);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        StoredDictionary.of(dictionary, corpus, alignment, job).write(folder);
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        return new DictionaryEngine(StoredDictionary.read(folder), limit);
    }
}
