package bravo.mt.example.recent;

import bravo.mt.api.memory.Memory;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.Optional;

/** The added pairs that were read last. A number is never given twice, so none goes stale. Safe for many threads. */
final class Precedents {
    private static final int KEPT = 10_000;

    private final Memory memory;
    private final Familiarity familiarity;
    private final Int2ObjectLinkedOpenHashMap<Precedent> kept = new Int2ObjectLinkedOpenHashMap<>();

    Precedents(Memory memory, Familiarity familiarity) {
        this.memory = memory;
        this.familiarity = familiarity;
    }

    /** The pair with a number that the memory has just named; empty if it was removed meanwhile. */
    Optional<Precedent> get(int number) {
        synchronized (kept) {
            if (kept.containsKey(number)) {
                return Optional.of(kept.getAndMoveToLast(number));
            }
        }
        Optional<Precedent> read = memory.example(number).map(example -> new Precedent(number, example, familiarity));
        read.ifPresent(this::keep);
        return read;
    }

    private void keep(Precedent precedent) {
        synchronized (kept) {
            kept.put(precedent.number(), precedent);
            if (kept.size() > KEPT) {
                kept.removeFirst();
            }
        }
    }
}
