package bravo.mt.pipeline.fuzz;

import static bravo.mt.pipeline.fuzz.Packing.compressed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.io.LineReader;
import bravo.mt.io.TextFile;
import bravo.mt.io.TokenizedPairs;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.text.token.SentenceSplitter;
import bravo.mt.text.token.StandardTokenizer;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class TextFuzzTest {
    private static final Samples PROSE = Samples.of(
                    "Qu’a-t-il dit à M. Roy ? « Rien ! » L'eau coûte 10 000,50 €…\r\nPEUT-ÊTRE.\n",
                    "I don't know: \"Tom's <b class=\"x\">R&D</b>\" is at www.example.test/a?b=(1), %1$s {0} 👩‍🔬.\n",
                    "¿Dándomelo? a@example.test 你好。再见！ ￭A ￭=L’ l' ￭202F eau ￭￭ dando +me +lo\n")
            .tokens("'¦l'¦-le¦-t-il¦.¦. ¦M. ¦1/¦1.¦1 000¦%¦%(¦{¦<a ¦&¦@¦://¦￭¦￭=¦￭_¦␣¦+lo¦»¦\u200d¦\ufe0f¦🇫")
            .nest("(", ")")
            .nest("{", "}");

    @TempDir
    Path folder;

    @Test
    void damagedTextIsReadOrRefusedInAnyEncoding() throws Exception {
        new Fuzzer(folder.resolve("text"), TextFuzzTest::readAsFileAndStream).run(200, PROSE);
    }

    @Test
    void damagedCompressionIsReadOrRefused() throws Exception {
        byte[] text = PROSE.files().get(0);
        byte[] gzip = compressed(text, GZIPOutputStream::new);
        Samples packed = Samples.of(List.of(
                gzip,
                compressed(text, out -> new BZip2CompressorOutputStream(out, 1)),
                compressed(text, out -> new XZOutputStream(out, new LZMA2Options(0))),
                compressed(text, ZstdOutputStream::new),
                Packing.zip(Map.of("été.txt", text, "__MACOSX/a", text)),
                Packing.zip(Map.of("a.gz", gzip))));
        new Fuzzer(folder.resolve("packed"), TextFuzzTest::readAsFileAndStream).run(400, packed);
    }

    @Test
    void damagedTokenizedPairsAreReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("pairs"), file -> {
                    try (LineReader lines = new TextFile(file).open()) {
                        TokenizedPairs.read(lines, true, Job.silent(1));
                    }
                })
                .run(100, Samples.of("Le thé ||| Tea\n\nun\tchat ||| a cat\n").tokens("|¦|||¦ ||| "));
    }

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
                .run(300, PROSE);
    }

    @Test
    void anyTextIsSplitIntoSentencesThatHoldAllOfIt() throws Exception {
        new Fuzzer(folder.resolve("prose"), file -> {
                    String text = lenient(file);
                    assertThat(visible(String.join("", SentenceSplitter.split(text, "fr"))))
                            .isEqualTo(visible(text));
                })
                .run(150, PROSE);
    }

    private static void readAsFileAndStream(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                LineReader lines = new LineReader(in, file.toString()).lenient(Job.silent(1))) {
            lines.lines().forEach(line -> {});
        } finally {
            // A zip is read in another way if it is a file.
            new TextFile(file).readAll();
        }
    }

    private static String lenient(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static String visible(String text) {
        return text.replaceAll("\\p{javaWhitespace}+", "");
    }
}
