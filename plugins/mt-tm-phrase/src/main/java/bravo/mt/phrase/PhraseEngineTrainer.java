package bravo.mt.phrase;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.phrase.engine.PhraseEngine;
import bravo.mt.phrase.extract.CountFeatures;
import bravo.mt.phrase.extract.ExtractionSettings;
import bravo.mt.phrase.extract.LinkChoice;
import bravo.mt.phrase.extract.ShardedTableTraining;
import bravo.mt.phrase.extract.TableTraining;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.support.MemorySize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Phrase-based translation (Koehn, Och and Marcu 2003), with a table that is extracted from the corpus. */
@Plugin(name = "phrase", description = "Translates runs of words by pairs from the aligned corpus")
public record PhraseEngineTrainer(
        @Setting(value = "The most words on either side of a pair", min = 1, max = PhrasePair.MAX_LENGTH)
        int maxLength,

        @Setting(value = "The most words of a source phrase that the corpus has only once", min = 1)
        int singletonLength,

        @Setting("The alignments that pairs are taken from; several share each count")
        List<LinkChoice> links,

        @Setting(value = "The probability that a posterior link must exceed", min = 0, max = 1)
        double threshold,

        @Setting("Whether a phrase is oriented to blocks of any size, and not just to its neighbour")
        boolean hierarchical,

        @Setting(value = "The most translations stored for a source phrase", min = 1)
        int keep,

        @Setting(value = "The most translations tried for a span", min = 1)
        int limit,

        @Setting("The most memory that training may take beside the corpus and the aligner, as in 500M")
        String memory)
        implements EngineTrainer, ShardTrainer {
    public PhraseEngineTrainer {
        if (links.isEmpty() || Set.copyOf(links).size() < links.size()) {
            throw new BadInputException("links must name at least one alignment, and none twice");
        }
        MemorySize.bytes(memory);
    }

    public PhraseEngineTrainer() {
        this(7, 4, List.of(LinkChoice.GROW_DIAG_FINAL_AND), 0.3, false, 40, 20, "4G");
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        ExtractionSettings extraction = extraction();
        long needed = extraction.memory(corpus);
        if (needed > MemorySize.bytes(memory)) {
            throw new BadInputException(
                    "the phrase table needs " + ((needed >> 20) + 1) + "M to train, and the engine's memory is "
                            + memory + "; raise it, or use fewer links, a lower max-length or a part of the corpus");
        }
        TableTraining.train(corpus, alignment, extraction, folder, job);
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        ShardedTableTraining.train(corpus, extraction(), folder, job);
    }

    private ExtractionSettings extraction() {
        return new ExtractionSettings(links, threshold, maxLength, singletonLength, keep, hierarchical);
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        return new PhraseEngine(
                PhraseTable.read(folder), CountFeatures.read(folder), languageModel, limit, hierarchical);
    }
}
