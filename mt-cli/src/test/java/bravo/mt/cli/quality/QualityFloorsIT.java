package bravo.mt.cli.quality;

import static bravo.mt.cli.Cli.bravo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.cli.Cli;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quality on slices of real corpora may not fall. Each floor is a little worse than the measured figure. */
class QualityFloorsIT {
    private static final List<String> LANGUAGES = List.of("fr", "en");

    @TempDir
    Path folder;

    /** Measured: 40.6. Both held-out sets come from dev, so that no change is ever fitted to the corpus's test set. */
    @Test
    void bleuOnPartOfMulti30k() throws IOException {
        Path data = Cli.data().resolve("multi30k");
        for (String language : LANGUAGES) {
            List<String> dev = Files.readAllLines(data.resolve("dev." + language));
            Files.write(folder.resolve("train." + language), head(data.resolve("train." + language + ".gz"), 4000));
            Files.write(folder.resolve("dev." + language), dev.subList(0, 150));
            Files.write(folder.resolve("test." + language), dev.subList(dev.size() - 300, dev.size()));
        }
        Path experiment = Files.writeString(folder.resolve("slice.yaml"), """
                recipe: normal
                languages: {source: fr, target: en}
                corpus: {train: train, dev: dev, test: test}
                metrics: [bleu]
                """);
        JsonNode scores = bravo("run", experiment, "--out", folder.resolve("run"), "--json")
                .json();
        assertThat(scores.get("bleu").asDouble()).isGreaterThan(39.8);
    }

    /** Measured: 8.0. */
    @Test
    void alignmentErrorRateOnPartOfTheHansard() throws IOException {
        Path data = Cli.data().resolve("hansard");
        for (String language : LANGUAGES) {
            Path side = folder.resolve(language);
            Files.write(side, head(data.resolve("train-100k." + language + ".gz"), 5000));
            Files.write(side, Files.readAllLines(data.resolve("gold." + language)), StandardOpenOption.APPEND);
        }
        JsonNode scores = bravo(
                        "align",
                        "--source=" + folder.resolve("fr"),
                        "--target=" + folder.resolve("en"),
                        "--gold=" + data.resolve("gold.links"),
                        "--lowercase",
                        "--json")
                .json();
        assertThat(scores.get("aer").asDouble()).isLessThan(8.4);
    }

    /** Measured: 91.3. */
    @Test
    void sentenceAlignmentF1OnTextBerg() throws IOException {
        Path data = Cli.data().resolve("textberg");
        JsonNode scores = bravo(
                        "sentalign",
                        "--source=" + data.resolve("dev.de"),
                        "--target=" + data.resolve("dev.fr"),
                        "--gold=" + data.resolve("dev.defr"),
                        "--json")
                .json();
        assertThat(scores.get("f1").asDouble()).isGreaterThan(90.5);
    }

    private static List<String> head(Path gzipped, int lines) throws IOException {
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(new GZIPInputStream(Files.newInputStream(gzipped)), UTF_8))) {
            return in.lines().limit(lines).toList();
        }
    }
}
