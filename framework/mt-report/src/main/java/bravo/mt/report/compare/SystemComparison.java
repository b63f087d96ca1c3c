package bravo.mt.report.compare;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.report.output.SystemOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several systems on one test set: their scores, their confidence intervals, and whether they differ significantly from
 * a baseline.
 *
 * @param byMetric one for each metric, in the metrics' order
 * @param baseline the index of the system that the others are tested against
 */
public record SystemComparison(
        List<SystemOutput> systems, List<MetricComparison> byMetric, int baseline, Settings settings) {
    /**
     * How to resample.
     *
     * @param resamples the number of bootstrap samples, and of random exchanges
     * @param baseline a system's name, or null for the first system
     */
    public record Settings(
            int resamples, long seed, @Nullable String baseline) {
        public Settings() {
            this(1000, 1990, null);
        }
    }

    /** Compares one or more systems, each with a segment for every sentence of one test set. */
    public static SystemComparison of(List<SystemOutput> systems, List<Metric> metrics, Settings settings, Job job)
            throws IOException {
        // An unknown baseline name is refused before any time is spent on the metrics.
        baselineIn(systems, settings.baseline());
        List<List<Segment>> outputs =
                systems.stream().map(SystemOutput::segments).toList();
        return ofStatistics(systems, SentenceStatistics.of(metrics, outputs, job.threads()), settings, job);
    }

    /** Compares systems whose sentence statistics have already been computed. */
    public static SystemComparison ofStatistics(
            List<SystemOutput> systems, List<SentenceStatistics> counted, Settings settings, Job job) {
        int baseline = baselineIn(systems, settings.baseline());
        if ((systems.size() - 1.0) / (settings.resamples() + 1) > ScoreDifference.LEVEL) {
            job.warn("with so few resamples no difference can be significant; ask for "
                    + Math.round((systems.size() - 1) / ScoreDifference.LEVEL) + " or more");
        }
        int references = systems.get(0).segments().get(0).references().size();
        List<MetricComparison> byMetric = new ArrayList<>();
        for (SentenceStatistics statistics : counted) {
            Metric metric = statistics.metric();
            List<SystemScore> results = new Resampling(statistics, baseline).results(settings, job.threads());
            String name = MetricComparison.name(metric, statistics.sum(0));
            if (byMetric.stream().map(MetricComparison::name).anyMatch(name::equals)) {
                throw new BadInputException("two metrics are called " + name + "; compare by one at a time");
            }
            byMetric.add(new MetricComparison(metric, name, MetricComparison.signature(metric, references), results));
        }
        return new SystemComparison(systems, byMetric, baseline, settings);
    }

    /** The size of the test set. */
    public int sentences() {
        return systems.get(0).segments().size();
    }

    private static int baselineIn(List<SystemOutput> systems, @Nullable String name) {
        List<String> names = systems.stream().map(SystemOutput::name).toList();
        if (name != null && !names.contains(name)) {
            throw new BadInputException(
                    "no system is called '" + name + "'; choose the baseline from " + String.join(", ", names));
        }
        return name == null ? 0 : names.indexOf(name);
    }
}
