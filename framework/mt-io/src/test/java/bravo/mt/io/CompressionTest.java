package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.InputFile;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class CompressionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void compressionIsFoundFromTheBytesOfAFileOrAStream(Compression kind) throws IOException {
        byte[] packed = pack(kind, "été\nb\n".getBytes(UTF_16));
        assertThat(file("plain.txt", packed).readAll()).containsExactly("été", "b");
        assertThat(read(packed)).containsExactly("été", "b");
        try (InputStream in = file("plain.txt", packed).bytes()) {
            assertThat(in.readAllBytes()).isEqualTo("été\nb\n".getBytes(UTF_16));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ZIP")
    void joinedFilesAreReadToTheirEnd(Compression kind) throws IOException {
        byte[] part = pack(kind, "a\n".getBytes(UTF_8));
        InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(part), new ByteArrayInputStream(part));
        assertThat(new LineReader(pipe, "x").lines().toList()).containsExactly("a", "a");
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatIsCutShortIsRefused(Compression kind) throws IOException {
        byte[] packed =
                pack(kind, IntStream.range(0, 9999).boxed().toList().toString().getBytes(UTF_8));
        byte[] half = Arrays.copyOf(packed, packed.length / 2);
        assertThatThrownBy(() -> file("a", half).readAll()).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(half)).hasMessageContaining("cut short");
    }

    @Test
    void aZipOfSeveralFilesListsThemAndIsNotReadAsOne() throws IOException {
        byte[] packed = zip("b".getBytes(UTF_8), "d/b.tmx", "d/", "__MACOSX/d/._b.tmx", "a.po");
        TextFile zip = file("all.zip", packed);
        assertThat(zip.entries()).extracting(InputFile::name).containsExactly("a.po", "b.tmx");
        assertThat(((TextFile) zip.entries().get(1)).readAll()).containsExactly("b");
        assertThatThrownBy(zip::readAll).hasMessageContaining("2 files, among them a.po, d/b.tmx");
        assertThatThrownBy(() -> read(packed)).hasMessageContaining("several files");
        assertThat(new TextFile(Path.of("d/a.tmx.GZ")).name()).isEqualTo("a.tmx");
    }

    @Test
    void aBombIsRefused() throws IOException {
        byte[] part = pack(Compression.ZSTD, new byte[1 << 24]);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        for (int i = 0; i < 1000; i++) {
            bomb.write(part);
        }
        try (InputStream in = file("bomb", bomb.toByteArray()).bytes()) {
            assertThatThrownBy(() -> in.transferTo(OutputStream.nullOutputStream()))
                    .hasMessageContaining("expands to over 32 MB");
        }
    }

    private TextFile file(String name, byte[] bytes) throws IOException {
        return new TextFile(Files.write(folder.resolve(name), bytes));
    }

    private static List<String> read(byte[] bytes) throws IOException {
        return new LineReader(new ByteArrayInputStream(bytes), "x").lines().toList();
    }

    private static byte[] pack(Compression kind, byte[] content) throws IOException {
        if (kind == Compression.ZIP) {
            return zip(content, "only");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                switch (kind) {
                    case BZIP2 -> new BZip2CompressorOutputStream(bytes);
                    case XZ -> new XZOutputStream(bytes, new LZMA2Options(0));
                    case ZSTD -> new ZstdOutputStream(bytes);
                    default -> new GZIPOutputStream(bytes);
                }) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
