package bravo.mt.example.align;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.ChunkAlignerTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.example.dictionary.GuessedLanguages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The alignment of section 5: the segment around the anchors that has the least weighted sum of eight tests. */
@Plugin(name = "dictionary", description = "Aligns a chunk by a dictionary, an anchor and eight weighted tests (1996)")
public record DictionaryAlignerTrainer(
        @Setting("Whether other forms and synonyms of a translation match too")
        boolean synonyms,

        @Setting("Whether several adjacent words may be associated with one")
        boolean manyToOne,

        @Setting("The tests' weights, a set for each range of chunk lengths")
        List<TestWeights> weights,

        @Setting("Whether the weights are fitted to the word aligner's links")
        boolean tune,

        @Setting("Source words that need no translation, besides the shipped ones")
        List<String> elidable,

        @Setting("Target words that need no source, besides the shipped ones")
        List<String> insertable)
        implements ChunkAlignerTrainer {
    public DictionaryAlignerTrainer {
        if (weights.isEmpty()) {
            throw new BadInputException("'weights' is empty; give at least one set, such as [{min-length: 1}]");
        }
    }

    public DictionaryAlignerTrainer() {
        this(true, false, TestWeights.DEFAULTS, false, List.of(), List.of());
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, BilingualDictionary dictionary, Path folder, Job job)
            throws IOException {
        GuessedLanguages languages = GuessedLanguages.of(corpus);
        AlignmentTestWeightTable table = AlignmentTestWeightTable.of(weights);
        if (tune) {
            AlignmentTestWeightTuner.tune(table, associator(languages, dictionary), corpus, alignment.over(corpus));
        }
        languages.write(folder);
        table.write(folder);
    }

    @Override
    public ChunkAligner load(Path folder, BilingualDictionary dictionary) throws IOException {
        WordAssociator associator = associator(GuessedLanguages.read(folder), dictionary);
        AlignmentTestWeightTable table = AlignmentTestWeightTable.read(folder);
        return example -> new ScoredPair(
                associator.associate(example.sourceWords(), example.targetWords(), example.links()), table);
    }

    private WordAssociator associator(GuessedLanguages languages, BilingualDictionary dictionary) throws IOException {
        return new WordAssociator(
                dictionary, languages.target(), MinorWords.of(languages, elidable, insertable), synonyms, manyToOne);
    }

    private record ScoredPair(AssociatedPair pair, AlignmentTestWeightTable table) implements ChunkAligner.Pair {
        @Override
        public Optional<ChunkAligner.Segment> align(int from, int to) {
            double[] weights = table.forLength(to - from);
            ChunkAligner.Segment best = null;
            for (AssociatedPair.Candidate candidate : pair.candidates(from, to)) {
                double penalty = AlignmentTestWeightTable.penalty(weights, candidate.tests());
                if (best == null || penalty < best.penalty()) {
                    best = new ChunkAligner.Segment(candidate.from(), candidate.to(), penalty);
                }
            }
            return Optional.ofNullable(best);
        }

        @Override
        public boolean associated(int source, int target) {
            return pair.grid().has(source, target);
        }
    }
}
