package bravo.mt.memory.learner;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A least-recently-used cache of {@link AlignedAddedPair}s. The memory never reuses a pair's number, so an entry cannot
 * go stale. Safe for many threads.
 */
final class AddedPairCache {
    private static final int CAPACITY = 10_000;
    private static final int LENGTH_SAMPLE_PAIRS = 100;

    private final Memory memory;
    private final TargetWordStatistics targetStatistics;
    private final double trainedLength;
    private final Int2ObjectLinkedOpenHashMap<AlignedAddedPair> cache = new Int2ObjectLinkedOpenHashMap<>();

    AddedPairCache(Memory memory, TargetWordStatistics targetStatistics) {
        this.memory = memory;
        this.targetStatistics = targetStatistics;
        int step = 1 + memory.trained() / LENGTH_SAMPLE_PAIRS;
        trainedLength = meanLength(IntStream.iterate(0, number -> number < memory.trained(), number -> number + step)
                .mapToObj(memory::example));
    }

    /** The pair with a number that the memory has just named; empty if it was removed meanwhile. */
    Optional<AlignedAddedPair> get(int number) {
        synchronized (cache) {
            if (cache.containsKey(number)) {
                return Optional.of(cache.getAndMoveToLast(number));
            }
        }
        Optional<AlignedAddedPair> read =
                memory.example(number).map(example -> new AlignedAddedPair(number, example, targetStatistics));
        read.ifPresent(this::keep);
        return read;
    }

    /** The mean source length of the newest added pairs over that of the training pairs, both from samples. */
    double relativeLength() {
        double added =
                meanLength(IntStream.range(Math.max(memory.trained(), memory.end() - LENGTH_SAMPLE_PAIRS), memory.end())
                        .mapToObj(memory::example));
        return added / trainedLength;
    }

    private static double meanLength(Stream<Optional<Example>> examples) {
        return examples.flatMap(Optional::stream)
                .mapToInt(example -> example.sourceWords().size())
                .average()
                .orElse(1);
    }

    private void keep(AlignedAddedPair pair) {
        synchronized (cache) {
            cache.put(pair.number(), pair);
            if (cache.size() > CAPACITY) {
                cache.removeFirst();
            }
        }
    }
}
