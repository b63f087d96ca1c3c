package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.ChunkAlignerTrainer;
import bravo.mt.api.memory.Example;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link ChunkAlignerTrainer} and its {@link ChunkAligner}: segments lie within their example, a plain chunk
 * gets its translation, and the stored folder can be moved.
 */
public abstract class ChunkAlignerContract extends TrainerContract<ChunkAlignerTrainer, ChunkAligner> {
    /** For a subclass, which JUnit makes. */
    protected ChunkAlignerContract() {
        super(ChunkAlignerTrainer.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        plugin().train(corpus, Samples.alignment(), ChunkAlignerContract::entries, folder, job);
    }

    @Override
    final ChunkAligner load(Path folder) throws IOException {
        return plugin().load(folder, ChunkAlignerContract::entries);
    }

    @Override
    final RecordedAnswers ask(ChunkAligner aligner) {
        List<Example> examples = new ArrayList<>(ListMemory.additions());
        examples.add(new ListMemory(Samples.corpus()).example(1).orElseThrow());
        examples.add(ListMemory.exampleOf(List.of("le", "chien"), List.of(), List.of()));
        RecordedAnswers answers = new RecordedAnswers();
        for (Example example : examples) {
            ChunkAligner.Pair pair = aligner.prepare(example);
            for (int from = 0; from < example.sourceWords().size(); from++) {
                for (int to = from + 1; to <= example.sourceWords().size(); to++) {
                    Optional<ChunkAligner.Segment> found = pair.align(from, to);
                    found.ifPresent(segment -> require(
                            segment.from() >= 0
                                    && segment.from() <= segment.to()
                                    && segment.to() <= example.targetWords().size()
                                    && segment.penalty() >= 0,
                            "%s is no run of %s with a penalty of at least 0",
                            segment,
                            example.targetWords()));
                    answers.add(example.sourceWords().subList(from, to), found);
                }
            }
        }
        return answers;
    }

    @Test
    void segmentsLieWithinTheirExample() throws IOException {
        ChunkAligner aligner = trained();
        Checks.surviving("examples with links or none, and with an empty target", () -> ask(aligner));
    }

    @Test
    void aPlainChunkGetsItsTranslation() throws IOException {
        ToyGrammar.Pair words = new ToyGrammar.Pair(
                ToyGrammar.split("le chat voit un chien noir"), ToyGrammar.split("the cat sees a black dog"));
        ChunkAligner.Pair pair = trained().prepare(ListMemory.exampleOf(words.source(), words.target(), words.links()));
        Optional<ChunkAligner.Segment> found = pair.align(4, 6);
        require(
                found.filter(segment -> segment.from() == 4 && segment.to() == 6)
                                .isPresent()
                        && pair.associated(4, 5),
                "in %s, 'chien noir' gets %s, or 'chien' is not associated with 'dog'; an end is past the last word",
                words,
                found);
    }

    private static List<BilingualDictionary.Entry> entries(String firstWord) {
        String word = firstWord.toLowerCase(Locale.ROOT);
        List<String> targets = ToyGrammar.DICTIONARY.getOrDefault(word, List.of());
        return targets.stream()
                .map(target -> new BilingualDictionary.Entry(List.of(word), List.of(target), 1.0 / targets.size(), 1))
                .toList();
    }
}
