package bravo.mt.cli.eval;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that chooses metrics. */
final class MetricOptions {
    @Option(
            names = "--metrics",
            paramLabel = "NAME",
            split = ",",
            description = "The metrics, as in bleu,ter (default: the standard ones for eval, bleu,chrf for compare).")
    private List<String> names = new ArrayList<>();

    /** What {@code --set} changes. */
    record Settings(List<Metric> metrics) {}

    boolean areGiven() {
        return !names.isEmpty();
    }

    /** Whether one of the standard metrics is wanted. */
    boolean include(String name) {
        return names.isEmpty() || names.contains(name);
    }

    /** Refuses to run a metric that compares the output with its source, if that is not known. */
    static void requireSource(List<Metric> metrics, List<Segment> segments) {
        for (Metric metric : metrics) {
            if (!metric.needsReferences()
                    && segments.stream().allMatch(segment -> segment.source().isEmpty())) {
                throw new BadInputException("the metric '" + PluginCatalog.nameOf(metric)
                        + "' compares the output with its input; name that with --source");
            }
        }
    }

    /** The metrics that are named, or else the usual ones, as other flags and then {@code --set} change them. */
    List<Metric> chosen(List<Metric> usual, List<String> fromFlags, PluginOptions plugins) throws IOException {
        List<String> flags =
                new ArrayList<>(names.isEmpty() ? List.of() : List.of("metrics=" + TreeWriter.json(names)));
        flags.addAll(fromFlags);
        return plugins.bind(new Settings(usual), flags).metrics();
    }
}
