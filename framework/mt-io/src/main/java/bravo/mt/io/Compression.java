package bravo.mt.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The kinds of compression, each known by its first bytes. */
enum Compression {
    GZIP("\u001f\u008b"),
    BZIP2("BZh?1AY&SY", "BZh?\u0017rE8P\u0090"),
    XZ("\u00fd7zXZ\0"),
    ZSTD("(\u00b5/\u00fd", "P*M\u0018"),
    ZIP("PK\3\4", "PK\5\6");

    private static final int LONGEST_MAGIC = 10;

    /** The magic bytes, a character for each; {@code ?} matches any digit, and {@code |} separates alternatives. */
    private final String magics;

    Compression(String... magics) {
        this.magics = String.join("|", magics);
    }

    /** The compression of a stream, which is left at its start. */
    static @Nullable Compression of(BufferedInputStream in) throws IOException {
        for (Compression kind : values()) {
            for (String magic : kind.magics.split("\\|", -1)) {
                if (startsWith(in, magic)) {
                    return kind;
                }
            }
        }
        return null;
    }

    InputStream expand(InputStream in, String name) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPInputStream(new NeverIdle(in), 1 << 16);
            case ZIP -> Zip.onlyEntry(in, name);
            case BZIP2 -> Bzip2.expand(in);
            case XZ -> Xz.expand(in);
            case ZSTD -> Zstd.expand(in);
        };
    }

    /** Stops at the first byte that differs, so that a person who types one short line is not kept waiting. */
    private static boolean startsWith(BufferedInputStream in, String magic) throws IOException {
        in.mark(LONGEST_MAGIC);
        boolean same = true;
        for (int i = 0; same && i < magic.length(); i++) {
            int next = in.read();
            same = magic.charAt(i) == '?' ? next >= '0' && next <= '9' : next == magic.charAt(i);
        }
        in.reset();
        return same;
    }

    /** Java 17 drops the later members of a gzip file if a pipe happens to be empty between two of them. */
    private static final class NeverIdle extends FilterInputStream {
        NeverIdle(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    // A class for each library keeps it from being loaded until a file needs it.

    private static final class Bzip2 {
        static InputStream expand(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }
    }

    private static final class Xz {
        private static final int MAX_DICTIONARY_KILOBYTES = 1 << 20;

        static InputStream expand(InputStream in) throws IOException {
            return new XZInputStream(in, MAX_DICTIONARY_KILOBYTES);
        }
    }

    private static final class Zstd {
        private static final int MAX_WINDOW_BITS = 30;

        static InputStream expand(InputStream in) throws IOException {
            return new ZstdInputStreamNoFinalizer(in).setLongMax(MAX_WINDOW_BITS);
        }
    }
}
