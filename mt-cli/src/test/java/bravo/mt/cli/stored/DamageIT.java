package bravo.mt.cli.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.pipeline.Experiment;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A damaged file that is kept is refused by name, and a damaged cache is made again. */
class DamageIT {
    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> eachStoredFileIsRefusedByNameWhenCutFlippedOrNewer() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Fixture fixture : Fixture.all()) {
            Path whole = fixture.unpack(scratch.resolve(fixture.name()));
            for (Path file : Folders.files(whole)) {
                Optional<String> format = Formats.of(file).map(Formats::nameOf);
                for (Damage damage : Damage.values()) {
                    // A store of verdicts that is cut keeps its whole lines, as VerdictStoreTest shows.
                    if (format.isPresent()
                            && !(damage == Damage.CUT && format.get().equals("verdicts"))) {
                        tests.add(DynamicTest.dynamicTest(
                                scratch.relativize(file) + " " + damage,
                                () -> assertRefused(fixture.kind(), whole, whole.relativize(file), damage)));
                    }
                }
            }
        }
        return tests;
    }

    @Test
    void aModelsCopyOfAGlossaryIsRefusedWhenCutOrFlipped() throws IOException {
        for (Damage damage : List.of(Damage.CUT, Damage.FLIPPED)) {
            Path copy = new Fixture(Kind.RUN, 1).unpack(scratch.resolve(damage.name()));
            Path glossary = copy.resolve("model/glossary/1/terms.tsv");
            damage.apply(glossary);
            assertThatThrownBy(() -> Reading.model(copy)).hasMessageStartingWith(glossary + " is corrupt");
        }
    }

    @Test
    void aMemoryOfTheFirstVersionWarnsOfALogThatMayBeLostAndOnceChangedRefusesToOpenWithoutIt() throws IOException {
        Path model = new Fixture(Kind.WORDS, 1).unpack(scratch);
        Files.createFile(model.resolve("memory/lock"));
        Shell.Ending adding = Shell.run(Shell.bravo(model, "memory add --model . --pair chat cat"));
        assertThat(adding.status()).isZero();
        assertThat(adding.messages()).contains("warning: ", "log is missing");
        Files.delete(model.resolve("memory/log"));
        assertThatThrownBy(() -> Reading.model(model)).hasMessageContaining("log is missing");
    }

    @Test
    void damagedStepsAreMadeAgainAndGiveTheSameModel() throws IOException {
        Experiment experiment =
                Experiment.of(Making.RECIPES.resolve("run.yaml")).withData(Making.RECIPES);
        Map<Path, Map<String, Number>> scores = experiment.run(scratch, Job.silent(1));
        Map<String, Integer> model = Folders.hashes(scratch.resolve("model"));
        // Opening a step reads its log and most of its results, but not the blocks of a memory's segment.
        for (String names : List.of("log.bin", "inventory.bin", "(?!log.bin|inventory.bin|settings).*")) {
            for (Damage damage : names.endsWith(".bin") ? List.of(Damage.CUT) : List.of(Damage.values())) {
                for (Path file : Folders.files(scratch.resolve("steps"))) {
                    if (file.getFileName().toString().matches(names)
                            && Formats.of(file).isPresent()) {
                        damage.apply(file);
                    }
                }
                assertThat(experiment.run(scratch, Job.silent(1))).isEqualTo(scores);
                assertThat(Folders.hashes(scratch.resolve("model")))
                        .as(names + " " + damage)
                        .isEqualTo(model);
            }
        }
    }

    private void assertRefused(Kind kind, Path whole, Path name, Damage damage) throws IOException {
        Path copy = Folders.copy(whole, Files.createTempDirectory(scratch, "copy"));
        damage.apply(copy.resolve(name));
        assertThatThrownBy(() -> kind.read(copy), "%s %s", name, damage)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(copy.resolve(name).toString(), damage.words);
        AtomicFiles.delete(copy);
    }
}
