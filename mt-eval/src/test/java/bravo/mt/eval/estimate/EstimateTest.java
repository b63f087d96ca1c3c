package bravo.mt.eval.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Scored;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static final String REFERENCE = "The minister bought a new car for his children yesterday.";

    @Test
    void aReferenceScoresAHundredAndNothingScoresZero() throws IOException {
        assertThat(Scored.by(new Estimate(), REFERENCE, "Another one.", REFERENCE))
                .containsEntry("estimate", 100.0)
                .containsEntry("estimated.exact", 1L);
        assertThat(Scored.by(new Estimate(), "", REFERENCE))
                .containsEntry("estimate", 0.0)
                .containsEntry("estimated.wrong", 1L);
        assertThat(Scored.by(new Estimate(), "Words.", "")).containsEntry("estimate", 0.0);
    }

    @Test
    void aSynonymCostsLessThanAnotherWordOfItsLength() throws IOException {
        assertThat(score("en", REFERENCE.replace("car", "auto"), REFERENCE))
                .isGreaterThan(score("en", REFERENCE.replace("car", "tuba"), REFERENCE));
    }

    @Test
    void stemsCountInOtherLanguages() throws IOException {
        assertThat(score("it", "ragazzi parlano", "ragazza parlava"))
                .isGreaterThan(score("xx", "ragazzi parlano", "ragazza parlava"));
    }

    @Test
    void anUnnamedLanguageIsFoundFromTheReference() throws IOException {
        String output = REFERENCE.replace("bought", "purchased");
        assertThat(score("und", output, REFERENCE)).isEqualTo(score("en", output, REFERENCE));
    }

    @Test
    void plainCasesGetTheirCategories() throws IOException {
        assertThat(Scored.by(new Estimate(), REFERENCE.replace("car", "auto"), REFERENCE))
                .containsEntry("estimated.alternate", 1L);
        assertThat(Scored.by(new Estimate(), "It will rain in Paris.", REFERENCE))
                .containsEntry("estimated.wrong", 1L);
        assertThat(Scored.by(new Estimate(), "children his for car new a bought minister The.", REFERENCE))
                .containsEntry("estimated.ungrammatical", 1L);
    }

    @Test
    void aJudgedSentenceIsCountedApart() throws IOException {
        InputFile file = new Lines(Path.of("verdicts.tsv"), "source\toutput\tcategory\n\tIt rains.\talternate");
        assertThat(Scored.by(new Estimate(file), "It rains.", REFERENCE))
                .containsEntry("estimated.judged", 1L)
                .containsEntry("estimated.alternate", 0L)
                .containsEntry("estimated.wrong", 0L);
    }

    @Test
    void anySentenceHasAScoreInRangeAndOneCategory() throws IOException {
        Random random = new Random(1);
        List<String> words = List.of("the", "car", "cars", "auto", ".", "\u00a0", "😀", "猫", "İ", "\u0301", "42");
        Supplier<String> sentence = () -> random.ints(random.nextInt(6), 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining(" "));
        for (int i = 0; i < 200; i++) {
            double[] row = new Estimate()
                    .statistics(List.of(new Segment(sentence.get(), sentence.get(), List.of(sentence.get()))))[0];
            Map<String, Number> scores = new HashMap<>(new Estimate().scores(row));
            assertThat(scores.remove("estimate").doubleValue()).isBetween(0.0, 100.0);
            assertThat(scores.values().stream().mapToLong(Number::longValue).sum())
                    .isOne();
        }
    }

    private static double score(String language, String output, String reference) throws IOException {
        Metric metric = new Estimate().informedBy(new Knowledge(LanguagePair.of(null, language), Optional.empty()));
        return Scored.by(metric, output, reference).get("estimate").doubleValue();
    }

    private record Lines(Path path, String text) implements InputFile {
        @Override
        public Stream<String> lines() {
            return text.lines();
        }
    }
}
