package bravo.mt.support.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictStoreTest {
    private static final Verdict FIRST = new Verdict("été", "summer", Category.WRONG, "é 😀", "a");
    private static final Verdict SECOND = new Verdict("thé", "tea", Category.ALTERNATE, "", "b");

    private Path file;
    private VerdictStore store;

    @BeforeEach
    void open(@TempDir Path folder) {
        file = folder.resolve("store");
        store = new VerdictStore(file);
    }

    @Test
    void aStoreCutAtAnyByteKeepsItsWholeRecordsAndTakesMore() throws IOException {
        store.add(List.of(FIRST));
        long firstEnd = Files.size(file) - 1;
        store.add(List.of(SECOND));
        byte[] whole = Files.readAllBytes(file);
        for (int cut = 0; cut < whole.length - 1; cut++) {
            Files.write(file, Arrays.copyOf(whole, cut));
            assertThat(store.read().all()).isEqualTo(cut < firstEnd ? List.of() : List.of(FIRST));
            store.add(List.of(SECOND));
            assertThat(store.read().all()).isEqualTo(cut < firstEnd ? List.of(SECOND) : List.of(FIRST, SECOND));
        }
    }

    @Test
    void damageAndANewerFormatAreNamedWithTheirLine() throws IOException {
        store.add(List.of(FIRST, SECOND));
        String whole = Files.readString(file);
        Files.writeString(file, whole.replace("tea", "sea"));
        assertThatThrownBy(store::read).hasMessageContainingAll("store:2:", "corrupt");
        Files.writeString(file, whole.replace("verdict/1", "verdict/2"));
        assertThatThrownBy(store::read).hasMessageContainingAll("store:1:", "too new");
    }

    @Test
    void aFlippedByteAnywhereIsRefusedEvenAfterMoreIsAdded() throws IOException {
        store.add(List.of(FIRST, SECOND));
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) 0x80;
            Files.write(file, damaged);
            assertThat(store.exists()).isTrue();
            assertThatThrownBy(store::read).hasMessageContainingAll("store:", "corrupt");
            store.add(List.of(FIRST));
            assertThatThrownBy(store::read).hasMessageContainingAll("store:", "corrupt");
        }
    }

    @Test
    void anotherFileIsNeverWrittenTo() throws IOException {
        Files.writeString(file, "s\to\twrong");
        assertThatThrownBy(() -> store.add(List.of(FIRST))).hasMessageContaining("is no store");
        assertThat(file).hasContent("s\to\twrong");
    }

    @Test
    void aWithdrawalIsARecordAndTakesOnlyItsJudgesVerdict() throws IOException {
        Verdict other = new Verdict("été", "summer", Category.DIFFERENT, "", "b");
        store.add(List.of(FIRST, other, new Verdict("été", " summer", Category.UNJUDGED, "", "a")));
        assertThat(store.read().all()).containsExactly(other);
        assertThat(Files.readAllLines(file)).hasSize(3);
    }
}
