package bravo.mt.pipeline.tune;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.tune.Candidate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The distinct translations that all rounds have found for one sentence. */
final class CandidatePool {
    private final String source;
    private final List<String> references;
    private final Metric metric;
    private final Map<String, double[]> statistics = new HashMap<>();
    private final Set<Entry> seen = new HashSet<>();
    private final List<Candidate> candidates = new ArrayList<>();

    /** A translation. The same text is another candidate when it is reached with other features. */
    record Entry(String text, float[] features) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Entry entry && text.equals(entry.text) && Arrays.equals(features, entry.features);
        }

        @Override
        public int hashCode() {
            return 31 * text.hashCode() + Arrays.hashCode(features);
        }
    }

    CandidatePool(String source, String reference, Metric metric) {
        this.source = source;
        references = List.of(reference);
        this.metric = metric;
    }

    /** Adds an n-best list, scoring only the texts that are new, and returns the statistics of its first entry. */
    double[] add(List<Entry> entries) {
        List<Segment> fresh = entries.stream()
                .map(Entry::text)
                .filter(text -> !statistics.containsKey(text))
                .map(text -> new Segment(source, text, references))
                .toList();
        try {
            double[][] rows = fresh.isEmpty() ? new double[0][] : metric.statistics(fresh);
            for (int row = 0; row < rows.length; row++) {
                statistics.put(fresh.get(row).hypothesis(), rows[row]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (Entry entry : entries) {
            if (seen.add(entry)) {
                candidates.add(new Candidate(entry.features(), statisticsOf(entry)));
            }
        }
        return statisticsOf(entries.get(0));
    }

    List<Candidate> candidates() {
        return candidates;
    }

    /** The statistics of the candidate that some weights choose. */
    double[] chosenBy(double[] weights) {
        Candidate best = candidates.get(0);
        double highest = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates) {
            double score = 0;
            for (int feature = 0; feature < weights.length; feature++) {
                score += weights[feature] * candidate.features()[feature];
            }
            if (score > highest) {
                highest = score;
                best = candidate;
            }
        }
        return best.statistics();
    }

    private double[] statisticsOf(Entry entry) {
        return Objects.requireNonNull(statistics.get(entry.text()));
    }
}
