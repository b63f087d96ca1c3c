package bravo.mt.support.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An append-only file of verdicts. Processes take turns by a lock on the file. That lock is the whole process's, so
 * threads take turns by a lock on this class.
 */
public record VerdictStore(Path file) {
    /** Whether the file is there and is a store, if only the start of one. */
    public boolean exists() throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        synchronized (VerdictStore.class) {
            try (InputStream in = Files.newInputStream(file)) {
                return startsAsStore(in.readNBytes(VerdictRecord.MAGIC.length()));
            }
        }
    }

    /** The verdicts, or none if there is no file. A last line that a crash left incomplete is ignored. */
    public Verdicts read() throws IOException {
        Verdicts verdicts = readUndamaged();
        if (!verdicts.faults().isEmpty()) {
            throw new BadInputException(verdicts.faults().get(0));
        }
        return verdicts;
    }

    /** The verdicts of the lines that can be read. The other lines are named in {@link Verdicts#faults}. */
    public Verdicts readUndamaged() throws IOException {
        String[] lines = new String(Files.exists(file) ? sharedContent() : new byte[0], UTF_8).split("\r?\n", -1);
        List<Verdict> verdicts = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            Optional<Verdict> verdict = VerdictRecord.parse(lines[i]);
            boolean harmless = i < lines.length - 1 ? lines[i].isEmpty() : VerdictRecord.isTorn(lines[i]);
            if (verdict.isEmpty() && !harmless) {
                faults.add(file + ":" + (i + 1) + ": " + VerdictRecord.fault(lines[i]));
            }
            verdict.ifPresent(verdicts::add);
        }
        return new Verdicts(verdicts, faults);
    }

    /** Adds verdicts, and returns once the disk has them. With none, it only makes sure that it could. */
    public void add(List<Verdict> verdicts) throws IOException {
        String records =
                verdicts.stream().map(each -> VerdictRecord.of(each) + "\n").collect(Collectors.joining());
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        synchronized (VerdictStore.class) {
            try (FileChannel channel =
                    open(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                channel.lock();
                byte[] content = content(channel);
                mendTail(channel, content);
                append(channel, records.getBytes(UTF_8));
                if (content.length == 0) {
                    AtomicFiles.sync(folder);
                }
            }
        }
    }

    /** A write that fails is taken back, so that a full disk leaves no part of an import. */
    private void append(FileChannel channel, byte[] records) throws IOException {
        long end = channel.size();
        try {
            Channels.newOutputStream(channel).write(records);
            channel.force(true);
        } catch (IOException e) {
            channel.truncate(end);
            throw (IOException) new FileSystemException(file.toString(), null, e.getMessage()).initCause(e);
        }
    }

    private byte[] sharedContent() throws IOException {
        synchronized (VerdictStore.class) {
            try (FileChannel channel = open(StandardOpenOption.READ)) {
                channel.lock(0, Long.MAX_VALUE, true);
                return content(channel);
            }
        }
    }

    private FileChannel open(StandardOpenOption... options) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a file for the verdicts");
        }
        return FileChannel.open(file, options);
    }

    private byte[] content(FileChannel channel) throws IOException {
        byte[] content = Channels.newInputStream(channel).readAllBytes();
        if (!startsAsStore(content) && !new String(content, UTF_8).contains("\n" + VerdictRecord.MAGIC)) {
            throw new BadInputException(file + " is no store of verdicts, or its first line is damaged;"
                    + " name another file, and bring a TSV into it with 'bravo verdicts import'");
        }
        return content;
    }

    /** A magic number with one wrong byte still counts, so that a damaged store is not read as a TSV. */
    private static boolean startsAsStore(byte[] content) {
        String magic = VerdictRecord.MAGIC;
        long wrong = IntStream.range(0, Math.min(content.length, magic.length()))
                .filter(at -> content[at] != magic.charAt(at))
                .count();
        return wrong <= (content.length < magic.length() ? 0 : 1);
    }

    /** Removes an incomplete last record, or adds the line break that a complete one lacks. */
    private static void mendTail(FileChannel channel, byte[] content) throws IOException {
        int start = content.length;
        while (start > 0 && content[start - 1] != '\n') {
            start--;
        }
        String last = new String(content, start, content.length - start, UTF_8);
        if (VerdictRecord.parse(last).isEmpty() && VerdictRecord.isTorn(last)) {
            channel.truncate(start);
        } else {
            Channels.newOutputStream(channel).write('\n');
        }
    }
}
