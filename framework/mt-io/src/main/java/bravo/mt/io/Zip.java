package bravo.mt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Reads zip archives in place: nothing is unpacked to disk, so an entry's name is only a name. */
final class Zip {
    private Zip() {}

    /** Whether a path is an archive that can be listed, which a pipe cannot. */
    static boolean isArchive(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            return Compression.of(in) == Compression.ZIP;
        }
    }

    /** The names of the files in an archive, sorted. There is at least one. */
    static List<String> names(Path path) throws IOException {
        try (ZipFile zip = open(path)) {
            List<? extends ZipEntry> files = zip.stream().filter(Zip::isContent).toList();
            if (files.isEmpty()) {
                throw empty(path);
            }
            double size = files.stream().mapToDouble(ZipEntry::getSize).sum();
            DecompressedStream.requireModest(path.toString(), Files.size(path), (long) size);
            List<String> names =
                    files.stream().map(ZipEntry::getName).distinct().sorted().toList();
            if (names.size() < files.size()) {
                throw new BadInputException(path + " holds two files of one name; unzip it and keep the right one");
            }
            return names;
        }
    }

    /** The bytes of one file in an archive. */
    static InputStream entry(Path path, String entryName, String name) throws IOException {
        ZipFile zip = open(path);
        ZipEntry entry = zip.getEntry(entryName);
        if (entry == null) {
            zip.close();
            throw new BadInputException(path + " holds no file " + entryName + "; check the name");
        }
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        InputStream checked = new BlockStream(zip) {
            @Override
            int readBlock(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                if (count < 0 && in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
        return DecompressedStream.ofEntry(checked, name, Math.min(entry.getCompressedSize(), Files.size(path)));
    }

    /** The bytes of the one file in a streamed archive. A second is found, and refused, only at the first's end. */
    static InputStream onlyEntry(InputStream stream, String name) throws IOException {
        ZipInputStream in = new ZipInputStream(stream, ISO_8859_1);
        if (!advance(in)) {
            throw empty(name);
        }
        return new BlockStream(in) {
            @Override
            int readBlock(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                if (count < 0 && advance(in)) {
                    throw new BadInputException(name + " is a zip of several files; unzip it and name one");
                }
                return count;
            }
        };
    }

    private static boolean advance(ZipInputStream in) throws IOException {
        ZipEntry entry = in.getNextEntry();
        while (entry != null && !isContent(entry)) {
            entry = in.getNextEntry();
        }
        return entry != null;
    }

    /** Leaves out folders, and what macOS adds to an archive. */
    private static boolean isContent(ZipEntry entry) {
        return !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(__MACOSX/.*|\\.DS_Store)");
    }

    private static ZipFile open(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), UTF_8);
        } catch (ZipException | EOFException notUtf8) {
            try {
                // Windows writes names in an old code page.
                return new ZipFile(path.toFile(), Charset.forName("IBM437"));
            } catch (ZipException | EOFException e) {
                throw DecompressedStream.damaged(path.toString(), e);
            }
        }
    }

    private static BadInputException empty(Object name) {
        return new BadInputException(name + " is a zip with no files in it; check the path");
    }
}
