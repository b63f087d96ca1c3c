package bravo.mt.memory.store;

import bravo.mt.api.memory.Example;
import bravo.mt.memory.index.IndexSegment;
import bravo.mt.memory.index.SegmentBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes new segments that include a snapshot's additions and omit its removals. The additions are merged with the
 * newest segments that are not much larger, so the segments stay few and an example is rewritten only a few times.
 */
final class SegmentMerge {
    private static final int MAX_SIZE_RATIO = 2;
    /** A merged segment has at most the full size over this, which bounds the delay of the addition that merges. */
    private static final int MERGED_SIZE_DIVISOR = 8;

    private final MemoryFolder folder;
    private final MemorySnapshot snapshot;
    private final List<String> names = new ArrayList<>();
    private SegmentBuilder builder;

    private SegmentMerge(MemoryFolder folder, MemorySnapshot snapshot) {
        this.folder = folder;
        this.snapshot = snapshot;
        builder = new SegmentBuilder(folder.settings().classes());
    }

    /** Writes the new segments, which nothing uses until the result is committed. */
    static LogRecords.Base of(MemoryFolder folder, MemorySnapshot snapshot) throws IOException {
        return new SegmentMerge(folder, snapshot).run();
    }

    private LogRecords.Base run() throws IOException {
        int joined = firstJoined();
        for (int i = 0; i < snapshot.segments.size(); i++) {
            IndexSegment segment = snapshot.segments.get(i);
            if (i >= joined) {
                copy(segment);
            } else if (snapshot.removed
                    .intStream()
                    .anyMatch(number -> segment.find(number).isPresent())) {
                copy(segment);
                flush();
            } else {
                names.add(snapshot.base.segments().get(i));
            }
        }
        for (int i = 0; i < snapshot.added.size(); i++) {
            add(snapshot.base.end() + i, snapshot.added.get(i));
        }
        flush();
        return new LogRecords.Base(snapshot.end(), snapshot.changes(), names);
    }

    private int firstJoined() {
        long words = snapshot.added.stream()
                .mapToLong(example -> example.sourceWords().size() + 1L)
                .sum();
        int first = snapshot.segments.size();
        for (; first > 0; first--) {
            int older = snapshot.segments.get(first - 1).words();
            if (older > MAX_SIZE_RATIO * words
                    || older + words > folder.settings().segmentWords() / MERGED_SIZE_DIVISOR) {
                break;
            }
            words += older;
        }
        return first;
    }

    private void copy(IndexSegment segment) throws IOException {
        for (int sentence = 0; sentence < segment.size(); sentence++) {
            add(segment.number(sentence), segment.example(sentence));
        }
    }

    private void add(int number, Example example) throws IOException {
        if (!snapshot.removed.contains(number)) {
            builder.add(number, example);
        }
        if (builder.words() >= folder.settings().segmentWords()) {
            flush();
        }
    }

    private void flush() throws IOException {
        if (builder.words() > 0) {
            String name = MemoryFolder.segmentName(snapshot.mark.generation() + 1, names.size());
            builder.write(folder.path().resolve(name));
            names.add(name);
            builder = new SegmentBuilder(folder.settings().classes());
        }
    }
}
