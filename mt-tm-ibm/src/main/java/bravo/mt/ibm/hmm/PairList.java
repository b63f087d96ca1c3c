package bravo.mt.ibm.hmm;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Additions to a {@link PairTable}, kept as a list so that a thread's memory does not grow with the model. */
final class PairList implements PairTable.Visitor {
    private final IntArrayList ids = new IntArrayList();
    private final FloatArrayList counts = new FloatArrayList();

    @Override
    public void visit(int source, int target, double forward, double reverse) {
        ids.add(source);
        ids.add(target);
        counts.add((float) forward);
        counts.add((float) reverse);
    }

    int size() {
        return ids.size() / 2;
    }

    /** Adds all to a table, and empties the list. */
    void drainTo(PairTable table) {
        for (int each = 0; each < ids.size(); each += 2) {
            table.add(ids.getInt(each), ids.getInt(each + 1), counts.getFloat(each), counts.getFloat(each + 1));
        }
        ids.clear();
        counts.clear();
    }
}
