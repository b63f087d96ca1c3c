package bravo.mt.text.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.text.Tokenizer;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenizerFuzzTest {
    @TempDir
    Path folder;

    @Test
    void anyLineIsTokenizedAndComesBackTheSameFromItsMarks() throws Exception {
        List<Tokenizer> tokenizers = Stream.of("fr", "en", "es")
                .map(new StandardTokenizer()::untrained)
                .toList();
        new Fuzzer(folder.resolve("lines"), file -> {
                    Tokenizer tokenizer = tokenizers.get((int) (Files.size(file) % tokenizers.size()));
                    for (String line : lenient(file).split("\n", -1)) {
                        List<String> words = tokenizer.tokenize(line);
                        assertThat(WhitespaceWords.of(String.join(" ", words))).isEqualTo(words);
                        tokenizer.detokenize(words, line);
                        tokenizer.detokenizeMarked(WhitespaceWords.of(line));
                        assertThat(tokenizer.detokenizeMarked(tokenizer.tokenizeMarked(line)))
                                .isEqualTo(line);
                    }
                })
                .run(300, Syntax.PROSE);
    }

    @Test
    void anyTextIsSplitIntoSentencesThatHoldAllOfIt() throws Exception {
        new Fuzzer(folder.resolve("prose"), file -> {
                    String text = lenient(file);
                    assertThat(visible(String.join("", SentenceSplitter.split(text, "fr"))))
                            .isEqualTo(visible(text));
                })
                .run(150, Syntax.PROSE);
    }

    private static String lenient(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static String visible(String text) {
        return text.replaceAll("\\p{javaWhitespace}+", "");
    }
}
