package bravo.mt.api.search;

import bravo.mt.api.Kind;
import java.util.List;

/** Searches a chart for the best sequences of options that cover every input position once. */
@Kind("decoder")
public interface Decoder {
    /** At least one and at most {@code count} paths of option indexes, best first, no two with the same words. */
    List<int[]> search(Chart chart, int count);
}
