package bravo.mt.api.search;

import bravo.mt.api.Kind;
import java.util.List;
import java.util.stream.IntStream;

/** Searches a chart for the best sequences of options that cover every input position once. Safe for many threads. */
@Kind("decoder")
public interface Decoder {
    /** At least one and at most {@code count} paths of option indexes, best first, no two with the same words. */
    List<int[]> search(Chart chart, int count);

    /** Orders the paths of a search anew, given their scores after rescoring. By default the highest comes first. */
    default List<int[]> rerank(Chart chart, List<int[]> paths, double[] scores) {
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted((a, b) -> Double.compare(scores[b], scores[a]))
                .map(paths::get)
                .toList();
    }
}
