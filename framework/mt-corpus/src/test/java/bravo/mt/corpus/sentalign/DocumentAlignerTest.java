package bravo.mt.corpus.sentalign;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentAlignerTest {
    private static List<String> beads(List<String> source, List<String> target) {
        return DocumentAligner.align(source, target, Job.silent(1)).stream()
                .map(Bead::toText)
                .toList();
    }

    @Test
    void emptyDocumentsBlankLinesAndSingleSentencesAlign() {
        assertThat(beads(List.of(), List.of())).isEmpty();
        assertThat(beads(List.of("Oui."), List.of())).containsExactly("[0]:[]");
        assertThat(beads(List.of("Oui."), List.of("Yes."))).containsExactly("[0]:[0]");
        assertThat(beads(List.of(" ", "Oui."), List.of("Yes.", ""))).containsExactly("[0]:[]", "[1]:[0]", "[]:[1]");
    }

    @Test
    void everyLineOfAnyTextIsInOneBeadInOrder() {
        Random random = new Random(2);
        List<String> lines = List.of("", "\u00a0", "a", "雨が降る。", "😀 1990", "word ".repeat(40), "?");
        for (int trial = 0; trial < 40; trial++) {
            List<String> source = random.ints(random.nextInt(15), 0, lines.size())
                    .mapToObj(lines::get)
                    .toList();
            List<String> target = random.ints(random.nextInt(15), 0, lines.size())
                    .mapToObj(lines::get)
                    .toList();
            Anchor at = new Anchor(0, 0);
            for (Bead bead : DocumentAligner.align(source, target, Job.silent(1))) {
                assertThat(new Anchor(bead.sourceFrom(), bead.targetFrom())).isEqualTo(at);
                assertThat(bead.confidence()).isBetween(0.0, 1.0);
                at = new Anchor(bead.sourceTo(), bead.targetTo());
            }
            assertThat(at).isEqualTo(new Anchor(source.size(), target.size()));
        }
    }

    @Test
    void lengthsAloneAlignTextsThatShareNoWords() {
        int[] lengths = new Random(3).ints(200, 10, 200).toArray();
        List<String> source = Arrays.stream(lengths).mapToObj("a"::repeat).toList();
        List<String> target = Arrays.stream(lengths).mapToObj("яя"::repeat).toList();
        assertThat(DocumentAligner.alignByLength(source, target, Job.silent(1)))
                .hasSize(200)
                .allMatch(Bead::isPair);
    }

    @Test
    void recallLeavesOutBeadsWithAnEmptySide(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("gold"), "[0]:[0]\n[]:[1]\n[1,2]:[2]\n");
        List<Bead> found = List.of(
                new Bead(0, 1, 0, 1, 1), new Bead(1, 1, 1, 2, 1), new Bead(1, 2, 2, 3, 1), new Bead(2, 3, 3, 3, 1));
        assertThat(GoldBeads.read(new TextFile(file), 3, 3).score(found)).isEqualTo(new GoldBeads.Score(50, 50, 50));
    }
}
