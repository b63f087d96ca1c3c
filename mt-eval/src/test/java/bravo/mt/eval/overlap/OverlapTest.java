package bravo.mt.eval.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Scored;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is sacreBLEU 2.6.0's. */
class OverlapTest {
    @ParameterizedTest
    @CsvSource({
        "the cat sat on the mat, the cat is on the mat, 37.99178, 64.57794",
        "the cat sat on the mat, a cat sat on a mat today|the cat is there, 32.15935, 41.91664",
        "the the the the, the cat the|the, 18.99589, 51.86170",
        "a b c d, |a b c d e f g h i, 100, 36.81792",
        "a b, a b, 0, 100",
        "😀 ok, 😁 ok, 0, 38.88889",
        "'', a b, 0, 0",
        "a b, '', 0, 0",
        "'', '', 0, 0"
    })
    void oneSentenceScoresAsInSacreBleu(String output, String joined, double bleu, double chrf) throws IOException {
        String[] references = joined.split("\\|", -1);
        assertThat(Scored.by(new Bleu(), output, references).get("bleu").doubleValue())
                .isCloseTo(bleu, within(1e-4));
        assertThat(Scored.by(new Chrf(), output, references).get("chrf").doubleValue())
                .isCloseTo(chrf, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "It's $3.50, (1,000-odd) e.g. well-known.|It's $ 3.50 , ( 1,000 - odd ) e . g . well-known .",
                "a..5 5..5 .5 5.|a . .5 5 . . 5 . 5 5 .",
                "&amp;lt; &quot;x&quot; a<skipped>b|< \" x \" ab",
                "x\u00a0y «z»|x y «z»"
            })
    void tokensAreThoseOf13a(String sentence, String tokens) {
        assertThat(BleuTokenizer.tokenize(sentence)).containsExactly(tokens.split(" ", -1));
    }

    @Test
    void theEntriesOfNbestListsScoreAsTheyDoAlone() throws IOException {
        List<Segment> segments = Stream.of("a b c d", "d c b a")
                .flatMap(reference -> Stream.of("a b c d", "a a b", "a b c d")
                        .map(output -> new Segment("", output, List.of(reference))))
                .toList();
        for (Metric metric : List.of(new Bleu(), new Chrf())) {
            double[][] together = metric.statistics(segments);
            for (int i = 0; i < segments.size(); i++) {
                assertThat(together[i]).isEqualTo(metric.statistics(List.of(segments.get(i)))[0]);
            }
        }
    }
}
