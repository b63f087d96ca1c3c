package bravo.mt.io;

import static bravo.mt.support.fuzz.Packing.compressed;

import bravo.mt.api.Job;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Packing;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class LineReaderFuzzTest {
    @TempDir
    Path folder;

    @Test
    void damagedTextIsReadOrRefusedInAnyEncoding() throws Exception {
        new Fuzzer(folder.resolve("text"), LineReaderFuzzTest::readAsFileAndStream).run(200, Syntax.PROSE);
    }

    @Test
    void damagedCompressionIsReadOrRefused() throws Exception {
        byte[] text = Syntax.PROSE.files().get(0);
        byte[] gzip = compressed(text, GZIPOutputStream::new);
        Samples packed = Samples.of(List.of(
                gzip,
                compressed(text, out -> new BZip2CompressorOutputStream(out, 1)),
                compressed(text, out -> new XZOutputStream(out, new LZMA2Options(0))),
                compressed(text, ZstdOutputStream::new),
                Packing.zip(Map.of("été.txt", text, "__MACOSX/a", text)),
                Packing.zip(Map.of("a.gz", gzip))));
        new Fuzzer(folder.resolve("packed"), LineReaderFuzzTest::readAsFileAndStream).run(400, packed);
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

    private static void readAsFileAndStream(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                LineReader lines = new LineReader(in, file.toString()).lenient(Job.silent(1))) {
            lines.lines().forEach(line -> {});
        } finally {
            // A zip is read in another way if it is a file.
            new TextFile(file).readAll();
        }
    }
}
