package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenizedPairsTest {
    private final List<String> notes = new ArrayList<>();
    private final Job job = new Job() {
        @Override
        public int threads() {
            return 2;
        }

        @Override
        public void note(String message) {
            notes.add(message);
        }
    };

    @TempDir
    private Path folder;

    @Test
    void everyLineKeepsItsPlaceAndUnclearOnesAreNamed() throws IOException {
        Corpus corpus = joined("a  b\t|||\tc\n||| d\ne |||\n\nf g\nh ||| ||| i\nj|||k ||| ||||");
        assertThat(sentences(corpus.source())).containsExactly("a b", "", "e", "", "", "", "j|||k");
        assertThat(sentences(corpus.target())).containsExactly("c", "d", "", "", "", "", "||||");
        assertThat(notes).hasSize(2);
        assertThat(notes.get(0)).contains("line 5:");
        assertThat(notes.get(1)).contains("line 6:", "--source");
    }

    @Test
    void aTextWithNoBarsAtAllIsRefused() {
        assertThatThrownBy(() -> joined("a\tb\n")).hasMessageContaining("source ||| target");
    }

    @Test
    void twoFilesMayHoldBarsAndEndInBlankLines() throws IOException {
        Corpus corpus = files("Été ||| été\u00a0!\n\n \n", "A a\n");
        assertThat(sentences(corpus.source())).containsExactly("été ||| été\u00a0!");
        assertThat(corpus.target().sentence(0)).containsExactly(1, 1);
    }

    @Test
    void sidesOfUnequalLengthAreRefusedWithBothCounts() {
        assertThatThrownBy(() -> files("a\nb\nc\n", "a\nb\n")).hasMessageContainingAll("has 3", "has 2");
    }

    private Corpus joined(String text) throws IOException {
        return TokenizedPairs.read(new LineReader(new ByteArrayInputStream(text.getBytes(UTF_8)), "in"), false, job);
    }

    private Corpus files(String source, String target) throws IOException {
        return TokenizedPairs.read(
                new TextFile(Files.writeString(folder.resolve("source"), source)),
                new TextFile(Files.writeString(folder.resolve("target"), target)),
                true,
                job);
    }

    private static List<String> sentences(Text text) {
        return IntStream.range(0, text.size())
                .mapToObj(each -> String.join(" ", text.words(each)))
                .toList();
    }
}
