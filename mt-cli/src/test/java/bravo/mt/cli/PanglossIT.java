package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanglossIT {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTenPairs() throws IOException {
        List<String> source = new ArrayList<>();
        List<String> target = new ArrayList<>();
        Map<String, String> animals =
                new TreeMap<>(Map.of("perro", "dog", "gato", "cat", "toro", "bull", "oso", "bear", "lobo", "wolf"));
        animals.forEach((spanish, english) -> {
            source.addAll(List.of("el " + spanish + " come pan", "un " + spanish + " bebe agua"));
            target.addAll(List.of("the " + english + " eats bread", "a " + english + " drinks water"));
        });
        Files.write(folder.resolve("train.es"), source);
        Files.write(folder.resolve("train.en"), target);
        Files.writeString(folder.resolve("test.es"), "el perro bebe leche\n");
        Files.writeString(folder.resolve("test.en"), "the dog drinks milk\n");
    }

    @Test
    void aRunPrintsAndKeepsBothTablesAndAnExplanationNamesThePair() throws IOException {
        String printed = run(
                "el\tthe\nperro\tdog\nbebe\tdrinks\nleche\tmilk\n",
                "[{type: example, dictionary: words.tsv}, {type: dictionary, dictionary: words.tsv}]");
        assertThat(printed)
                .containsPattern("matched against corpus +3 +75.0% +90.4%")
                .containsPattern("example +2 +4 +1 +2 +3");
        assertThat(printed)
                .contains(Files.readString(folder.resolve("run/chart.txt")).strip());
        Files.delete(folder.resolve("words.tsv"));
        assertThat(Cli.piped("el perro bebe leche\n", "translate", "--model", folder.resolve("run/model"), "--explain")
                        .text())
                .contains("the dog drinks milk")
                .containsPattern("pair \\d \\(penalty 0.0\\): (el|un) perro");
    }

    @Test
    void anEmptyDictionaryGivesFewerChunksAndNoFailure() throws IOException {
        assertThat(run("", "[{type: example, dictionary: words.tsv}, {type: dictionary, dictionary: words.tsv}]"))
                .containsPattern("matched against corpus +3 ")
                .containsPattern("good alignments +0 ");
    }

    @Test
    void tenPairsSufficeForALearnedDictionaryAndStoredLinks() throws IOException {
        assertThat(run("", "[{type: example, alignment: links}, dictionary]")).containsPattern("good alignments +3 ");
    }

    private String run(String dictionary, String engines) throws IOException {
        Files.writeString(folder.resolve("words.tsv"), dictionary);
        Path experiment = Files.writeString(folder.resolve("pangloss.yaml"), """
                languages: {source: es, target: en}
                corpus: {train: train, test: test}
                aligner: agreement
                decoder: cube
                scorers: [distortion]
                metrics: [exact]
                engines:\s""" + engines);
        return Cli.bravo("run", experiment, "--data", folder, "--out", folder.resolve("run"))
                .text();
    }
}
