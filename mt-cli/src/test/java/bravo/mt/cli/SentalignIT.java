package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SentalignIT {
    @TempDir
    private Path folder;

    @Test
    void plantedFaultsAreFoundWithAnyNumberOfThreads() throws IOException {
        List<String> french = Files.readAllLines(Cli.SAMPLE.resolve("train.fr")).subList(0, 1100);
        List<String> english = Files.readAllLines(Cli.SAMPLE.resolve("train.en"));
        List<String> target = new ArrayList<>();
        List<String> gold = new ArrayList<>();
        int line = 0;
        while (line < french.size()) {
            boolean missing = line % 97 == 50 || (line >= 600 && line < 630);
            int count = !missing && line % 89 == 40 ? 2 : 1;
            gold.add(
                    IntStream.range(line, line + count).boxed().toList() + ":[" + (missing ? "" : target.size()) + "]");
            if (!missing) {
                target.add(String.join(" ", english.subList(line, line + count)));
            }
            line += count;
        }
        Path beads = Files.write(folder.resolve("gold"), gold);
        String source = String.join("\n", french);
        String text = String.join("\n", target);
        Cli.Result one = sentalign(source, text, "--gold", beads, "--json", "--threads", 1);
        assertThat(one.json().get("f1").asDouble()).isGreaterThan(98);
        assertThat(sentalign(source, text, "--gold", beads, "--json", "--threads", 3)
                        .text())
                .isEqualTo(one.text());
    }

    @Test
    void runningTextBecomesATranslationMemory() throws IOException {
        Path memory = folder.resolve("memory.tmx");
        sentalign(
                        "Il pleut. Marie arrive à Berlin en 1990 avec ses deux enfants.\n",
                        "It rains. Marie arrives in Berlin in 1990 with her two children.\n",
                        "--running-text",
                        "--from",
                        "fr",
                        "--to",
                        "en",
                        "--out",
                        memory)
                .text();
        assertThat(Files.readString(memory)).contains("<seg>Il pleut.</seg>", "<seg>It rains.</seg>");
    }

    @Test
    void aGoldFileWithoutBeadsIsRefusedAtItsLine() throws IOException {
        Path gold = Files.writeString(folder.resolve("gold"), "[0]:[0]\n1-1\n");
        assertThat(sentalign("Oui.", "Yes.", "--gold", gold).refusal()).contains("gold:2:");
    }

    private Cli.Result sentalign(String source, String target, Object... flags) throws IOException {
        Stream<Object> files = Stream.of(
                "sentalign",
                "--source=" + Files.writeString(folder.resolve("source"), source),
                "--target=" + Files.writeString(folder.resolve("target"), target));
        return Cli.bravo(Stream.concat(files, Stream.of(flags)).toArray());
    }
}
