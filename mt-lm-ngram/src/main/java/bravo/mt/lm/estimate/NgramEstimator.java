package bravo.mt.lm.estimate;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import bravo.mt.lm.store.NgramSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates a back-off model from a text, with no table of n-grams in memory.
 *
 * <ol>
 *   <li>{@link NgramCounter} sorts the text's positions once. That gives the n-grams of every length in lexicographic
 *       order, each with its count and the distinct words before it, and they go to disk as one {@link CountLevel} a
 *       length.
 *   <li>The smoothing fits its parameters.
 *   <li>{@link Interpolation} reads a level at a time. What it needs of the level below reaches it, already in order,
 *       through {@link SuffixProbabilities}.
 *   <li>Meanwhile a {@link NgramEnumerator} writes out the levels that are finished.
 * </ol>
 *
 * <p>Files are read and written only from start to end, so the system's cache makes them as fast as memory where there
 * is room. Less memory means more passes over them, and neither that nor the number of threads changes the arithmetic.
 * Outside the budget are the text, a copy of it while it is counted, and some arrays as long as the vocabulary.
 *
 * @param prune by length from 1, the most occurrences with which an n-gram is dropped; the last stands for all longer
 *     lengths. They never fall, so that what is kept has its history and its suffix. Unigrams are always kept.
 */
public record NgramEstimator(int order, Smoothing smoothing, List<Integer> prune) {
    /** Gives the sink every n-gram, length by length and in lexicographic order. */
    public void estimate(Text text, Text heldOut, ScratchSpace scratch, NgramSink sink, Job job) throws IOException {
        try {
            List<CountLevel> levels = count(text, scratch, job);
            Smoothing.Shares shares = smoothing.fit(statistics(levels, text, heldOut), job);
            interpolate(levels, new Interpolation(levels, levels.get(0).size(), shares, scratch), sink, job);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    int threshold(int length) {
        return prune.isEmpty() ? 0 : prune.get(Math.min(length, prune.size()) - 1);
    }

    private TrainingStatistics statistics(List<CountLevel> levels, Text text, Text heldOut) {
        return new TrainingStatistics(
                order,
                text.vocabulary().size() + 1,
                length -> levels.get(length - 1).countsOfCounts(),
                () -> HeldOutCounts.of(text, heldOut, order));
    }

    private List<CountLevel> count(Text text, ScratchSpace scratch, Job job) throws IOException {
        PaddedText padded = new PaddedText(text);
        List<CountLevel> levels = new ArrayList<>();
        while (levels.size() < order) {
            levels.add(new CountLevel(scratch, padded.ids()));
        }
        new NgramCounter(padded, this, levels, scratch, job).run(job);
        return levels;
    }

    /**
     * Interpolates one order while another is written to the sink. An order gets its back-off weights from the next, so
     * the writing runs two orders behind.
     */
    private void interpolate(List<CountLevel> levels, Interpolation interpolation, NgramSink sink, Job job) {
        long ngrams = levels.stream().mapToLong(CountLevel::size).sum();
        try (Job.Progress progress = job.start("smoothing " + order + "-grams", ngrams)) {
            for (int stage = 1; stage <= order + 2; stage++) {
                int next = stage;
                int finished = stage - 2;
                Parallel.forEach(2, job.threads(), task -> {
                    if (task == 0 && next <= order) {
                        interpolation.estimate(next);
                    } else if (task == 1 && finished >= 1) {
                        NgramEnumerator.enumerate(levels, finished, sink);
                        progress.advance(levels.get(finished - 1).size());
                    }
                });
            }
        }
    }
}
