package bravo.mt.report.compare;

import bravo.mt.api.Parallel;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One metric's sufficient statistics for every sentence of several systems. A <em>row</em> is the statistics of one
 * system's sentence.
 */
public final class SentenceStatistics {
    /** The rows of one sentence stand together, in the systems' order. */
    private final List<double[]> rows;

    private final Metric metric;
    private final int systems;

    private SentenceStatistics(Metric metric, List<double[]> rows, int systems) {
        this.metric = metric;
        this.rows = rows;
        this.systems = systems;
    }

    /** The metric sees all outputs for a sentence in a row, so that it need prepare the references only once. */
    public static SentenceStatistics of(Metric metric, List<List<Segment>> outputs, int threads) throws IOException {
        List<Segment> segments = IntStream.range(0, outputs.get(0).size())
                .boxed()
                .flatMap(sentence -> outputs.stream().map(output -> output.get(sentence)))
                .toList();
        int share = (segments.size() - 1) / threads + 1;
        try {
            List<double[][]> parts = Parallel.map((segments.size() - 1) / share + 1, threads, part -> {
                try {
                    int start = part * share;
                    return metric.statistics(segments.subList(start, Math.min(segments.size(), start + share)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new SentenceStatistics(
                    metric, parts.stream().flatMap(Arrays::stream).toList(), outputs.size());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The same for each of some metrics. */
    public static List<SentenceStatistics> of(List<Metric> metrics, List<List<Segment>> outputs, int threads)
            throws IOException {
        List<SentenceStatistics> all = new ArrayList<>();
        for (Metric metric : metrics) {
            all.add(of(metric, outputs, threads));
        }
        return all;
    }

    public Metric metric() {
        return metric;
    }

    /** The sum of one or more rows. */
    public static double[] sum(List<double[]> rows) {
        double[] sum = new double[rows.get(0).length];
        for (double[] row : rows) {
            Arrays.setAll(sum, column -> sum[column] + row[column]);
        }
        return sum;
    }

    /** The sum of a system's rows. */
    public double[] sum(int system) {
        return sum(rows(system));
    }

    /** A system's row for each sentence. */
    public List<double[]> rows(int system) {
        return IntStream.range(0, sentences())
                .mapToObj(sentence -> rows.get(sentence * systems + system))
                .toList();
    }

    int systems() {
        return systems;
    }

    int sentences() {
        return rows.size() / systems;
    }

    /** For each resample and system, the sum of the rows, each multiplied by its sentence's weight in that resample. */
    double[][][] weightedSums(List<int[]> draws) {
        int width = rows.get(0).length;
        // All systems' rows for a sentence are contiguous and are added to every resample in turn, so the inner loop is
        // long and its data stays in the CPU cache.
        double[] joined = new double[systems * width];
        double[][] sums = new double[draws.size()][joined.length];
        for (int sentence = 0; sentence < sentences(); sentence++) {
            for (int system = 0; system < systems; system++) {
                System.arraycopy(rows.get(sentence * systems + system), 0, joined, system * width, width);
            }
            for (int draw = 0; draw < sums.length; draw++) {
                add(joined, draws.get(draw)[sentence], sums[draw]);
            }
        }
        return Arrays.stream(sums)
                .map(sum -> IntStream.range(0, systems)
                        .mapToObj(system -> Arrays.copyOfRange(sum, system * width, (system + 1) * width))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private static void add(double[] row, double times, double[] sum) {
        if (times > 0) {
            for (int column = 0; column < row.length; column++) {
                sum[column] += times * row[column];
            }
        }
    }
}
