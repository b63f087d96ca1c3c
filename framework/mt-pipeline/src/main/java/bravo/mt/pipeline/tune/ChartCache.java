package bravo.mt.pipeline.tune;

import bravo.mt.translator.model.Model;
import bravo.mt.translator.search.CachedChart;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps the charts of the dev sentences from one round of tuning to the next, as many as fit in a fifth of the heap or
 * 512 MB. The others are rebuilt in each round, and give the same candidates.
 */
final class ChartCache {
    private static final int BYTES_PER_OPTION = 400;
    private static final long MAX_BYTES = 512L << 20;
    private static final int HEAP_DIVISOR = 5;

    private final Model model;
    private final List<String> lines;
    private final Map<Integer, CachedChart> kept = new ConcurrentHashMap<>();
    private final AtomicLong bytesLeft =
            new AtomicLong(Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_DIVISOR));

    ChartCache(Model model, List<String> lines) {
        this.model = model;
        this.lines = lines;
    }

    CachedChart of(int line) {
        CachedChart chart = kept.get(line);
        if (chart == null) {
            chart = model.cachedChart(lines.get(line));
            if (bytesLeft.addAndGet(-(long) chart.size() * BYTES_PER_OPTION) >= 0) {
                kept.put(line, chart);
            }
        }
        return chart;
    }
}
