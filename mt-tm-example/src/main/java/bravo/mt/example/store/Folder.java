package bravo.mt.example.store;

import bravo.mt.api.BadInputException;
import bravo.mt.example.index.Segment;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.Unreadable;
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
record Folder(Path path, Settings settings) {
    private static final String SEGMENT = "segment-";

    /** What is done while no other thread or process writes. */
    interface Turn<T> {
        T take() throws IOException;
    }

    static String segmentName(long generation, int index) {
        return SEGMENT + generation + "-" + index;
    }

    Log log() {
        return new Log(path.resolve("log"));
    }

    /** The memory as it is now, which shares what it can with an older snapshot. */
    Snapshot read(@Nullable Snapshot known) throws IOException {
        while (true) {
            Log.Mark since = known == null ? Log.Mark.NONE : known.mark;
            Log.Reading reading = readLog(known);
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

    /** Waits for the other writers. The system releases the lock of a process that dies. */
    <T> T inTurn(Turn<T> turn) throws IOException {
        Path lock = path.toRealPath().resolve("lock");
        // A file lock belongs to the whole process, so its threads first queue at an object that all of them find.
        Object queue = lock.toString().intern();
        synchronized (queue) {
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                return turn.take();
            }
        }
    }

    /** Starts a log of the next generation, once the segments that it names are safe on disk. */
    void commit(Snapshot old, Entry.Base base) throws IOException {
        for (String name : base.segments()) {
            if (!old.base.segments().contains(name)) {
                AtomicFiles.sync(path.resolve(name));
            }
        }
        AtomicFiles.sync(path);
        log().replace(old.mark.generation() + 1, base.encode());
        AtomicFiles.sync(path);
    }

    /** Deletes the segments that a snapshot does not use: those merged away, and those of unfinished merges. */
    void sweep(Snapshot current) throws IOException {
        for (String name : names()) {
            if (name.contains(SEGMENT) && !current.base.segments().contains(name)) {
                // This may fail, as on Windows while a reader has the file mapped; a later sweep then takes it.
                path.resolve(name).toFile().delete();
            }
        }
    }

    private Log.Reading readLog(@Nullable Snapshot known) throws IOException {
        Log.Mark since = known == null ? Log.Mark.NONE : known.mark;
        if (!log().exists()) {
            boolean merged = known == null
                    && names().stream().anyMatch(name -> name.startsWith(SEGMENT) && !name.startsWith(SEGMENT + "0-"));
            if (!merged && since.generation() == 0) {
                return new Log.Reading(List.of(), Log.Mark.NONE);
            }
            if (!log().exists()) {
                throw Unreadable.missing(log().file());
            }
        }
        return log().read(since);
    }

    private Snapshot load(Log.Reading reading, @Nullable Snapshot known) throws IOException {
        List<ByteBuffer> records = reading.records();
        Entry.Base base = records.isEmpty() ? created() : Entry.Base.decode(records.get(0));
        List<Segment> segments = new ArrayList<>();
        for (String name : base.segments()) {
            int open = known == null ? -1 : known.base.segments().indexOf(name);
            segments.add(known != null && open >= 0 ? known.segments.get(open) : Segment.open(path.resolve(name)));
        }
        return new Snapshot(
                reading.mark(), base, segments, changes(records.stream().skip(1).toList()));
    }

    private Entry.Base created() {
        List<String> names = IntStream.range(0, settings.segments())
                .mapToObj(i -> segmentName(0, i))
                .toList();
        return new Entry.Base(settings.trained(), 0, names);
    }

    private static List<Entry.Change> changes(List<ByteBuffer> records) {
        return records.stream().map(Entry.Change::decode).toList();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }
}
