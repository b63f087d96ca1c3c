package bravo.mt.memory.store;

import bravo.mt.api.BadInputException;
import bravo.mt.memory.index.IndexSegment;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one memory. Reading takes no lock and writes nothing. */
record MemoryFolder(Path path, StoredMemorySettings settings) {
    private static final String SEGMENT = "segment-";
    private static final String LOCK = "lock";

    /** What is done while no other thread or process writes. */
    interface LockedAction<T> {
        T run() throws IOException;
    }

    static String segmentName(long generation, int index) {
        return SEGMENT + generation + "-" + index;
    }

    ChangeLog log() {
        return new ChangeLog(path.resolve("log"));
    }

    /** The memory as it is now, which shares what it can with an older snapshot. */
    MemorySnapshot read(@Nullable MemorySnapshot known) throws IOException {
        while (true) {
            ChangeLog.Mark since = known == null ? ChangeLog.Mark.NONE : known.mark;
            ChangeLog.ReadResult reading = readLog(known);
            if (known != null && reading.mark().generation() == since.generation()) {
                return reading.records().isEmpty() ? known : known.after(changes(reading.records()), reading.mark());
            }
            try {
                return load(reading, known);
            } catch (NoSuchFileException | BadInputException e) {
                // A merge in another process deletes the segments that it replaces, but only after the log.
                if (readLog(known).mark().generation() == reading.mark().generation()) {
                    throw e;
                }
            }
        }
    }

    /** Runs an action while holding the write lock. The operating system releases the lock of a process that dies. */
    <T> T withWriteLock(LockedAction<T> action) throws IOException {
        Path lock = path.toRealPath().resolve(LOCK);
        // A file lock belongs to the whole process, so its threads first synchronize on the interned path.
        Object monitor = lock.toString().intern();
        synchronized (monitor) {
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                return action.run();
            }
        }
    }

    /** Makes sure that there is a log, and then that the settings say so. Only after both may a change be written. */
    void startLog(MemorySnapshot now) throws IOException {
        // Another process may have started the log since this one read the settings.
        StoredMemorySettings stored = StoredMemorySettings.read(path);
        boolean logged = stored.history() == StoredMemorySettings.History.LOGGED;
        if (now.mark.generation() == 0) {
            if (logged) {
                throw lostLog();
            }
            commit(now, now.base);
        }
        if (!logged) {
            stored.logged().write(path);
        }
    }

    /** Where the settings do not say whether there was a log, a lock shows that a change was at least tried. */
    List<String> warnings() {
        boolean mayBeLost = settings.history() == StoredMemorySettings.History.UNKNOWN
                && Files.exists(path.resolve(LOCK))
                && !log().exists();
        return mayBeLost
                ? List.of(log().file() + " is missing, so any pairs that were added are gone and any that were removed"
                        + " are back; restore it from a copy or, if there were none, delete " + path.resolve(LOCK))
                : List.of();
    }

    /** Starts a log of the next generation, once the segments that it names are safe on disk. */
    void commit(MemorySnapshot old, LogRecords.Base base) throws IOException {
        for (String name : base.segments()) {
            if (!old.base.segments().contains(name)) {
                AtomicFiles.sync(path.resolve(name));
            }
        }
        AtomicFiles.sync(path);
        log().replace(old.mark.generation() + 1, base.encode());
        AtomicFiles.sync(path);
    }

    /**
     * Deletes the segments that a snapshot does not use: those merged away, and those of unfinished merges.
     *
     * @return those that cannot be deleted now, as on Windows while a reader has them mapped
     */
    List<String> deleteUnusedSegments(MemorySnapshot current) throws IOException {
        List<String> left = new ArrayList<>();
        for (String name : names()) {
            if (name.matches("\\.?" + SEGMENT + "\\d+-\\d+(\\.partial-\\d+)?")
                    && !current.base.segments().contains(name)
                    && !path.resolve(name).toFile().delete()) {
                left.add(name);
            }
        }
        return left;
    }

    private BadInputException lostLog() {
        return new BadInputException(log().file() + " is missing, and with it the record of the pairs that were added"
                + " and removed; restore it from a copy, or move " + path + " away and train again");
    }

    private ChangeLog.ReadResult readLog(@Nullable MemorySnapshot known) throws IOException {
        ChangeLog.Mark since = known == null ? ChangeLog.Mark.NONE : known.mark;
        if (!log().exists()) {
            boolean merged = known == null
                    && names().stream().anyMatch(name -> name.startsWith(SEGMENT) && !name.startsWith(SEGMENT + "0-"));
            if (!merged && settings.history() != StoredMemorySettings.History.LOGGED && since.generation() == 0) {
                return new ChangeLog.ReadResult(List.of(), ChangeLog.Mark.NONE);
            }
            if (!log().exists()) {
                throw lostLog();
            }
        }
        return log().read(since);
    }

    private MemorySnapshot load(ChangeLog.ReadResult reading, @Nullable MemorySnapshot known) throws IOException {
        List<ByteBuffer> records = reading.records();
        LogRecords.Base base = records.isEmpty() ? created() : LogRecords.Base.decode(records.get(0));
        List<IndexSegment> segments = new ArrayList<>();
        for (String name : base.segments()) {
            int open = known == null ? -1 : known.base.segments().indexOf(name);
            segments.add(known != null && open >= 0 ? known.segments.get(open) : IndexSegment.open(path.resolve(name)));
        }
        return new MemorySnapshot(
                reading.mark(), base, segments, changes(records.stream().skip(1).toList()));
    }

    private LogRecords.Base created() {
        List<String> names = IntStream.range(0, settings.segments())
                .mapToObj(i -> segmentName(0, i))
                .toList();
        return new LogRecords.Base(settings.trained(), 0, names);
    }

    private static List<LogRecords.Change> changes(List<ByteBuffer> records) {
        return records.stream().map(LogRecords.Change::decode).toList();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }
}
