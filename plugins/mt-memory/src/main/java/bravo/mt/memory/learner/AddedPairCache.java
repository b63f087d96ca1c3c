package bravo.mt.memory.learner;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The added pairs that were read last. A number is never given twice, so none goes stale. Safe for many threads. */
final class AddedPairCache {
    private static final int KEPT = 10_000;
    private static final int SAMPLE = 100;

    private final Memory memory;
    private final TargetWordStatistics familiarity;
    private final double trainedLength;
    private final Int2ObjectLinkedOpenHashMap<AlignedAddedPair> kept = new Int2ObjectLinkedOpenHashMap<>();

    AddedPairCache(Memory memory, TargetWordStatistics familiarity) {
        this.memory = memory;
        this.familiarity = familiarity;
        int step = 1 + memory.trained() / SAMPLE;
        trainedLength = meanLength(IntStream.iterate(0, number -> number < memory.trained(), number -> number + step)
                .mapToObj(memory::example));
    }

    /** The pair with a number that the memory has just named; empty if it was removed meanwhile. */
    Optional<AlignedAddedPair> get(int number) {
        synchronized (kept) {
            if (kept.containsKey(number)) {
                return Optional.of(kept.getAndMoveToLast(number));
            }
        }
        Optional<AlignedAddedPair> read =
                memory.example(number).map(example -> new AlignedAddedPair(number, example, familiarity));
        read.ifPresent(this::keep);
        return read;
    }

    /** How many times as long as a training pair the newest added pairs are, by a sample of each. */
    double relativeLength() {
        double added = meanLength(IntStream.range(Math.max(memory.trained(), memory.end() - SAMPLE), memory.end())
                .mapToObj(memory::example));
        return added / trainedLength;
    }

    private static double meanLength(Stream<Optional<Example>> examples) {
        return examples.flatMap(Optional::stream)
                .mapToInt(example -> example.sourceWords().size())
                .average()
                .orElse(1);
    }

    private void keep(AlignedAddedPair precedent) {
        synchronized (kept) {
            kept.put(precedent.number(), precedent);
            if (kept.size() > KEPT) {
                kept.removeFirst();
            }
        }
    }
}
