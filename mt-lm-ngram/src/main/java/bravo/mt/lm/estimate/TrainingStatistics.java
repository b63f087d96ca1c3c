package bravo.mt.lm.estimate;

import bravo.mt.api.lm.NgramStatistics;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The counts as a smoothing sees them. Nothing is worked out unless the smoothing asks for it. */
final class TrainingStatistics implements NgramStatistics {
    private final int order;
    private final int outcomes;
    private final Function<Integer, Long2LongMap> tally;
    private final Supplier<List<HeldOutWord>> lookUp;
    private final Map<Integer, Long2LongMap> countsOfCounts = new ConcurrentHashMap<>();
    private @Nullable List<HeldOutWord> heldOutWords;

    TrainingStatistics(
            int order, int outcomes, Function<Integer, Long2LongMap> tally, Supplier<List<HeldOutWord>> lookUp) {
        this.order = order;
        this.outcomes = outcomes;
        this.tally = tally;
        this.lookUp = lookUp;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public int outcomes() {
        return outcomes;
    }

    @Override
    public long ngramsWithCount(int order, long count) {
        return countsOfCounts.computeIfAbsent(order, tally).get(count);
    }

    @Override
    public synchronized List<HeldOutWord> heldOut() {
        if (heldOutWords == null) {
            heldOutWords = Collections.unmodifiableList(lookUp.get());
        }
        return heldOutWords;
    }

    /** The held-out words if the smoothing has asked for them, and otherwise none. */
    synchronized List<HeldOutWord> heldOutIfAsked() {
        return heldOutWords == null ? List.of() : heldOutWords;
    }
}
