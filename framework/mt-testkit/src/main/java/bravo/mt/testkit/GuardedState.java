package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import java.util.Arrays;

/**
 * A state inside a larger array, as a search keeps it. The cells around it hold guard values, which show if a plugin
 * writes outside its state.
 */
final class GuardedState {
    static final int AT = 3;

    private static final int MARK = 0x5eed5eed;

    final int[] array;
    private final int size;

    /** A state whose cells all hold one value. */
    GuardedState(int size, int filling) {
        this.size = size;
        array = new int[AT + size + AT];
        Arrays.fill(array, MARK);
        Arrays.fill(array, AT, AT + size, filling);
    }

    void requireIntact(String method) {
        for (int at = 0; at < array.length; at++) {
            require(
                    (at >= AT && at < AT + size) || array[at] == MARK,
                    "%s wrote state[%d] when at was %d and stateSize() %d; write only from at to at + stateSize() - 1",
                    method,
                    at,
                    AT,
                    size);
        }
    }
}
