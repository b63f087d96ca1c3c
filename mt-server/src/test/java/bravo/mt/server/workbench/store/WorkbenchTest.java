package bravo.mt.server.workbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.translator.memory.TranslationMemory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    @TempDir
    Path folder;

    @Test
    void editsFromManyThreadsAreAllThereAfterReopening() throws IOException {
        Workbench workbench = new Workbench(folder);
        String id = add(workbench, 250);
        IntStream.range(0, 25).parallel().forEach(at -> {
            try {
                workbench.save(id, 10 * at, new SentenceEdit("draft " + at, false, at), WorkbenchTest::noMemory);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        List<DraftSentence> sentences = new Workbench(folder).open(id).sentences();
        assertThat(sentences).hasSize(250);
        for (int at = 0; at < 25; at++) {
            assertThat(sentences.get(10 * at))
                    .isEqualTo(new DraftSentence(
                            "phrase " + 10 * at, List.of("%s"), "draft " + at, false, at, false, "", 1));
        }
    }

    @Test
    void aPairThatTheMemoryRefusesIsStillSaved() throws IOException {
        Workbench workbench = new Workbench(folder);
        String id = add(workbench, 1);
        workbench.save(id, 0, new SentenceEdit("sen", false, 3), WorkbenchTest::noMemory);
        assertThat(workbench.save(id, 0, new SentenceEdit("sentence", true, 5), WorkbenchTest::noMemory))
                .isEqualTo(new Workbench.Saved("sen", "no model", 2));
        assertThat(workbench.open(id).sentences())
                .containsExactly(new DraftSentence("phrase 0", List.of("%s"), "sentence", true, 5, false, "", 2));
    }

    @Test
    void anEditOfAnOlderVersionIsRefusedAndChangesNothing() throws IOException {
        Workbench workbench = new Workbench(folder);
        String id = add(workbench, 1);
        workbench.save(id, 0, new SentenceEdit("sentence", true, 9, 0), WorkbenchTest::noMemory);
        DraftSentence confirmed = new DraftSentence("phrase 0", List.of("%s"), "sentence", true, 9, false, "", 1);
        for (String stale : List.of("", "sen", "sentence")) {
            assertThatThrownBy(() -> new Workbench(folder)
                            .save(id, 0, new SentenceEdit(stale, false, 1, 0), WorkbenchTest::noMemory))
                    .isInstanceOfSatisfying(
                            StaleEditException.class,
                            e -> assertThat(e.stored()).isEqualTo(confirmed));
        }
        assertThat(workbench.open(id).sentences()).containsExactly(confirmed);
    }

    @Test
    void neitherAKeyThatChangesNoTextNorARepeatedEditMakesANewVersion() throws IOException {
        Workbench workbench = new Workbench(folder);
        String id = add(workbench, 1);
        workbench.save(id, 0, new SentenceEdit("", false, 1, 0), WorkbenchTest::noMemory);
        workbench.save(id, 0, new SentenceEdit("sen", false, 4, 0), WorkbenchTest::noMemory);
        workbench.save(id, 0, new SentenceEdit("sen", false, 3, 0), WorkbenchTest::noMemory);
        assertThat(workbench.open(id).sentences())
                .containsExactly(new DraftSentence("phrase 0", List.of("%s"), "sen", false, 4, false, "", 1));
    }

    @Test
    void aDamagedDocumentIsNamedAndHidesNoOther() throws IOException {
        Workbench workbench = new Workbench(folder);
        String damaged = add(workbench, 1);
        String sound = add(workbench, 2);
        Files.writeString(folder.resolve(damaged).resolve("sentences-0"), "BRAVO");
        assertThat(workbench.list())
                .hasSize(2)
                .anyMatch(each -> each.id().equals(sound) && each.sentences() == 2)
                .anyMatch(each -> each.fault().contains("sentences-0 is cut short; restore"));
        workbench.delete(damaged);
        assertThat(workbench.list()).extracting(DraftSummary::id).containsExactly(sound);
    }

    @Test
    void neitherAnIdNorANameBecomesAPath() throws IOException {
        Workbench workbench = new Workbench(folder.resolve("workbench"));
        String id = add(workbench, 1);
        assertThat(folder.toFile().list()).containsExactly("workbench");
        for (String other : List.of("..", "", id + "/..")) {
            assertThatThrownBy(() -> workbench.delete(other)).hasMessageContaining("no such document");
        }
        assertThatThrownBy(() -> workbench.save(id, 1, new SentenceEdit("", false, 0), WorkbenchTest::noMemory))
                .hasMessageContaining("no sentence 1");
    }

    @Test
    void documentsAreKeptOutsideTheModelAndItsRun() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("run")).resolve("experiment.yaml"));
        assertThat(Workbench.folderFor(folder.resolve("run/model"))).isEqualTo(folder.resolve("run.workbench"));
        assertThat(Workbench.folderFor(folder.resolve("fr-en/."))).isEqualTo(folder.resolve("fr-en.workbench"));
    }

    private static String add(Workbench workbench, int sentences) throws IOException {
        return workbench.add(
                new OriginalFile("../text.txt", new LanguagePair("fr", "en"), new byte[] {1}),
                IntStream.range(0, sentences)
                        .mapToObj(at -> new DraftSentence("phrase " + at, List.of("%s"), "", false, 0, false, ""))
                        .toList());
    }

    private static TranslationMemory noMemory(LanguagePair languages, DraftSentence sentence) {
        throw new BadInputException("no model");
    }
}
