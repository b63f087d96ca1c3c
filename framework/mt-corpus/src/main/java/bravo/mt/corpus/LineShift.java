package bravo.mt.corpus;

/**
 * A point where one side of a corpus has lines too many or too few: from here on, source line {@code sourceLine} + N
 * translates target line {@code targetLine} + N. Both count from 1. If they are equal, the sides line up again.
 */
public record LineShift(int sourceLine, int targetLine) {
    /** How many lines the target side is ahead by. */
    public int offset() {
        return targetLine - sourceLine;
    }
}
