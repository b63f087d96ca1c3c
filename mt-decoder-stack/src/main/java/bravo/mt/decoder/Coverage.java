package bravo.mt.decoder;

/**
 * The input positions that a hypothesis accounts for: all before the first gap, and some of a window of 64 that starts
 * there. Its size is the same for any length of input. Mutable, so that a search can reuse it.
 */
final class Coverage {
    static final int WINDOW = Long.SIZE;

    /** The number of ints that {@link #write} fills. */
    static final int INTS = 3;

    private int firstGap;

    /** Bit {@code k} stands for position {@code firstGap + k}. */
    private long window;

    int firstGap() {
        return firstGap;
    }

    long window() {
        return window;
    }

    /** Whether a position within the window is covered. */
    boolean covers(int position) {
        return (window >>> (position - firstGap) & 1) != 0;
    }

    /**
     * Becomes another coverage plus the positions of a group, none of them before its first gap. Returns false if
     * the two overlap, or if the window cannot hold the result.
     */
    boolean setToUnion(Coverage other, OptionGroup group) {
        int offset = group.size() == 0 ? 0 : group.start() - other.firstGap;
        if (offset + group.width() > WINDOW) {
            firstGap = other.firstGap + group.width();
            window = 0;
            return offset == 0 && other.window == 0 && group.contiguous();
        }
        long added = group.mask() << offset;
        long union = other.window | added;
        int filled = Long.numberOfTrailingZeros(~union);
        firstGap = other.firstGap + filled;
        window = filled == WINDOW ? 0 : union >>> filled;
        return (other.window & added) == 0;
    }

    void write(int[] ints, int at) {
        ints[at] = firstGap;
        ints[at + 1] = (int) window;
        ints[at + 2] = (int) (window >>> Integer.SIZE);
    }

    void read(int[] ints, int at) {
        firstGap = ints[at];
        window = Integer.toUnsignedLong(ints[at + 1]) | (long) ints[at + 2] << Integer.SIZE;
    }
}
