package bravo.mt.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.eval.Segment;
import bravo.mt.eval.edit.Ter;
import bravo.mt.eval.overlap.Bleu;
import bravo.mt.eval.overlap.Chrf;
import bravo.mt.eval.overlap.ChrfPlusPlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RealDataTest {
    private Path data;

    @BeforeEach
    void findData() {
        String folder = System.getenv("BRAVO_DATA");
        assumeTrue(folder != null, "BRAVO_DATA is not set");
        data = Path.of(folder);
    }

    @Test
    void postEditorsNeededTheKnownNumberOfStrokes() throws IOException {
        List<Segment> segments = segments("postedit/output.en.gz", "postedit/postedit.en.gz");
        assertThat(Scored.by(new Keystrokes(), segments.subList(0, 1000)))
                .containsEntry("strokes", 38_311L)
                .containsEntry("letters", 142_449L);
    }

    @Test
    void bleuAndChrfEqualSacreBleusForEveryWmtSystem() throws IOException {
        List<String> table = Files.readAllLines(data.resolve("wmt12-fr-en/scores.tsv"));
        assertThat(table).hasSize(16);
        for (String line : table.subList(1, table.size())) {
            String[] cells = line.split("\t", -1);
            List<Segment> segments =
                    segments("wmt12-fr-en/systems/" + cells[0] + ".en.gz", "wmt12-fr-en/reference.en.gz");
            assertThat(Scored.by(new Bleu(), segments).get("bleu").doubleValue())
                    .as(cells[0])
                    .isCloseTo(Double.parseDouble(cells[1]), within(1e-4));
            assertThat(Scored.by(new Chrf(), segments).get("chrf").doubleValue())
                    .as(cells[0])
                    .isCloseTo(Double.parseDouble(cells[2]), within(1e-4));
        }
    }

    @Test
    void chrfPlusPlusAndTerEqualSacreBleusForOneWmtSystem() throws IOException {
        List<Segment> segments = segments("wmt12-fr-en/systems/onlineB.en.gz", "wmt12-fr-en/reference.en.gz");
        assertThat(Scored.by(new ChrfPlusPlus(), segments).get("chrf++").doubleValue())
                .isCloseTo(53.6423, within(1e-4));
        assertThat(Scored.by(new Ter(), segments).get("ter").doubleValue()).isCloseTo(58.1163, within(1e-4));
    }

    private List<Segment> segments(String output, String reference) throws IOException {
        List<String> hypotheses = lines(output);
        List<String> references = lines(reference);
        return IntStream.range(0, references.size())
                .mapToObj(i -> new Segment("", hypotheses.get(i), List.of(references.get(i))))
                .toList();
    }

    private List<String> lines(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(data.resolve(name)))) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }
}
