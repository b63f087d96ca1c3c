package bravo.mt.scorers.lexical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexicalScorersTest {
    private static final Corpus CORPUS = new Corpus(
            tenTimes("mange avocat mûr", "appelle avocat demain"),
            tenTimes("eat avocado ripe", "call lawyer tomorrow"));

    @TempDir
    Path folder;

    @Test
    void theContextChoosesTheSense() throws IOException {
        Scorer scorer = trained(new SourceContext(), folder, 1);
        for (Feature feature : scorer.features()) {
            ToDoubleBiFunction<String, String> value = (input, word) -> sense(scorer, input, word, feature.name());
            assertThat(value.applyAsDouble("mange avocat", "avocado"))
                    .isGreaterThan(value.applyAsDouble("mange avocat", "lawyer"));
            assertThat(value.applyAsDouble("appelle avocat", "lawyer"))
                    .isGreaterThan(value.applyAsDouble("appelle avocat", "avocado"));
        }
    }

    @Test
    void probabilitiesSumToOneAndTheGainIsOverTheRelativeFrequency() throws IOException {
        Scorer scorer = trained(new SourceContext(), folder, 1);
        double sum = 0;
        for (Map.Entry<String, Integer> count :
                Map.of("avocado", 10, "lawyer", 10, "unseen", 1).entrySet()) {
            double probability = sense(scorer, "un avocat", count.getKey(), "source-context");
            double gain = sense(scorer, "un avocat", count.getKey(), "source-context-gain");
            assertThat(Math.exp(probability - gain)).isCloseTo(count.getValue() / 21.0, within(1e-6));
            sum += Math.exp(probability);
        }
        assertThat(sum).isCloseTo(1, within(1e-6));
    }

    @Test
    void unknownWordsScoreNothing() throws IOException {
        Phrase copied = new Phrase(new int[] {0}, List.of("zut"), List.of(new Link(0, 0)));
        assertThat(values(trained(new SourceContext(), folder, 1), "zut", copied)
                        .values())
                .containsOnly(0.0);
    }

    @Test
    void threadsDoNotChangeTheModel(@TempDir Path other) throws IOException {
        trained(new SourceContext(), folder, 1);
        trained(new SourceContext(), other, 3);
        assertThat(folder.resolve("context.bin")).hasSameBinaryContentAs(other.resolve("context.bin"));
    }

    @Test
    void sparseFeaturesCountCommonWordsWithoutLinksAndLengths() throws IOException {
        Scorer scorer = trained(new Sparse(2, 3), folder, 1);
        Phrase phrase = new Phrase(new int[] {1, 2, 3, 4}, List.of("eat", "avocado"), List.of(new Link(0, 0)));
        assertThat(values(scorer, "mange mange avocat demain avocat", phrase))
                .isEqualTo(Map.of("delete:avocat", 2.0, "insert:avocado", 1.0, "lengths:3-2", 1.0));
        assertThat(scorer.features()).allMatch(feature -> feature.weight() == 0);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Phrase(int[] positions, List<String> words, List<Link> links) implements Option {}

    private static double sense(Scorer scorer, String input, String word, String feature) {
        Phrase phrase = new Phrase(new int[] {1}, List.of(word), List.of(new Link(0, 0)));
        return Objects.requireNonNull(values(scorer, input, phrase).get(feature));
    }

    private static Map<String, Double> values(Scorer scorer, String input, Option option) {
        Map<String, Double> values = new HashMap<>();
        scorer.prepare(WhitespaceWords.of(input), List.of(option))
                .alone(
                        0,
                        (feature, value) ->
                                values.merge(scorer.features().get(feature).name(), value, Double::sum));
        return values;
    }

    private static Text tenTimes(String... sentences) {
        return Text.of(Collections.nCopies(10, sentences).stream()
                .flatMap(Arrays::stream)
                .toArray(String[]::new));
    }

    private static Scorer trained(ScorerTrainer trainer, Path folder, int threads) throws IOException {
        trainer.train(CORPUS, new Diagonal(), folder, Job.silent(threads));
        return trainer.load(folder);
    }

    private static final class Diagonal implements AlignmentModel {
        @Override
        public void save(Path folder) {}

        @Override
        public List<Link> align(List<String> source, List<String> target) {
            return IntStream.range(0, source.size())
                    .mapToObj(i -> new Link(i, i))
                    .toList();
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }
    }
}
