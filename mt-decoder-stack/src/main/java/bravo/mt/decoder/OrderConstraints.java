package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import java.util.BitSet;

/** A chart's {@linkplain Chart#isTied ties} and {@linkplain Chart#isWall walls}, which limit reordering. */
final class OrderConstraints {
    private final BitSet ties = new BitSet();
    private final BitSet walls = new BitSet();

    OrderConstraints(Chart chart) {
        for (int position = 1; position < chart.length(); position++) {
            ties.set(position, chart.isTied(position));
            walls.set(position, chart.isWall(position));
        }
    }

    /** The uncovered position that is tied to a covered one, and so must come next; -1 if there is none. */
    int pendingTie(Coverage coverage) {
        int gap = coverage.firstGap();
        for (int tie = ties.nextSetBit(gap); tie >= 0 && tie < gap + Coverage.WINDOW; tie = ties.nextSetBit(tie + 1)) {
            if (tie == gap || (coverage.covers(tie - 1) && !coverage.covers(tie))) {
                return tie;
            }
        }
        return -1;
    }

    /** Whether a group may be translated while an earlier position is not. */
    boolean allowsJump(int firstGap, OptionGroup group) {
        int wall = walls.nextSetBit(firstGap + 1);
        return !ties.get(group.start()) && (wall < 0 || group.start() + group.width() <= wall);
    }
}
