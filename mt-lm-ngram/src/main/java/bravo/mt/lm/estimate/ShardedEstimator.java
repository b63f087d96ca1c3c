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
 * Does what an {@link Estimator} does, with the same arithmetic, on shards that each hold a range of first words.
 *
 * <ol>
 *   <li>{@link SortWindows} sends the target side's windows to their ranges, and {@link CountWindows} makes levels.
 *   <li>The smoothing fits its parameters to a {@link Summary}, and the unigrams are estimated here.
 *   <li>{@link InterpolateRange} runs once for each length.
 *   <li>{@link ListNgrams} streams each finished length to the sink.
 * </ol>
 */
public final class ShardedEstimator {
    private final Plan plan;
    private final ShardedCorpus corpus;
    private final Scratch scratch;

    /** The tasks get as much memory as the caller's scratch has, and the named folder or else a temporary one. */
    public ShardedEstimator(Estimator settings, ShardedCorpus corpus, Scratch scratch, @Nullable String folder) {
        plan = new Plan(settings, Plan.balance(corpus), scratch.memory(), folder);
        this.corpus = corpus;
        this.scratch = scratch;
    }

    /** Gives the sink every n-gram, length by length and in lexicographic order. */
    public void estimate(NgramSink sink, Job job) throws IOException {
        try (Blocks counted = count(job)) {
            Level unigrams = new Level(scratch, plan.ids());
            Arrays.fill(unigrams.sizeByFirstWord, 1);
            Summary summary = Summary.collect(plan, counted, unigrams);
            TrainingStatistics statistics = summary.statistics(plan, () -> ShardedHeldOut.of(corpus, plan.order()));
            Smoothing.Shares shares = plan.settings().smoothing().fit(statistics, job);
            float[] probabilities = estimateUnigrams(unigrams, shares);
            interpolate(counted, summary.with(statistics.heldOutIfAsked()), probabilities, sink, job);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Blocks count(Job job) throws IOException {
        try (Job.Progress progress = job.start("counting " + plan.order() + "-grams", 2);
                Blocks windows = corpus.shards().shuffle(new SortWindows(plan), plan.ranges())) {
            progress.advance(1);
            Blocks counted = windows.shuffle(new CountWindows(plan), plan.ranges());
            progress.advance(1);
            return counted;
        }
    }

    private float[] estimateUnigrams(Level unigrams, Smoothing.Shares shares) {
        new Interpolation(List.of(unigrams), plan.ids(), shares, scratch).estimate(1);
        Tape.Reader reader = unigrams.probabilities.reader();
        float[] probabilities = new float[plan.ids()];
        for (int word = 0; word < probabilities.length; word++) {
            probabilities[word] = reader.nextFloat();
        }
        return probabilities;
    }

    /** A length is finished once the next has given it its back-offs, so the results of two are kept at a time. */
    private void interpolate(Blocks counted, Summary summary, float[] unigrams, NgramSink sink, Job job)
            throws IOException {
        Deque<Blocks> kept = new ArrayDeque<>();
        try (Job.Progress progress = job.start("smoothing " + plan.order() + "-grams", plan.order())) {
            kept.add(counted.shuffle(new InterpolateRange(plan, 1, summary, unigrams), plan.ranges()));
            for (int length = 1; length <= plan.order(); length++) {
                Blocks known = counted.and(kept.getFirst());
                if (length < plan.order()) {
                    kept.add(known.shuffle(
                            new InterpolateRange(plan, length + 1, summary, new float[0]), plan.ranges()));
                    known = known.and(kept.getLast());
                }
                ListNgrams listing = new ListNgrams(plan, length);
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
