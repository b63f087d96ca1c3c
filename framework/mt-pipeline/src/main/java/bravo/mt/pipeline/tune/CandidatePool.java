package bravo.mt.pipeline.tune;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.tune.Candidate;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The n-best lists of all rounds of tuning for one dev sentence, merged without duplicates. */
final class CandidatePool {
    private final String source;
    private final List<String> references;
    private final Metric metric;
    private final Map<String, double[]> statistics = new HashMap<>();
    private final Set<Entry> seen = new HashSet<>();
    private final List<Candidate> candidates = new ArrayList<>();

    /** A translation. The same text is another candidate when it is reached with other features. */
    record Entry(String text, FloatList features) {}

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
                candidates.add(new Candidate(entry.features().toFloatArray(), statisticsOf(entry)));
            }
        }
        return statisticsOf(entries.get(0));
    }

    List<Candidate> candidates() {
        return candidates;
    }

    /** The metric statistics of the candidate that scores highest under some weights. */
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
