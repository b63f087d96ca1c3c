package bravo.mt.pipeline.tune;

import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.search.Rehearsal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps dev's rehearsals from round to round, as many as fit. One that is made again gives the same candidates. */
final class Rehearsals {
    private static final int BYTES_FOR_OPTION = 400;
    private static final long MOST_BYTES = 512L << 20;
    private static final int HEAP_SHARES = 5;

    private final Model model;
    private final List<String> lines;
    private final Map<Integer, Rehearsal> kept = new ConcurrentHashMap<>();
    private final AtomicLong room =
            new AtomicLong(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES));

    Rehearsals(Model model, List<String> lines) {
        this.model = model;
        this.lines = lines;
    }

    Rehearsal of(int line) {
        Rehearsal rehearsal = kept.get(line);
        if (rehearsal == null) {
            rehearsal = model.rehearse(lines.get(line));
            if (room.addAndGet(-(long) rehearsal.size() * BYTES_FOR_OPTION) >= 0) {
                kept.put(line, rehearsal);
            }
        }
        return rehearsal;
    }
}
