package bravo.mt.glossary.guide;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Guide words for any engine: a tree for each source word predicts the target words that are linked to it. */
@Plugin(name = "guide-words", description = "Judges each word's translation by a decision tree over the sentence")
public record GuideWordsTrainer() implements ScorerTrainer {
    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        IntFunction<List<Locution>> wordTranslations = GuideWordsScorer.wordTranslations(corpus, alignment);
        Map<Locution, OccurrenceSample> occurrences = new LinkedHashMap<>();
        Parallel.stream(
                IntStream.range(0, corpus.size()).iterator(),
                job.threads(),
                pair -> Map.entry(pair, wordTranslations.apply(pair)),
                translated -> {
                    List<String> words = corpus.source().words(translated.getKey());
                    for (int at = 0; at < words.size(); at++) {
                        occurrences
                                .computeIfAbsent(Locutions.word(words.get(at)), word -> new OccurrenceSample())
                                .add(
                                        translated.getKey(),
                                        at,
                                        at,
                                        translated.getValue().get(at));
                    }
                });
        GuideWordForest.grow(corpus.source(), occurrences, job).write(folder);
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        return new GuideWordsScorer(GuideWordForest.read(folder));
    }
}
