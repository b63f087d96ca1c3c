package bravo.mt.documents.docx;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.io.InMemoryFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip archive that a DOCX file is. It is held in memory, and only the parts that are asked for are unpacked. */
final class DocxArchive {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;
    private static final int MAX_ENTRIES = 10_000;

    private final InputFile file;
    private final byte[] content;

    DocxArchive(InputFile file) throws IOException {
        this.file = file;
        try (InputStream in = file.bytes()) {
            content = in.readAllBytes();
        }
    }

    /** The parts whose names pass a test, by name. */
    SortedMap<String, InputFile> unpack(Predicate<String> names) {
        SortedMap<String, InputFile> parts = new TreeMap<>();
        try (ZipFile zip = open()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MAX_ENTRIES
                    || entries.stream()
                                    .mapToDouble(ZipArchiveEntry::getCompressedSize)
                                    .sum()
                            > content.length) {
                throw new BadInputException(
                        file + " has over " + MAX_ENTRIES + " parts, or parts that overlap; save it again");
            }
            int bytesLeft = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : entries) {
                if (names.test(entry.getName())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] part = in.readNBytes(bytesLeft + 1);
                        bytesLeft -= part.length;
                        check(entry, part, bytesLeft);
                        parts.put(entry.getName(), new InMemoryFile(file + "/" + entry.getName(), part, null));
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file + " is not a DOCX file, or is cut short or has a password; save it again as DOCX", e);
        }
        return parts;
    }

    /** The archive with some parts replaced, and the rest copied as they are packed. */
    byte[] with(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = open();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                byte[] part = parts.get(entry.getName());
                if (part == null) {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                } else {
                    ZipArchiveEntry fresh = new ZipArchiveEntry(entry.getName());
                    fresh.setTime(entry.getTime());
                    out.putArchiveEntry(fresh);
                    out.write(part);
                    out.closeArchiveEntry();
                }
            }
        } catch (IOException e) {
            throw new BadInputException(file + " has a damaged part; save it again as DOCX", e);
        }
        return bytes.toByteArray();
    }

    private void check(ZipArchiveEntry entry, byte[] part, int bytesLeft) throws IOException {
        if (bytesLeft < 0) {
            throw new BadInputException(
                    file + " has text that unpacks to over " + (MAX_UNPACKED_BYTES >> 20) + " MB; divide it");
        }
        CRC32 checksum = new CRC32();
        checksum.update(part);
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("a wrong checksum");
        }
    }

    private ZipFile open() throws IOException {
        return ZipFile.builder().setByteArray(content).get();
    }
}
