package bravo.mt.memory.store;

import bravo.mt.api.memory.Example;
import bravo.mt.memory.classes.EquivalenceClasses;
import bravo.mt.memory.index.IndexSegment;
import bravo.mt.memory.index.MemoryIndex;
import bravo.mt.memory.index.SegmentBuilder;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable view of a memory at one mark of its log: the segments, and the changes since the last merge. */
final class MemorySnapshot {
    final ChangeLog.Mark mark;
    final LogRecords.Base base;
    /** In the order of the base's names. */
    final List<IndexSegment> segments;

    final List<Example> added = new ArrayList<>();
    final IntSet removed = new IntOpenHashSet();
    private @Nullable MemoryIndex index;

    MemorySnapshot(
            ChangeLog.Mark mark, LogRecords.Base base, List<IndexSegment> segments, List<LogRecords.Change> changes) {
        this.mark = mark;
        this.base = base;
        this.segments = segments;
        for (LogRecords.Change change : changes) {
            added.addAll(change.added());
            removed.addAll(change.removed());
        }
    }

    MemorySnapshot after(List<LogRecords.Change> changes, ChangeLog.Mark next) {
        List<LogRecords.Change> all = new ArrayList<>(changes);
        all.add(0, new LogRecords.Change(added, List.copyOf(removed)));
        return new MemorySnapshot(next, base, segments, all);
    }

    int end() {
        return base.end() + added.size();
    }

    /** The additions and removals that the next merge will take in. */
    int pending() {
        return added.size() + removed.size();
    }

    long changes() {
        return base.changes() + pending();
    }

    Optional<Example> example(int number) {
        if (number >= end() || removed.contains(number)) {
            return Optional.empty();
        }
        if (number >= base.end()) {
            return Optional.of(added.get(number - base.end()));
        }
        for (int i = segments.size() - 1; i >= 0; i--) {
            if (segments.get(i).number(0) <= number) {
                return segments.get(i).find(number);
            }
        }
        return Optional.empty();
    }

    /** The added examples are so few that they are indexed anew, in memory, by the first search after a change. */
    synchronized MemoryIndex index(EquivalenceClasses classes) {
        if (index == null) {
            List<IndexSegment> all = new ArrayList<>(segments);
            if (!added.isEmpty()) {
                SegmentBuilder growing = new SegmentBuilder(classes);
                for (int i = 0; i < added.size(); i++) {
                    growing.add(base.end() + i, added.get(i));
                }
                all.add(growing.build());
            }
            Collections.reverse(all);
            index = new MemoryIndex(all, removed::contains);
        }
        return index;
    }
}
