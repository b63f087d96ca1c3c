package bravo.mt.memory.store;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import bravo.mt.memory.classes.EquivalenceClasses;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An open memory. Searches use the latest snapshot, and never wait for a writer. */
final class IndexedMemory implements Memory {
    private final MemoryFolder folder;
    private final EquivalenceClasses classes;
    private volatile MemorySnapshot snapshot;
    private volatile boolean logStarted;

    IndexedMemory(MemoryFolder folder) throws IOException {
        this.folder = folder;
        classes = folder.settings().classes();
        snapshot = folder.read(null);
    }

    @Override
    public int trained() {
        return folder.settings().trained();
    }

    @Override
    public int end() {
        return snapshot.end();
    }

    @Override
    public Optional<Example> example(int number) {
        return snapshot.example(number);
    }

    @Override
    public List<Chunk> chunks(List<String> input, int shortest, int limit) {
        return snapshot.index(classes).chunks(keys(input), shortest, limit);
    }

    @Override
    public List<Integer> wholeMatches(List<String> input, int limit) {
        return snapshot.index(classes).wholeMatches(keys(input), limit);
    }

    @Override
    public List<FuzzyMatch> similar(List<String> input, double least, int limit) {
        return snapshot.index(classes).similar(input, least, limit);
    }

    @Override
    public List<List<String>> counterparts(String word) {
        return classes.counterparts(word);
    }

    @Override
    public int add(List<Example> examples) throws IOException {
        examples.forEach(IndexedMemory::checkLinks);
        return write(now -> new LogRecords.Change(examples, List.of()), false);
    }

    @Override
    public void remove(List<Integer> numbers) throws IOException {
        write(now -> new LogRecords.Change(List.of(), present(numbers, now)), false);
    }

    @Override
    public void merge() throws IOException {
        erase(List.of());
    }

    @Override
    public void erase(List<Integer> numbers) throws IOException {
        write(now -> new LogRecords.Change(List.of(), present(numbers, now)), true);
    }

    @Override
    public List<String> warnings() {
        return folder.warnings();
    }

    @Override
    public long refresh() throws IOException {
        return latest().changes();
    }

    private synchronized MemorySnapshot latest() throws IOException {
        MemorySnapshot now = folder.read(snapshot);
        snapshot = now;
        return now;
    }

    /** Commits a change, and returns the end of the memory before it. */
    private int write(Function<MemorySnapshot, LogRecords.Change> change, boolean erase) throws IOException {
        try {
            return folder.withWriteLock(() -> {
                MemorySnapshot before = latest();
                List<String> undeleted;
                try {
                    try {
                        commit(before, change.apply(before), erase);
                    } finally {
                        undeleted = folder.deleteUnusedSegments(latest());
                    }
                } catch (IOException e) {
                    throw cannotWrite(e, latest().changes() != before.changes());
                }
                if (erase && !undeleted.isEmpty()) {
                    throw new BadInputException("the pairs are removed but not erased, since " + folder.path()
                            + " still has " + String.join(", ", undeleted)
                            + "; close the programs that use the model, and erase again");
                }
                return before.end();
            });
        } catch (IOException e) {
            throw cannotWrite(e, false);
        }
    }

    private BadInputException cannotWrite(IOException e, boolean changed) {
        String cause = e instanceof AccessDeniedException ? "it is read-only" : e.getMessage();
        String outcome = changed
                ? "the change was made, but may not outlast a power cut. Check the disk"
                : "nothing was added, removed or erased. Make room on the disk, or use a copy of the model that you"
                        + " may write to";
        return new BadInputException(
                "cannot write to the memory in " + folder.path() + " (" + cause + "); " + outcome, e);
    }

    /** A change that would fill the log is committed by the merge itself, so a merge that fails changes nothing. */
    private void commit(MemorySnapshot before, LogRecords.Change change, boolean merge) throws IOException {
        if (change.size() == 0 && !(merge && before.pending() > 0)) {
            return;
        }
        if (!logStarted) {
            folder.startLog(before);
            logStarted = true;
        }
        MemorySnapshot now = latest();
        if (merge || now.pending() + change.size() >= folder.settings().mergeAfter()) {
            folder.commit(now, SegmentMerge.of(folder, now.after(List.of(change), now.mark)));
        } else {
            folder.log().append(now.mark, change.encode());
        }
    }

    private List<String> keys(List<String> words) {
        return words.stream().map(classes::key).toList();
    }

    private static List<Integer> present(List<Integer> numbers, MemorySnapshot now) {
        for (int number : numbers) {
            if (number < 0 || number >= now.end()) {
                throw new BadInputException("the memory has no pair " + number + ", so nothing was removed");
            }
        }
        return numbers.stream()
                .distinct()
                .filter(number -> now.example(number).isPresent())
                .toList();
    }

    private static void checkLinks(Example example) {
        for (Link link : example.links()) {
            if (link.source() < 0
                    || link.source() >= example.sourceWords().size()
                    || link.target() < 0
                    || link.target() >= example.targetWords().size()) {
                throw new IllegalArgumentException(link + " lies outside the pair '" + example.source() + "'");
            }
        }
    }
}
