package bravo.mt.pipeline.tune;

import bravo.mt.translator.model.Model;
import bravo.mt.translator.search.CachedChart;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps dev's rehearsals from round to round, as many as fit. One that is made again gives the same candidates. */
final class ChartCache {
    private static final int BYTES_FOR_OPTION = 400;
    private static final long MOST_BYTES = 512L << 20;
    private static final int HEAP_SHARES = 5;

    private final Model model;
    private final List<String> lines;
    private final Map<Integer, CachedChart> kept = new ConcurrentHashMap<>();
    private final AtomicLong room =
            new AtomicLong(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES));

    ChartCache(Model model, List<String> lines) {
        this.model = model;
        this.lines = lines;
    }

    CachedChart of(int line) {
        CachedChart rehearsal = kept.get(line);
        if (rehearsal == null) {
            rehearsal = model.cachedChart(lines.get(line));
            if (room.addAndGet(-(long) rehearsal.size() * BYTES_FOR_OPTION) >= 0) {
                kept.put(line, rehearsal);
            }
        }
        return rehearsal;
    }
}
