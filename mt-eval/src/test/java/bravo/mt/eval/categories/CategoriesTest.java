package bravo.mt.eval.categories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Scored;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CategoriesTest {
    private static final Segment SIMPLE = new Segment("C'est simple.", "It is still simple.", List.of("It is simple."));

    @Test
    void theExamplesOfFigureSevenFillTheTable() throws IOException {
        List<Segment> segments = List.of(
                new Segment("Ces amendements", "These amendments", List.of("These amendments")),
                SIMPLE,
                new Segment("J'ai reçu", "I have received", List.of("Such a request")),
                new Segment("Permettez", "in the House", List.of("Let me give")),
                new Segment("Vous avez besoin", "You need of", List.of("You need all")),
                new Segment("Another source", "You need of", List.of("You need all")));
        Categories metric = judged(
                "C'est simple.\tIt is still simple.\tAlternate",
                "",
                "J'ai reçu\tI have  received \tDIFFERENT\tSuch a request",
                "Permettez\tin the House\twrong\t\tfirst judge",
                "Vous avez besoin\tYou need of\tungrammatical",
                "Another source\tYou need of\t");
        assertThat(Scored.by(metric, segments).entrySet())
                .containsExactlyElementsOf(
                        Stream.of("exact", "alternate", "different", "wrong", "ungrammatical", "unjudged")
                                .map(name -> Map.<String, Number>entry("categories." + name, 1L))
                                .toList());
    }

    @Test
    void withoutVerdictsWhatIsNotExactIsUnjudged() throws IOException {
        assertThat(category(new Categories(), SIMPLE)).isEqualTo("unjudged");
    }

    @Test
    void aHeaderMayReorderTheColumnsAndAddOthers() throws IOException {
        Categories metric = judged("Id\tCategory\tOutput\tSource", "7\twrong\tIt is still simple.\tC'est simple.");
        assertThat(category(metric, SIMPLE)).isEqualTo("wrong");
    }

    @Test
    void quotesMayBeTheSentencesOrASpreadsheets() throws IOException {
        Segment quoted = new Segment("Oui, dit-il", "\"Yes\"", List.of("Aye"));
        assertThat(category(judged("Oui, dit-il\t\"Yes\"\twrong"), quoted)).isEqualTo("wrong");
        assertThat(category(judged("\"Oui, dit-il\"\t\"\"\"Yes\"\"\"\t\"wrong\""), quoted))
                .isEqualTo("wrong");
    }

    @Test
    void anUnknownSourceTakesTheVerdictOnTheOutputUnlessSourcesDisagree() throws IOException {
        Segment unknown = new Segment("", "yes", List.of("aye"));
        assertThat(category(judged("oui\tyes\talternate"), unknown)).isEqualTo("alternate");
        assertThat(category(judged("oui\tyes\talternate", "non\tyes\twrong"), unknown))
                .isEqualTo("unjudged");
        assertThat(category(judged("\tIt is still simple.\talternate"), SIMPLE)).isEqualTo("alternate");
    }

    @Test
    void eachJudgesLastVerdictIsAVoteAndATieGoesToTheWorse() throws IOException {
        Segment segment = new Segment("s", "o", List.of("r"));
        String wrong = "s\to\twrong\t\ta";
        assertThat(category(judged(wrong, "s\to\talternate\t\ta"), segment)).isEqualTo("alternate");
        assertThat(category(judged(wrong, "s\to\talternate\t\tb"), segment)).isEqualTo("wrong");
        assertThat(category(judged(wrong, "s\to\talternate\t\tb", "s\to\talternate\t\tc"), segment))
                .isEqualTo("alternate");
    }

    @Test
    void aBadLineIsRefusedWithItsNumberAndRemedy() {
        assertThatThrownBy(() -> category(judged("s\to\twrong", "", "s\to\tgood"), SIMPLE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("verdicts.tsv:3:", "'good'", "write exact, alternate");
        assertThatThrownBy(() -> category(judged("s,o,wrong"), SIMPLE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("verdicts.tsv:1:", "separated by tabs");
    }

    private static String category(Categories metric, Segment segment) throws IOException {
        return Scored.by(metric, List.of(segment)).entrySet().stream()
                .filter(score -> score.getValue().equals(1L))
                .map(score -> score.getKey().replace("categories.", ""))
                .collect(Collectors.joining(" "));
    }

    private static Categories judged(String... lines) {
        return new Categories(new InputFile() {
            @Override
            public Path path() {
                return Path.of("verdicts.tsv");
            }

            @Override
            public Stream<String> lines() {
                return Stream.of(lines);
            }
        });
    }
}
