package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The hidden list of the files that Bravo wrote in a folder, and may therefore replace. A line is a name, followed by
 * a size and a checksum for results that a user may edit.
 */
public record WrittenFiles(Path folder) {
    /** The list's own name. */
    static final String NAME = ".bravo-files";

    /** The refusal to replace a file of the user's. */
    public static BadInputException refusal(Path file) {
        return new BadInputException(file + " is not known as a file that Bravo wrote, or was changed since, and"
                + " would be lost; move it, or choose another --out");
    }

    /** Whether the folder has a list. */
    public boolean hasList() {
        return Files.isRegularFile(folder.resolve(NAME));
    }

    /** Whether a file is still as {@link #replace} wrote it. */
    public boolean isUnchanged(String name) throws IOException {
        return Files.isRegularFile(folder.resolve(name)) && read().contains(entryOf(folder.resolve(name)));
    }

    /** Replaces results as {@link AtomicFiles#writeTogether} does, and lists them. */
    public void replace(List<String> names, AtomicFiles.Filler filler) throws IOException {
        replace(names, names, filler);
    }

    /** The same, listing only some of them. */
    public void replace(List<String> names, List<String> listed, AtomicFiles.Filler filler) throws IOException {
        Set<String> lines = new HashSet<>(read());
        lines.removeIf(line -> names.contains(line.split("\t", -1)[0]));
        AtomicFiles.writeTogether(folder, names, scratch -> {
            filler.fill(scratch);
            lines.addAll(entriesOf(scratch, listed));
            // Until the old files are gone they are listed too, since a kill may leave them.
            Set<String> both = entriesOf(folder, listed);
            both.addAll(lines);
            write(both);
        });
        write(lines);
    }

    private static Set<String> entriesOf(Path folder, List<String> names) throws IOException {
        Set<String> entries = new HashSet<>();
        for (String name : names) {
            if (Files.exists(folder.resolve(name))) {
                entries.add(entryOf(folder.resolve(name)));
            }
        }
        return entries;
    }

    private static String entryOf(Path file) throws IOException {
        try (CheckedOutputStream sum = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C())) {
            long size = Files.copy(file, sum);
            return file.getFileName() + "\t" + size + "\t"
                    + Long.toHexString(sum.getChecksum().getValue());
        }
    }

    /** The lines, of which there are none in a folder with no list. */
    Set<String> read() throws IOException {
        Path file = folder.resolve(NAME);
        return Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .collect(Collectors.toSet())
                : Set.of();
    }

    void write(Collection<String> lines) throws IOException {
        AtomicFiles.writeString(folder.resolve(NAME), String.join("\n", new TreeSet<>(lines)) + "\n");
    }
}
