package bravo.mt.memory.store;

import static bravo.mt.memory.store.Memories.added;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Parallel;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityTest {
    private final IndexedStore store = new IndexedStore(null, 4, 1000);

    @TempDir
    Path folder;

    @Test
    void anAdditionCutAtAnyByteIsIgnoredAndThenOverwritten() throws IOException {
        Memory memory = create("un");
        memory.add(List.of(added("deux")));
        Path log = folder.resolve("log");
        byte[] before = Files.readAllBytes(log);
        memory.add(List.of(added("trois"), added("quatre")));
        byte[] torn = Files.readAllBytes(log);
        System.arraycopy(before, 0, torn, 0, before.length);
        for (int length = before.length; length <= torn.length; length++) {
            Files.write(log, Arrays.copyOf(torn, length));
            assertThat(store.open(folder).end()).isEqualTo(2);
        }
        assertThat(store.open(folder).add(List.of(added("cinq")))).isEqualTo(2);
        assertThat(store.open(folder).example(2)).contains(added("cinq"));
    }

    @Test
    void damageToAnAcknowledgedAdditionIsAnError() throws IOException {
        create("un").add(List.of(added("deux")));
        Path log = folder.resolve("log");
        byte[] whole = Files.readAllBytes(log);
        for (int at = 0; at < whole.length; at += 9) {
            Files.write(log, flipped(whole, at));
            assertRefused("log is corrupt");
        }
        Files.write(log, Arrays.copyOf(whole, whole.length - 1));
        assertRefused("log is cut short");
    }

    @Test
    void aLostLogIsAnErrorOnceItsPairsHaveBeenMerged() throws IOException {
        create("un").add(Collections.nCopies(4, added("deux")));
        Files.delete(folder.resolve("log"));
        assertRefused("log is missing");
    }

    @Test
    void aLostLogIsAnErrorFromTheFirstChangeOnEvenWithoutTheLock() throws IOException {
        Memory openedBefore = create("un");
        store.open(folder).remove(List.of(0));
        Files.delete(folder.resolve("log"));
        Files.delete(folder.resolve("lock"));
        assertRefused("log is missing");
        assertThatThrownBy(() -> openedBefore.add(List.of(added("deux")))).hasMessageContaining("log is missing");
    }

    @Test
    void aMissingSegmentOrSettingsFileIsRefusedByName(@TempDir Path aside) throws IOException {
        create("un deux trois quatre cinq six sept huit neuf dix ".repeat(3).strip())
                .add(Collections.nCopies(4, added("deux")));
        for (String name : List.of("settings", "segment-0-0", "segment-2-1")) {
            Files.move(folder.resolve(name), aside.resolve(name));
            assertRefused(name + " is missing");
            Files.move(aside.resolve(name), folder.resolve(name));
        }
    }

    @Test
    void aWriteThatChangedNothingIsNotTakenForALostLog() throws IOException {
        create("un").merge();
        assertThat(folder.resolve("lock")).exists();
        assertThat(store.open(folder).warnings()).isEmpty();
    }

    @Test
    void anErasureThatCannotWriteRemovesNothingAndCanBeRepeated() throws IOException {
        Memory memory = create("un", "confidentiel");
        Files.createDirectories(folder.resolve("segment-2-0/in-the-way"));
        assertThatThrownBy(() -> memory.erase(List.of(1))).hasMessageContaining("nothing was added, removed or erased");
        assertThat(store.open(folder).example(1)).isPresent();
        AtomicFiles.delete(folder.resolve("segment-2-0"));
        memory.erase(List.of(1));
        assertThat(store.open(folder).example(1)).isEmpty();
        assertThat(folder.resolve("segment-0-0")).doesNotExist();
    }

    @Test
    void anErasureThatLeavesASegmentBehindSaysSo() throws IOException {
        Memory memory = create("un", "confidentiel");
        Files.createDirectories(folder.resolve("segment-1-0/undeletable"));
        assertThatThrownBy(() -> memory.erase(List.of(1))).hasMessageContainingAll("not erased", "segment-1-0");
    }

    @Test
    void aDamagedSegmentGivesAnErrorOrTheRightAnswer() throws IOException {
        List<Object> right = answers(create("le chat dort", "le chien dort"));
        Path segment = folder.resolve("segment-0-0");
        byte[] whole = Files.readAllBytes(segment);
        int refused = 0;
        for (int at = 0; at < whole.length; at += 3) {
            Files.delete(segment);
            Files.write(segment, flipped(whole, at));
            try {
                assertThat(answers(store.open(folder))).isEqualTo(right);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("segment-0-0");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 6);
    }

    @Test
    void aMergeThatCannotWriteAddsNothing() throws IOException {
        Memory memory = create("un");
        memory.add(List.of(added("deux")));
        Path obstacle = Files.createDirectories(folder.resolve("segment-2-0/in-the-way"));
        List<Example> many = Collections.nCopies(4, added("trois quatre"));
        assertThatThrownBy(() -> memory.add(many))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot write");
        assertThat(store.open(folder).end()).isEqualTo(2);
        AtomicFiles.delete(obstacle.resolve("..").normalize());
        assertThat(memory.add(many)).isEqualTo(2);
    }

    @Test
    void aReadOnlyFolderIsReadButNotWritten() throws IOException {
        create("un");
        try {
            assumeTrue(folder.toFile().setWritable(false) && !Files.isWritable(folder), "permissions bind this user");
            Memory memory = store.open(folder);
            assertThatThrownBy(() -> memory.add(List.of(added("deux")))).hasMessageContaining("read-only");
            assertThat(memory.wholeMatches(List.of("un"), 1)).containsExactly(0);
        } finally {
            folder.toFile().setWritable(true);
        }
    }

    @Test
    void aRemovalWithAWrongNumberRemovesNothing() throws IOException {
        Memory memory = create("un");
        assertThatThrownBy(() -> memory.remove(List.of(0, 1))).hasMessageContaining("no pair 1");
        assertThat(store.open(folder).example(0)).isPresent();
    }

    @Test
    void aMergeErasesRemovedTextAndSparesAHardLinkedCopy(@TempDir Path copy) throws IOException {
        Memory memory = create("un", "confidentiel");
        for (Path file : files(folder)) {
            Files.createLink(copy.resolve(file.getFileName()), file);
        }
        memory.add(List.of(added("secret")));
        memory.remove(List.of(1, 2));
        memory.merge();
        assertThat(Files.readString(folder.resolve("log"), ISO_8859_1)).doesNotContain("secret");
        Memories.create(store, Files.createDirectory(copy.resolve("fresh")), 1, "un");
        assertThat(files(folder))
                .map(file -> file.getFileName().toString())
                .containsExactly("lock", "log", "segment-2-0", "settings");
        assertThat(folder.resolve("segment-2-0")).hasSameBinaryContentAs(copy.resolve("fresh/segment-0-0"));
        assertThat(memory.add(List.of(added("trois")))).isEqualTo(3);
        assertThat(store.open(copy).example(1)).contains(Memories.trained("confidentiel"));
    }

    @Test
    void writersTakeTurnsWhileOthersOpenAndRead() throws IOException {
        create("un");
        Parallel.forEach(3, 3, writer -> {
            try {
                for (int i = 0; i < 15; i++) {
                    Example example = added("w" + writer + " n" + i);
                    int number = store.open(folder).add(List.of(example));
                    assertThat(store.open(folder).wholeMatches(example.sourceWords(), 2))
                            .containsExactly(number);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(store.open(folder).end()).isEqualTo(46);
    }

    @Test
    void theFilesDoNotDependOnTheThreads(@TempDir Path other) throws IOException {
        String[] sentences =
                IntStream.range(0, 900).mapToObj(i -> "le mot w" + i % 70).toArray(String[]::new);
        Memories.create(store, other, 3, sentences);
        create(sentences);
        assertThat(files(folder))
                .hasSize(5)
                .allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(other.resolve(file.getFileName())));
    }

    private Memory create(String... sentences) throws IOException {
        return Memories.create(store, folder, 1, sentences);
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(() -> store.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static List<Object> answers(Memory memory) {
        List<String> input = WhitespaceWords.of("le chat dort");
        return List.of(
                memory.example(1),
                memory.chunks(input, 1, 5),
                memory.wholeMatches(input, 5),
                memory.similar(input, 0, 5));
    }

    private static byte[] flipped(byte[] bytes, int at) {
        byte[] copy = bytes.clone();
        copy[at] ^= 0x10;
        return copy;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
