package bravo.mt.api.search;

import bravo.mt.api.memory.Memory;
import java.util.List;
import java.util.Optional;

/** Proposes options for a sentence and, as a scorer, judges its own. Safe for many threads. */
public interface Engine extends Scorer {
    /**
     * The options for an input of 1 to {@link #maxLength()} words. An unknown word is offered as it is, or gets no
     * option: the translator copies a word that no option covers alone. A specialist, such as an engine that only
     * transliterates, offers what it can and leaves the other words to the other engines.
     */
    List<Option> propose(List<String> input);

    /** This engine, drawing on its model's memory. It is called once, before any sentence. */
    default Engine withMemory(Memory memory) {
        return this;
    }

    /** The longest input that the engine takes; longer ones are translated in pieces. */
    default int maxLength() {
        return Integer.MAX_VALUE;
    }

    /**
     * Forced decoding: the options, in order, by which the engine's model best gives this very output, whether or not
     * it would have proposed them; empty if it cannot. This tells search errors from model errors.
     */
    default Optional<List<Option>> derive(List<String> input, List<String> output) {
        return Optional.empty();
    }
}
