package bravo.mt.ibm.hmm.table;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Additions to a {@link PairCountTable}, kept as a list so that a thread's memory does not grow with the model. */
public final class PairCountList implements PairCountTable.Visitor {
    private final IntArrayList ids;
    private final FloatArrayList counts;

    public PairCountList(int expected) {
        ids = new IntArrayList(2 * expected);
        counts = new FloatArrayList(2 * expected);
    }

    @Override
    public void visit(int source, int target, double forward, double reverse) {
        ids.add(source);
        ids.add(target);
        counts.add((float) forward);
        counts.add((float) reverse);
    }

    public int size() {
        return ids.size() / 2;
    }

    public void forEach(PairCountTable.Visitor visitor) {
        for (int each = 0; each < ids.size(); each += 2) {
            visitor.visit(ids.getInt(each), ids.getInt(each + 1), counts.getFloat(each), counts.getFloat(each + 1));
        }
    }

    /** Adds all to a table, and empties the list. */
    public void drainTo(PairCountTable table) {
        for (int each = 0; each < ids.size(); each += 2) {
            table.add(ids.getInt(each), ids.getInt(each + 1), counts.getFloat(each), counts.getFloat(each + 1));
        }
        ids.clear();
        counts.clear();
    }
}
