package bravo.mt.lm.estimate;

import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The counts as a smoothing sees them. Nothing is worked out unless the smoothing asks for it. */
final class TrainingStatistics implements NgramStatistics {
    private final List<Level> levels;
    private final Text text;
    private final Text heldOut;
    private final Map<Integer, Long2IntOpenHashMap> countsOfCounts = new ConcurrentHashMap<>();
    private @Nullable List<HeldOutWord> heldOutWords;

    TrainingStatistics(List<Level> levels, Text text, Text heldOut) {
        this.levels = levels;
        this.text = text;
        this.heldOut = heldOut;
    }

    @Override
    public int order() {
        return levels.size();
    }

    @Override
    public int outcomes() {
        return text.vocabulary().size() + 1;
    }

    @Override
    public long ngramsWithCount(int order, long count) {
        return countsOfCounts.computeIfAbsent(order, this::tally).get(count);
    }

    @Override
    public synchronized List<HeldOutWord> heldOut() {
        if (heldOutWords == null) {
            heldOutWords = Collections.unmodifiableList(HeldOutCounts.of(text, heldOut, order()));
        }
        return heldOutWords;
    }

    private Long2IntOpenHashMap tally(int order) {
        Level level = levels.get(order - 1);
        Long2IntOpenHashMap tally = new Long2IntOpenHashMap();
        Tape.Reader counts = level.counts.reader();
        for (int left = level.size(); left > 0; left--) {
            tally.addTo(Level.count(counts.next()), 1);
        }
        return tally;
    }
}
