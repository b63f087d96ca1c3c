package bravo.mt.corpus;

/**
 * A place where the sides of a corpus change step: from here on, source line {@code sourceLine} + N goes with target
 * line {@code targetLine} + N. Both count from 1. If they are equal, the sides have come back into step.
 */
public record LineShift(int sourceLine, int targetLine) {
    /** How many lines the target side is ahead by. */
    public int offset() {
        return targetLine - sourceLine;
    }
}
