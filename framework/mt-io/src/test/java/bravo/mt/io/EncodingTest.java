package bravo.mt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.support.WhitespaceWords;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String ASCII = "plain words\n".repeat(200_000);

    private final List<String> warnings = new ArrayList<>();
    private final Job job = new Job() {
        @Override
        public int threads() {
            return 1;
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
        }
    };

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyFormOfUnicodeIsFoundWithOrWithoutAMarkAndWithAnyLineEnds(String name) throws IOException {
        for (String line : List.of("Où est l’été ?", "Привет, как дела?", "一个人在街上走着".repeat(9), "a 😀")) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String end : List.of("\n", "\r\n", "\r")) {
                    byte[] bytes = (mark + line + end + end + line).getBytes(Charset.forName(name));
                    assertThat(open(bytes).lines().toList()).containsExactly(line, "", line);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Le cœur a coûté 5 € à Noël",
                "«\u00a0été\u00a0»",
                "Größe, Maß und Übung",
                "¿Qué año? ¡Sí!",
                "A informação não põe",
                "Hyvää päivää",
                "Þetta er góður dýr",
                "Blåbær på øya",
                "È così",
                "it’s 5 m³"
            })
    void westernTextIsReadEvenIfItsFirstAccentComesFarIn(String line) throws IOException {
        assertThat(open((ASCII + line).getBytes(Windows1252Detector.CHARSET))
                        .lines()
                        .skip(200_000)
                        .toList())
                .containsExactly(line);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Привет как дела",
        "KOI8-R, Привет как дела",
        "ISO-8859-7, Καλημέρα κόσμε",
        "windows-1256, مرحبا بالعالم",
        "Shift_JIS, これは日本語です",
        "GBK, 一个人在街上走着",
        "EUC-KR, 안녕하세요 여러분",
        "windows-1250, Może był w sądzie",
        "ISO-8859-2, Děkuji za přání",
        "ISO-8859-2, Az első és a legszebb év után",
        "ISO-8859-9, Bu akşam dışarı çıkacağız",
        "IBM850, Le général est arrivé"
    })
    void anotherCodePageIsRefusedUntilItIsNamed(String name, String line) throws IOException {
        byte[] bytes = ("ok\n" + line + "\n").getBytes(Charset.forName(name));
        assertThatThrownBy(() -> open(bytes).lines().toList())
                .hasMessageStartingWith("x:2: ")
                .hasMessageContaining("--encoding");
        LineReader named = new LineReader(new ByteArrayInputStream(bytes), "x", Encodings.named(name));
        assertThat(named.lines().toList()).containsExactly("ok", line);
    }

    @Test
    void aBadByteInUtf8IsNamedWhetherTheAccentsComeBeforeOrAfterIt() {
        assertThatThrownBy(() -> open(bytes("Ã©\n" + ASCII + "café\n")).lines().toList())
                .hasMessageStartingWith("x:200002: the line has a byte that is not UTF-8");
        assertThatThrownBy(() -> open(bytes("café\nÃ©tÃ©\n")).lines().toList()).hasMessageStartingWith("x:1: ");
        assertThatThrownBy(() -> open(bytes("café\n" + ASCII + "Ã©\n")).lines().toList())
                .hasMessageStartingWith("x:200002: the line is UTF-8, but");
    }

    @Test
    void aStrayZeroDoesNotMakeUtf16() throws IOException {
        assertThat(open(bytes("some words\0\nmore\n")).lines().toList()).containsExactly("some words\0", "more");
    }

    @Test
    void aLongFileWithCarriageReturnsAloneIsRead() throws IOException {
        assertThat(open(bytes(ASCII.replace('\n', '\r')))
                        .lines()
                        .filter("plain words"::equals)
                        .count())
                .isEqualTo(200_000);
    }

    @Test
    void aLenientReaderWarnsAndKeepsEveryLineInItsPlace() throws IOException {
        assertThat(open(bytes("Ã©\naÿb\nz\n")).lenient(job).lines().toList()).containsExactly("é", "a\uFFFDb", "z");
        // Half of a surrogate pair stands just before a line end.
        assertThat(open(bytes("þÿ\0a\0\nØ\0\0\n\0z")).lenient(job).lines().toList())
                .containsExactly("a", "\uFFFD", "z");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("x:2: "));
    }

    @Test
    void aLineOverTheLimitIsRefusedOrLeftEmpty() throws IOException {
        byte[] bytes = bytes("a\n" + "b".repeat(RawLines.MAX_LINE_BYTES + 9) + "\nz\n");
        assertThatThrownBy(() -> open(bytes).lines().count()).hasMessageStartingWith("x:2: the line is longer");
        assertThat(open(bytes).lenient(job).lines().toList()).containsExactly("a", "", "z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16LE"})
    void aTypedLineIsAnsweredBeforeTheNextIsAskedFor(String name) throws IOException {
        for (String line : List.of("B", "PK", "é", "Un été")) {
            InputStream keyboard = new ByteArrayInputStream((line + "\n").getBytes(Charset.forName(name))) {
                @Override
                public synchronized int read(byte[] into, int offset, int length) {
                    assertThat(available()).as("bytes left when asked for more").isPositive();
                    return super.read(into, offset, length);
                }
            };
            LineReader reader = new LineReader(keyboard, "x");
            assertThat(reader.next()).isTrue();
            assertThat(reader.line()).isEqualTo(line);
        }
    }

    @Test
    void onlyAsciiSpacesSeparateWordsForBytesAndStringsAlike() throws IOException {
        String line = " a\u00a0b  c\td\u2009e\u3000f\u000bg\u0085h ";
        List<String> words = List.of("a\u00a0b", "c", "d\u2009e\u3000f", "g\u0085h");
        assertThat(WhitespaceWords.of(
                        open(line.getBytes(UTF_8)).lines().toList().get(0)))
                .isEqualTo(words);
        assertThat(TokenizedText.read(open(line.getBytes(UTF_8)), false).length(0))
                .isEqualTo(words.size());
    }

    /** A byte for each character. */
    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static LineReader open(byte[] bytes) throws IOException {
        return new LineReader(new ByteArrayInputStream(bytes), "x");
    }
}
