package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Runner;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BrokenStoresTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyCheckOfMemoriesCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> {
                    MemoryStore store = new Store(fault, new HashMap<>(), new HashMap<>());
                    return new MemoryContract() {
                        @Override
                        protected MemoryStore plugin() {
                            return store;
                        }
                    };
                },
                MemoryContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfRunnersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new RunnerContract() {
                    @Override
                    protected Runner plugin() {
                        return job -> Optional.of(new OneMachine(fault, new HashMap<>()));
                    }
                },
                RunnerContract.class);
    }

    @Test
    void bruteForceMeasuresSimilarityByEditDistance() {
        Memory memory = new ListMemory(new Corpus(Text.of("a b c d", "a x c", "a b c d"), Text.of("", "", "")));
        assertThat(memory.similar(List.of("a", "b", "c"), 0.7, 5))
                .containsExactly(new FuzzyMatch(2, 0.75), new FuzzyMatch(0, 0.75));
    }

    /** Its maps stand for the disk. */
    private record Store(Fault fault, Map<Path, Corpus> created, Map<Path, Memory> changed) implements MemoryStore {
        @Override
        public void create(LanguagePair languages, Pairs text, Corpus words, Path folder, Job job) {
            created.put(folder, words);
        }

        @Override
        public Memory open(Path folder) {
            Memory fresh = new ListMemory(created.get(folder)) {
                @Override
                public List<Integer> wholeMatches(List<String> input, int limit) {
                    return fault.breaks("searches") ? List.of(0) : super.wholeMatches(input, limit);
                }
            };
            return fault.breaks("changes") ? fresh : changed.computeIfAbsent(folder, unused -> fresh);
        }
    }

    private record OneMachine(Fault fault, Map<String, Blocks> saved) implements Cluster {
        @Override
        public int cores() {
            return 1;
        }

        @Override
        public Shards<Path> files(List<String> addresses) {
            List<String> ordered = new ArrayList<>(addresses);
            if (fault.breaks("aCluster")) {
                Collections.reverse(ordered);
            }
            return new Listed<>(ordered.size(), shard -> Path.of(ordered.get(shard)));
        }

        @Override
        public void save(Blocks blocks, String address) {
            saved.put(address, blocks);
        }

        @Override
        public Optional<Blocks> load(String address) {
            return Optional.ofNullable(saved.get(address));
        }

        @Override
        public Optional<String> fingerprint(String address) throws IOException {
            return Files.exists(Path.of(address)) ? Optional.of(Files.readString(Path.of(address))) : Optional.empty();
        }

        @Override
        public void upload(Path from, String address) throws IOException {
            Files.copy(from, Path.of(address));
        }

        @Override
        public void download(String address, Path to) throws IOException {
            Files.copy(Path.of(address), to);
        }

        @Override
        public void close() {}
    }

    private static class Listed<T> implements Shards<T> {
        private final int count;
        private final IntFunction<T> contents;

        Listed(int count, IntFunction<T> contents) {
            this.count = count;
            this.contents = contents;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public Blocks shuffle(Task<T> task, int newCount) throws IOException {
            List<List<byte[]>> blocks = Stream.<List<byte[]>>generate(ArrayList::new)
                    .limit(newCount)
                    .toList();
            run(task, (shard, block) -> blocks.get(shard).add(block));
            return new ListedBlocks(blocks);
        }

        @Override
        public void collect(Task<T> task, Receiver receiver) throws IOException {
            run(task, (shard, block) -> receiver.accept(block));
        }

        private void run(Task<T> task, Task.Outbox out) throws IOException {
            for (int shard = 0; shard < count; shard++) {
                task.open().run(shard, contents.apply(shard), out);
            }
        }
    }

    private static final class ListedBlocks extends Listed<Iterator<byte[]>> implements Blocks {
        private final List<List<byte[]>> blocks;

        ListedBlocks(List<List<byte[]>> blocks) {
            super(blocks.size(), shard -> blocks.get(shard).iterator());
            this.blocks = blocks;
        }

        @Override
        public Blocks and(Blocks others) {
            return new ListedBlocks(IntStream.range(0, count())
                    .mapToObj(shard -> Stream.of(this, (ListedBlocks) others)
                            .flatMap(each -> each.blocks.get(shard).stream())
                            .toList())
                    .toList());
        }

        @Override
        public void close() {}
    }
}
