package bravo.mt.lm.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Turns translation units, in output order, into a sequence of operations: generating words, inserting gaps and jumping
 * in the source. A <em>move</em> is the operations for one option, from {@link #begin} on.
 *
 * <p>An unaligned source word <em>waits</em>: it is deleted only when the words on both sides of it have been
 * generated. So the sequence is the same whichever neighbour's phrase included it. A state is the cursor, a bit set of
 * the generated words, and one of the waiting words. A gap is a run of words not yet generated, left of one that is.
 */
final class OperationGenerator {
    /** The operations of the last move. */
    final IntArrayList sequence = new IntArrayList();

    /** The gaps that the last move inserted. */
    int gaps;

    /** The gaps that were open, summed over the units of the last move. */
    int openGaps;

    /** The words that the last move jumped back over. */
    int jumpWidth;

    private final OperationVocabulary operations;
    private final IntUnaryOperator deletionAt;
    private final int length;
    private final int intsInSet;
    private int[] state = {};
    private int cursor;
    private int generated;
    private int waiting;

    /** Prepares for an input, given its length and the operation that deletes the word at a position. */
    OperationGenerator(int length, IntUnaryOperator deletionAt, OperationVocabulary operations) {
        this.length = length;
        this.deletionAt = deletionAt;
        this.operations = operations;
        intsInSet = (length + Integer.SIZE - 1) / Integer.SIZE;
    }

    /** The ints in a state. All are zero at the start. */
    int stateSize() {
        return 1 + 2 * intsInSet;
    }

    /** Begins a move, which updates the state at {@code state[at]}. */
    void begin(int[] state, int at) {
        this.state = state;
        cursor = at;
        generated = at + 1;
        waiting = generated + intsInSet;
        sequence.clear();
        gaps = 0;
        openGaps = 0;
        jumpWidth = 0;
    }

    /** Marks all source words before a position as generated, and moves the cursor there. */
    void skipTo(int position) {
        Arrays.fill(state, generated, generated + position / Integer.SIZE, -1);
        if (position % Integer.SIZE != 0) {
            state[generated + position / Integer.SIZE] |= (1 << position) - 1;
        }
        state[cursor] = position;
    }

    void append(TranslationUnits units) {
        for (int position : units.deleted()) {
            state[waiting + position / Integer.SIZE] |= 1 << position;
        }
        int[] steps = units.steps();
        for (int i = 0; i < steps.length; i += 2) {
            if (steps[i] == TranslationUnits.NONE) {
                sequence.add(steps[i + 1]);
            } else {
                generate(steps[i], steps[i + 1]);
            }
        }
    }

    /** Deletes the words that still wait. */
    void finish() {
        for (int i = 0; i < intsInSet; i++) {
            while (state[waiting + i] != 0) {
                int position = i * Integer.SIZE + Integer.numberOfTrailingZeros(state[waiting + i]);
                delete(position, position + 1);
            }
        }
    }

    private void generate(int position, int operation) {
        int left = position;
        while (left > 0 && has(waiting, left - 1)) {
            left--;
        }
        int first = left == 0 || has(generated, left - 1) ? left : position;
        moveTo(first);
        delete(first, position);
        cover(position);
        if (operation != TranslationUnits.NONE) {
            sequence.add(operation);
            openGaps += gapsFrom(0);
        }
        int right = position + 1;
        while (right < length && has(waiting, right)) {
            right++;
        }
        if (right == length || has(generated, right)) {
            delete(position + 1, right);
        }
    }

    private void moveTo(int position) {
        int here = state[cursor];
        if (position == here) {
            return;
        }
        int landing = position;
        while (landing > 0 && !has(generated, landing - 1)) {
            landing--;
        }
        if (landing != here) {
            int frontier = frontier();
            if (here < frontier && !has(generated, here)) {
                insertGap();
            }
            sequence.add(landing == frontier ? operations.jumpForward : operations.jumpBack(gapsFrom(landing)));
            jumpWidth += frontier - landing;
        }
        if (landing < position) {
            insertGap();
        }
    }

    private void insertGap() {
        sequence.add(operations.insertGap);
        gaps++;
    }

    private void delete(int from, int to) {
        for (int position = from; position < to; position++) {
            sequence.add(deletionAt.applyAsInt(position));
            state[waiting + position / Integer.SIZE] &= ~(1 << position);
            cover(position);
        }
    }

    private void cover(int position) {
        state[generated + position / Integer.SIZE] |= 1 << position;
        state[cursor] = position + 1;
    }

    /** The position after the rightmost word generated. */
    private int frontier() {
        for (int i = intsInSet - 1; i >= 0; i--) {
            if (state[generated + i] != 0) {
                return (i + 1) * Integer.SIZE - Integer.numberOfLeadingZeros(state[generated + i]);
            }
        }
        return 0;
    }

    /** Counts the gaps from a position on, by their ends: the generated words that follow one that is not. */
    private int gapsFrom(int position) {
        int count = 0;
        int mask = -1 << position;
        for (int i = position / Integer.SIZE; i < intsInSet; i++) {
            int bits = state[generated + i];
            int carry = i == 0 ? 1 : state[generated + i - 1] >>> (Integer.SIZE - 1);
            count += Integer.bitCount(bits & ~(bits << 1 | carry) & mask);
            mask = -1;
        }
        return count;
    }

    private boolean has(int set, int position) {
        return (state[set + position / Integer.SIZE] & 1 << position) != 0;
    }
}
