package bravo.mt.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InMemoryPairSelectorTest {
    @Test
    void cleaningDropsEachPlantedFaultWithItsReason(@TempDir Path folder) throws IOException {
        RawBitext text = CorpusCheckTest.invented(200);
        text.source()
                .addAll(List.of(
                        "", "=Paris", "mot ".repeat(101), "Oui.", text.source().get(0), "Il pleut."));
        text.target()
                .addAll(List.of(
                        "Hi.",
                        "Paris",
                        "word ".repeat(101),
                        "word ".repeat(30),
                        text.target().get(0),
                        "Rain."));
        InMemoryPairSelector selection = new InMemoryPairSelector(text, 2);
        selection.clean(Cleaning.STANDARD, new RawBitext(List.of("il pleut"), List.of("It rains.")));
        selection.writeDropped(folder.resolve("dropped.tsv"));
        assertThat(selection.train()).isEqualTo(CorpusCheckTest.invented(200));
        assertThat(Files.readAllLines(folder.resolve("dropped.tsv")))
                .contains("202\tuntranslated\t'=Paris\tParis")
                .map(line -> line.split("\t", -1)[1])
                .containsExactly("reason", "empty", "untranslated", "length", "ratio", "duplicate", "overlap");
    }

    @Test
    void heldOutSetsShareNoSentenceAndFollowTheSeed() throws IOException {
        Random random = new Random(2);
        RawBitext text = new RawBitext(
                random.ints(400, 0, 150).mapToObj(each -> "phrase " + each).toList(),
                random.ints(400, 0, 150).mapToObj(each -> "sentence " + each).toList());
        InMemoryPairSelector selection = new InMemoryPairSelector(text, 1);
        List<RawBitext> sets = selection.holdOut(List.of(20, 10), 7);
        assertThat(sets).map(RawBitext::size).containsExactly(20, 10);
        for (int side = 0; side < 2; side++) {
            assertThat(RawBitext.join(sets).sides().get(side))
                    .doesNotHaveDuplicates()
                    .doesNotContainAnyElementsOf(selection.train().sides().get(side));
        }
        assertThat(new InMemoryPairSelector(text, 2).holdOut(List.of(20, 10), 7))
                .isEqualTo(sets);
        assertThat(new InMemoryPairSelector(text, 1).holdOut(List.of(20, 10), 8))
                .isNotEqualTo(sets);
    }

    /** The expected pairs are those that {@code bravo corpus split} of the first release holds out. */
    @Test
    void aSeedHoldsOutThePairsThatTheReleaseDid() throws IOException {
        // Only three pairs have sentences of their own, so both passes are needed, and more than one window.
        List<Integer> lines =
                IntStream.range(0, 40_003).map(line -> line % 20_003).boxed().toList();
        RawBitext text = new RawBitext(
                lines.stream().map(line -> "f" + line).toList(),
                lines.stream().map(line -> "e" + line).toList());
        assertThat(new InMemoryPairSelector(text, 1).holdOut(List.of(2, 4), 7))
                .map(set -> String.join(" ", set.source()))
                .containsExactly("f20000 f20001", "f20002 f1223 f6731 f14480");
    }

    @Test
    void holdingOutTheOnlySentenceIsRefused() {
        RawBitext text = new RawBitext(Collections.nCopies(100, "Oui."), Collections.nCopies(100, "Yes."));
        assertThatThrownBy(() -> new InMemoryPairSelector(text, 1).holdOut(List.of(1, 1), 1))
                .hasMessageContaining("smaller dev and test");
    }
}
