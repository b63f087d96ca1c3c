package bravo.mt.translator.check;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChecksMetricTest {
    private static Map<String, Number> scores(Metric metric, String source, String output, String... references)
            throws IOException {
        return metric.scores(metric.statistics(List.of(new Segment(source, output, List.of(references))))[0]);
    }

    @Test
    void unknownLanguagesAreGuessed() throws IOException {
        assertThat(scores(new ChecksMetric(), "La table est à 2,5 kilomètres.", "The table is 2.5 km away."))
                .containsEntry("checks", 100.0);
        assertThat(scores(new ChecksMetric(), "La voiture est à 30 km.", "The voiture is 30 miles away."))
                .containsEntry("checks", 0.0)
                .containsEntry("flagged.number", 1L)
                .containsEntry("flagged.untranslated", 1L)
                .containsEntry("flagged.tag", 0L);
    }

    @Test
    void aWordOfAReferenceIsNotUntranslated() throws IOException {
        assertThat(scores(
                        new ChecksMetric(), "Il mange du reblochon.", "He eats reblochon.", "He is eating reblochon."))
                .containsEntry("checks", 100.0);
    }

    @Test
    void aGlossarysTermMustBeThereInSomeForm(@TempDir Path folder) throws IOException {
        Path terms = Files.writeString(folder.resolve("terms.tsv"), "chien\thound\nfromage\tfromage\n");
        Metric metric = new ChecksMetric(List.of(new TextFile(terms)), "fr");
        assertThat(scores(metric, "Le chien a du fromage.", "The Hounds have some fromage."))
                .containsEntry("checks", 100.0);
        assertThat(scores(metric, "Le chien dort.", "The dog sleeps.")).containsEntry("flagged.term", 1L);
    }
}
