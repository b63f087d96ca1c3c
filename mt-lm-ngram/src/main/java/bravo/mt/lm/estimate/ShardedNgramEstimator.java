package bravo.mt.lm.estimate;

import bravo.mt.api.Job;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.lm.store.NgramSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Does what an {@link NgramEstimator} does, with the same arithmetic, on shards that each hold a range of first words.
 *
 * <ol>
 *   <li>{@link SortWindowsTask} sends the target side's windows to their ranges, and {@link CountWindowsTask} makes
 *       levels.
 *   <li>The smoothing fits its parameters to a {@link CountSummary}, and the unigrams are estimated here.
 *   <li>{@link InterpolateRangeTask} runs once for each length.
 *   <li>{@link ListNgramsTask} streams each finished length to the sink.
 * </ol>
 */
public final class ShardedNgramEstimator {
    private final EstimationPlan plan;
    private final ShardedCorpus corpus;
    private final ScratchSpace scratch;

    /** The tasks get as much memory as the caller's scratch has, and the named folder or else a temporary one. */
    public ShardedNgramEstimator(
            NgramEstimator settings, ShardedCorpus corpus, ScratchSpace scratch, @Nullable String folder) {
        plan = new EstimationPlan(settings, EstimationPlan.balance(corpus), scratch.memory(), folder);
        this.corpus = corpus;
        this.scratch = scratch;
    }

    /** Gives the sink every n-gram, length by length and in lexicographic order. */
    public void estimate(NgramSink sink, Job job) throws IOException {
        try (Blocks counted = count(job)) {
            CountLevel unigrams = new CountLevel(scratch, plan.ids());
            Arrays.fill(unigrams.sizeByFirstWord, 1);
            CountSummary summary = CountSummary.collect(plan, counted, unigrams);
            TrainingStatistics statistics =
                    summary.statistics(plan, () -> ShardedHeldOutCounts.of(corpus, plan.order()));
            Smoothing.Shares shares = plan.settings().smoothing().fit(statistics, job);
            float[] probabilities = estimateUnigrams(unigrams, shares);
            interpolate(counted, summary.with(statistics.heldOutIfAsked()), probabilities, sink, job);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Blocks count(Job job) throws IOException {
        try (Job.Progress progress = job.start("counting " + plan.order() + "-grams", 2);
                Blocks windows = corpus.shards().shuffle(new SortWindowsTask(plan), plan.ranges())) {
            progress.advance(1);
            Blocks counted = windows.shuffle(new CountWindowsTask(plan), plan.ranges());
            progress.advance(1);
            return counted;
        }
    }

    private float[] estimateUnigrams(CountLevel unigrams, Smoothing.Shares shares) {
        new Interpolation(List.of(unigrams), plan.ids(), shares, scratch).estimate(1);
        ScratchFile.Reader reader = unigrams.probabilities.reader();
        float[] probabilities = new float[plan.ids()];
        for (int word = 0; word < probabilities.length; word++) {
            probabilities[word] = reader.readFloat();
        }
        return probabilities;
    }

    /** An order gets its back-off weights from the next, so the results of two orders are kept at a time. */
    private void interpolate(Blocks counted, CountSummary summary, float[] unigrams, NgramSink sink, Job job)
            throws IOException {
        Deque<Blocks> kept = new ArrayDeque<>();
        try (Job.Progress progress = job.start("smoothing " + plan.order() + "-grams", plan.order())) {
            kept.add(counted.shuffle(new InterpolateRangeTask(plan, 1, summary, unigrams), plan.ranges()));
            for (int length = 1; length <= plan.order(); length++) {
                Blocks known = counted.and(kept.getFirst());
                if (length < plan.order()) {
                    kept.add(known.shuffle(
                            new InterpolateRangeTask(plan, length + 1, summary, new float[0]), plan.ranges()));
                    known = known.and(kept.getLast());
                }
                ListNgramsTask listing = new ListNgramsTask(plan, length);
                known.collect(listing, block -> listing.read(block, sink));
                kept.removeFirst().close();
                progress.advance(1);
            }
        } finally {
            for (Blocks blocks : kept) {
                blocks.close();
            }
        }
    }
}
