package bravo.mt.translator.memory;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;

/**
 * A pair of a memory, as people see it.
 *
 * @param number counted from 1 in order of age, and so one more than the {@link Memory}'s own number
 * @param added whether it was added after the training
 */
public record MemoryEntry(int number, boolean added, String source, String target) {
    static MemoryEntry of(Memory memory, int index, Example example) {
        return new MemoryEntry(index + 1, index >= memory.trained(), example.source(), example.target());
    }

    /** What a message calls it. */
    public String name() {
        return (added ? "added pair " : "training pair ") + number;
    }
}
