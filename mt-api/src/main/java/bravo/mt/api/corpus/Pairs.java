package bravo.mt.api.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sentence pairs that stream past in order, so that they need not fit in memory. */
public interface Pairs {
    /** Hands each pair to an action. */
    void forEach(Action action) throws IOException;

    /** Pairs that are in memory. */
    static Pairs of(Iterable<TextPair> pairs) {
        return action -> {
            for (TextPair pair : pairs) {
                action.accept(pair);
            }
        };
    }

    /** All pairs at once. */
    default List<TextPair> toList() throws IOException {
        List<TextPair> pairs = new ArrayList<>();
        forEach(pairs::add);
        return pairs;
    }

    /** What is done with each pair. */
    interface Action {
        /** Takes the next pair. */
        void accept(TextPair pair) throws IOException;
    }
}
