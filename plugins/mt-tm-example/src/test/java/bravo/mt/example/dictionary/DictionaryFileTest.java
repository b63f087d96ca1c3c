package bravo.mt.example.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DictionaryFileTest {
    @Test
    void weightsBecomeProbabilitiesInBothDirections() throws IOException {
        assertThat(read(
                        "Source\tTarget",
                        "Banco\tBank\t3",
                        "",
                        "banco\t\"bench\"\t1,0",
                        "orilla\tbank",
                        "ne ... pas\tnot"))
                .containsExactly(
                        new Entry(List.of("banco"), List.of("bank"), 0.75, 0.75),
                        new Entry(List.of("banco"), List.of("bench"), 0.25, 1),
                        new Entry(List.of("orilla"), List.of("bank"), 1, 0.25));
    }

    @Test
    void anEmptyColumnIsNotTakenForEmptyTranslations() throws IOException {
        assertThat(read("banco\t\tbank")).containsExactly(new Entry(List.of("banco"), List.of("bank"), 1, 1));
    }

    @Test
    void aBadLineIsNamed() {
        assertThatThrownBy(() -> read("a\tb", "c;d"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("words.tsv:2: there is no tab");
        assertThatThrownBy(() -> read("a\tb\tc")).hasMessageContaining("words.tsv:1: 'c' is no probability");
        assertThatThrownBy(() -> read("\tb")).hasMessageContaining("words.tsv:1: the first column is empty");
    }

    private static List<Entry> read(String... lines) throws IOException {
        InputFile file = new InputFile() {
            @Override
            public Path path() {
                return Path.of("words.tsv");
            }

            @Override
            public Stream<String> lines() {
                return Stream.of(lines);
            }
        };
        return DictionaryFile.read(file, Text.of("bank").vocabulary(), Job.silent(1));
    }
}
