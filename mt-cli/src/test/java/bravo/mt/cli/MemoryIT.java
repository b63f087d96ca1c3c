package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.complete.SimulatedTypist;
import bravo.mt.translator.memory.MemoryCarryOver;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.model.Model;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryIT {
    private static final String SOURCE = "Le  WOMBAT arrive le 3 mars. Il a faim !";
    private static final String TARGET = "The WOMBAT  comes on March 3 . it's hungry!";

    @TempDir
    private static Path shared;

    @TempDir
    private Path folder;

    private Path model;

    @BeforeAll
    static void train() throws IOException {
        Cli.bravo("run", TinyExperiment.in(shared), "--out", shared.resolve("run"))
                .text();
    }

    @BeforeEach
    void copy() throws IOException {
        model = TrainedRun.copy(shared.resolve("run"), folder);
    }

    @Test
    void theNewestCorrectionComesBackAsWrittenAndWithOtherClassMembers() throws IOException {
        String variant = "Le WOMBAT arrive le 4 mars. Il a faim !";
        memory(
                        "add",
                        "--pair",
                        SOURCE,
                        "Wrong.",
                        "--pair",
                        SOURCE,
                        TARGET,
                        "--pair",
                        "1 500 le 3 mai",
                        "1,500 by May 3rd")
                .text();
        assertThat(translate(SOURCE, SOURCE.replace("3 mars", "21 juin"), "2 700 le 22 août"))
                .containsExactly(TARGET, TARGET.replace("March 3", "June 21"), "2,700 by August 22nd");

        add(variant, "Due: 4 March.");
        List<String> lines = Cli.piped(SOURCE + "\n", "translate", "--model", model, "--n-best", 2, "--explain")
                .lines();
        assertThat(lines.get(0)).startsWith("0 ||| " + TARGET + " |||");
        assertThat(lines).anyMatch(line -> line.contains("added pair 302: " + SOURCE));
    }

    @Test
    void aBadPairIsNamedAndNothingIsAdded() throws IOException {
        Path source = Files.writeString(folder.resolve("new.fr"), "Un wombat.\nDeux wombats.\nTrois wombats.\n");
        Path target = Files.writeString(folder.resolve("new.en"), "One wombat.\n\nThree wombats.\n");
        assertThat(memory("add", "--source", source, "--target", target).refusal())
                .contains(":2: the target side is empty");
        assertThat(TrainedRun.open(model).memory().store().end()).isEqualTo(300);
    }

    @Test
    void searchGivesAPercentageAndMarksAPhrasesTranslation() throws IOException {
        add("Je vois un wombat.", "I see a wombat.");
        JsonNode found = memory("search", "Je vois un wombat gris.", "--json").json();
        // One of six words, the full stop included, is missing.
        assertThat(found.at("/matches/0/percent").asInt()).isEqualTo(83);
        assertThat(found.at("/matches/0/pair/target").asText()).isEqualTo("I see a wombat.");
        assertThat(memory("search", "--concordance", "--max-pairs", 1, "je").lines())
                .containsExactly("in added pair 301", "  [[Je]] vois un wombat.", "  [[I]] see a wombat.");
    }

    @Test
    void additionsAndRemovalsOutliveANewTrainingAndStayOutOfItsTest() throws IOException {
        List<String> train = Files.readAllLines(shared.resolve("train.fr"));
        String tested = train.get(299);
        String output = Files.readString(folder.resolve("test.out"));
        add(tested, "Kept.", "Un wombat.", "Dropped.");
        memory("remove", 302, "--sentence", train.get(0)).text();

        Cli.bravo("run", shared.resolve("tiny.yaml"), "--out", folder, "--set", "decoder.beam=51")
                .text();
        memory("export", "--out", folder.resolve("all")).text();
        assertThat(Files.readAllLines(folder.resolve("all.fr")))
                .endsWith(tested)
                .doesNotContain(train.get(0), "Un wombat.");
        assertThat(translate(tested)).containsExactly("Kept.");
        assertThat(folder.resolve("test.out")).hasContent(output);
        String reverse = "languages={source: en, target: fr}";
        assertThat(Cli.bravo("run", shared.resolve("tiny.yaml"), "--out", folder, "--set", reverse)
                        .refusal())
                .contains("added pairs of fr and en");
    }

    @Test
    void pruningRemovesOnlyWhenAskedAndKeepsTheNewest() throws IOException {
        add(SOURCE, "Wrong.", SOURCE, TARGET, SOURCE, TARGET);
        assertThat(memory("prune").text())
                .contains("added pair 301: corrected by added pair 303", "added pair 302: repeated by added pair 303");
        assertThat(memory("prune", "--apply").text()).contains("added pair 301");
        assertThat(memory("export", "--added").text())
                .contains("<tmx")
                .containsOnlyOnce("hungry")
                .doesNotContain("Wrong");
    }

    @Test
    void aPairThatWasRemovedBeforeCanStillBeErasedByItsNumber() throws IOException {
        add("Un wombat.", "A secret.");
        TrainedRun.open(model).memory().remove(List.of(301));
        assertThat(memory("remove", 301, "--erase").text()).contains("erased");
        assertThat(Files.readString(model.resolve("memory/log"), StandardCharsets.ISO_8859_1))
                .doesNotContain("secret");
    }

    @Test
    void trainingAgainWarnsIfTheRecordOfRemovedPairsIsLost() throws IOException {
        TrainedRun.open(model).memory().remove(List.of(1));
        AtomicFiles.delete(model.resolve("removed"));
        List<String> notes = new ArrayList<>();
        Job job = new Job() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        TranslationMemory fresh = TrainedRun.open(shared.resolve("run/model")).memory();
        MemoryCarryOver.carry(model, TrainedRun.open(model).memory().store(), fresh, job);
        assertThat(notes).singleElement().asString().contains("removed is missing");
    }

    @Test
    void typingIsNotSimulatedForALineOfManySentences() throws IOException {
        Model opened = TrainedRun.open(model);
        List<String> sources = List.of("Un wombat.", "wombat ".repeat(201));
        assertThatThrownBy(() -> SimulatedTypist.simulate(opened, sources, List.of("A wombat.", "Wombats."), 1))
                .hasMessageContainingAll("line 2 of the source", "201, at most 200");
    }

    @Test
    void aRunningTranslatorSeesWhatAnotherProcessAdds() throws IOException {
        Process translator = Cli.command("translate", "--model", model).start();
        try (Writer in = translator.outputWriter(StandardCharsets.UTF_8);
                BufferedReader out = translator.inputReader(StandardCharsets.UTF_8)) {
            in.append("Un wombat.\n").flush();
            assertThat(out.readLine()).isNotEqualTo("Lo, a wombat!");
            add("Un wombat.", "Lo, a wombat!");
            in.append("Un wombat.\n").flush();
            assertThat(out.readLine()).isEqualTo("Lo, a wombat!");
        } finally {
            translator.destroy();
        }
    }

    private Cli.Result memory(String command, Object... more) throws IOException {
        return Cli.bravo(Stream.concat(Stream.of("memory", command, "--model", model), Stream.of(more))
                .toArray());
    }

    /** Adds sources and targets, which alternate, from this process. */
    private void add(String... sides) throws IOException {
        Model opened = TrainedRun.open(model);
        for (int at = 0; at < sides.length; at += 2) {
            opened.add(sides[at], sides[at + 1]);
        }
    }

    private List<String> translate(String... lines) throws IOException {
        Model opened = TrainedRun.open(model);
        return Stream.of(lines)
                .map(line -> opened.translate(line, 1, false).get(0).text())
                .toList();
    }
}
