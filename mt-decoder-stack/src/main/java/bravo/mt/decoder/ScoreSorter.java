package bravo.mt.decoder;

/** A stable merge sort of indexes by score. It runs for every stack and group, where a comparator would be slow. */
final class ScoreSorter {
    private static final int SHORT = 20;

    private ScoreSorter() {}

    /** The indexes of the first {@code count} scores, from the highest down. */
    static int[] of(double[] scores, int count) {
        int[] order = new int[count];
        sort(scores, order, count > SHORT ? new int[count] : order, 0, count);
        return order;
    }

    private static void sort(double[] scores, int[] order, int[] spare, int from, int to) {
        if (to - from <= SHORT) {
            insert(scores, order, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(scores, order, spare, from, middle);
        sort(scores, order, spare, middle, to);
        System.arraycopy(order, from, spare, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; at++) {
            order[at] = right < to && scores[order[right]] > scores[spare[left]] ? order[right++] : spare[left++];
        }
    }

    private static void insert(double[] scores, int[] order, int from, int to) {
        for (int index = from; index < to; index++) {
            int at = index;
            for (; at > from && scores[order[at - 1]] < scores[index]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = index;
        }
    }
}
