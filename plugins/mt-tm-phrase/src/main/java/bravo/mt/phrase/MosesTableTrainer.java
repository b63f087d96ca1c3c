package bravo.mt.phrase;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.phrase.engine.PhraseEngine;
import bravo.mt.phrase.moses.ImportedFeatures;
import bravo.mt.phrase.moses.MosesTableImport;
import bravo.mt.phrase.table.PhraseTable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Phrase-based translation with a table that was made elsewhere. The model keeps a copy in binary form. */
@Plugin(name = "moses-table", description = "Translates runs of words by a phrase table in the text format of Moses")
public record MosesTableTrainer(
        @Setting("The phrase table; its words must be spelled as the tokenizer spells them") @Nullable
        InputFile path,

        @Setting("Its reordering table, if any: msd-bidirectional-fe or mslr-bidirectional-fe") @Nullable
        InputFile reordering,

        @Setting("Whether the reordering table is of the type hier, and not wbe or phrase")
        boolean hierarchical,

        @Setting(value = "The most translations tried for a span", min = 1)
        int limit)
        implements EngineTrainer {
    public MosesTableTrainer() {
        this(null, null, false, 20);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        if (path == null) {
            throw new BadInputException(
                    "the engine 'moses-table' needs a path, as in {type: moses-table, path: phrase-table.gz}");
        }
        MosesTableImport.run(path, reordering, folder, job);
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        return new PhraseEngine(
                PhraseTable.read(folder), ImportedFeatures.read(folder), languageModel, limit, hierarchical);
    }
}
