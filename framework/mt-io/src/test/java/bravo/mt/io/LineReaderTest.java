package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
    private static List<String> read(byte[] bytes) throws IOException {
        try (Stream<String> lines = new LineReader(new ByteArrayInputStream(bytes), "x").lines()) {
            return lines.toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"é\n\nb\n", "\uFEFFé\r\n\r\nb\r\n", "e\u0301\n\nb"})
    void marksLineEndsAndDecomposedAccentsMakeNoDifference(String text) throws IOException {
        assertThat(read(text.getBytes(UTF_8))).containsExactly("é", "", "b");
    }

    @Test
    void onlyALineFeedEndsALine() throws IOException {
        String line = "a\u2028b\u0085c\f\u000bd\re".repeat(20_000);
        assertThat(read((line + "\nz\n").getBytes(UTF_8))).containsExactly(line, "z");
    }

    @Test
    void aBadByteIsNamedWithItsLine() {
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xc3, (byte) 0xa9, '\n', (byte) 0xff}))
                .hasMessageStartingWith("x:2: ");
    }
}
