package bravo.mt.decoder;

/** Linear distortion, charged as early as it is certain (Moore and Quirk 2007). */
final class JumpDistance {
    private JumpDistance() {}

    /**
     * The jump to an option, plus what the option adds to the way back to the first uncovered word. Over a whole
     * translation this sums to all its jumps, with a last one to the end of the input. Ends are exclusive.
     */
    static int distance(int lastEnd, int lastGap, int start, int end, int firstGap) {
        return Math.abs(start - lastEnd) + Math.abs(end - firstGap) - Math.abs(lastEnd - lastGap);
    }
}
