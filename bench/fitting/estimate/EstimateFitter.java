package bravo.mt.eval.estimate;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.eval.Keystrokes;
import bravo.mt.eval.overlap.Bleu;
import bravo.mt.eval.overlap.Chrf;
import bravo.mt.support.verdict.Category;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.StoredKnowledge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits the estimator and measures it. Arguments: the data folder, a Hansard model, and the file to write. */
final class EstimateFitter {
    /** Each threshold lets this share of the outputs pass that people found good. */
    private static final double PASSING = 0.9;
    /** The post-edited lines from here on set thresholds; the first ones are measured. */
    private static final int MEASURED = 2000;

    private static final List<String> CORRECTIONS = List.of("untouched", "lightly corrected", "heavily corrected");

    private final Map<String, Double> values = new TreeMap<>();
    private final Rankings rankings;
    private final List<Segment> postedits;
    private final Model model;
    private final ModelEvidence evidence;

    private EstimateFitter(Path data, ModelFolder folder) throws IOException {
        rankings = Rankings.read(data.resolve("wmt12-fr-en"));
        List<String> sources = Rankings.lines(data.resolve("postedit/source.fr.gz"));
        List<String> outputs = Rankings.lines(data.resolve("postedit/output.en.gz"));
        List<String> corrections = Rankings.lines(data.resolve("postedit/postedit.en.gz"));
        postedits = IntStream.range(0, sources.size())
                .mapToObj(i -> likeHansard(new Segment(sources.get(i), outputs.get(i), List.of(corrections.get(i)))))
                .toList();
        ModelSettings settings = folder.readSettings(new PluginCatalog(List.of()), List.of());
        model = new Model(folder, settings);
        evidence = new ModelEvidence(new StoredKnowledge(folder, settings));
    }

    public static void main(String[] arguments) throws IOException {
        EstimateFitter fitting = new EstimateFitter(Path.of(arguments[0]), ModelFolder.at(Path.of(arguments[1])));
        fitting.fitWeights();
        fitting.setThresholds();
        fitting.measureCategories();
        List<String> lines = new ArrayList<>(List.of("# Written by bench/estimate."));
        fitting.values.forEach((key, value) -> lines.add(String.format(Locale.ROOT, "%s = %.3f", key, value)));
        Files.write(Path.of(arguments[2]), lines);
    }

    private void fitWeights() throws IOException {
        System.out.println("pairs: " + rankings.pairs().size());
        List<Segment> segments =
                rankings.outputs().stream().map(Rankings.Ranked::segment).toList();
        for (Metric metric : List.of(new Bleu(), new Chrf())) {
            double[][] rows = metric.statistics(segments);
            print("tau of " + PluginCatalog.nameOf(metric), rankings.tau(i -> metric.sentenceScore(rows[i])));
        }
        for (boolean withSource : List.of(true, false)) {
            RankingFit weights = new RankingFit(rankings, withSource);
            double[] scores = weights.heldOutScores();
            print("held-out tau " + (withSource ? "with" : "without") + " the source", rankings.tau(i -> scores[i]));
            values.putAll(weights.fit(line -> true));
        }
    }

    private void setThresholds() {
        QualityEstimator estimator = new QualityEstimator(new EstimateParameters(values), "en", null);
        List<Segment> light = corrected(postedits.subList(MEASURED, postedits.size()), 1);
        values.put(
                EstimateParameters.ALTERNATE,
                quantile(light, 1 - PASSING, each -> estimator.rate(each).score()));
        List<Segment> best = ranked(1);
        values.put(
                EstimateParameters.DIFFERENT,
                quantile(best, 1 - PASSING, each -> estimator.rate(each).score()));
        values.put(
                EstimateParameters.DISORDER,
                quantile(
                        best, PASSING, each -> estimator.rate(each).comparison().disorder()));
        values.put(
                EstimateParameters.FLUENCY_LOSS, quantile(best, PASSING, each -> fluency(ideal(each)) - fluency(each)));
        List<Segment> untouched = blind(corrected(postedits.subList(MEASURED, postedits.size()), 0));
        values.put(
                EstimateParameters.ADEQUACY_LOSS,
                quantile(untouched, PASSING, each -> adequacy(ideal(each)) - adequacy(each)));
    }

    private void measureCategories() {
        QualityEstimator plain = new QualityEstimator(new EstimateParameters(values), "en", null);
        QualityEstimator informed = new QualityEstimator(new EstimateParameters(values), "en", evidence);
        List<List<Segment>> blind = IntStream.range(0, CORRECTIONS.size())
                .mapToObj(level -> blind(corrected(postedits.subList(0, MEASURED), level)))
                .toList();
        List<Segment> best = ranked(1);
        List<Segment> unrelated = IntStream.range(0, best.size())
                .mapToObj(i -> saying(
                        best.get(i),
                        best.get((i + best.size() / 2) % best.size()).hypothesis()))
                .toList();
        List<Segment> reversed = best.stream()
                .map(each -> saying(each, backwards(each.hypothesis())))
                .toList();
        for (QualityEstimator estimator : List.of(plain, informed)) {
            System.out.println(estimator == plain ? "% without a model" : "% with the model");
            printCategories("ranked first", best, estimator);
            printCategories("ranked fifth", ranked(5), estimator);
            printCategories("another sentence's", unrelated, estimator);
            printCategories("words reversed", reversed, estimator);
            for (int level = 0; level < CORRECTIONS.size(); level++) {
                printCategories(CORRECTIONS.get(level), blind.get(level), estimator);
            }
        }
        System.out.println("chance that an untouched output beats a heavily corrected one");
        print(
                "  by score",
                chance(blind.get(0), blind.get(2), each -> plain.rate(each).score()));
        print("  by fluency", chance(blind.get(0), blind.get(2), this::fluency));
        print("  by adequacy", chance(blind.get(0), blind.get(2), this::adequacy));
    }

    /** A correction would give the answer away, so the model's own translation stands in for the reference. */
    private List<Segment> blind(List<Segment> segments) {
        return segments.parallelStream()
                .map(each -> against(
                        each, model.translate(each.source(), 1, false).get(0).text()))
                .toList();
    }

    private double fluency(Segment segment) {
        return evidence.fluency(segment.hypothesis());
    }

    private double adequacy(Segment segment) {
        return evidence.adequacy(segment.source(), segment.hypothesis());
    }

    private List<Segment> ranked(int rank) {
        return rankings.outputs().stream()
                .filter(output -> output.rank() == rank)
                .map(output -> likeHansard(output.segment()))
                .toList();
    }

    /** The outputs at one level of {@link #CORRECTIONS}. A light one takes under a fifth of the strokes of retyping. */
    private static List<Segment> corrected(List<Segment> segments, int level) {
        Keystrokes keystrokes = new Keystrokes();
        double[][] rows = keystrokes.statistics(segments);
        return IntStream.range(0, rows.length)
                .filter(i -> {
                    double saved = keystrokes.sentenceScore(rows[i]);
                    return level == (saved == 100 ? 0 : saved > 80 ? 1 : 2);
                })
                .mapToObj(segments::get)
                .toList();
    }

    private static Segment ideal(Segment segment) {
        return saying(segment, segment.references().get(0));
    }

    private static Segment saying(Segment segment, String output) {
        return new Segment(segment.source(), output, segment.references());
    }

    private static Segment against(Segment segment, String reference) {
        return new Segment(segment.source(), segment.hypothesis(), List.of(reference));
    }

    private static String backwards(String line) {
        return AnalyzedWord.split(line).stream()
                .reduce((before, word) -> word + " " + before)
                .orElse("");
    }

    /** The Hansard's text is tokenized, and spells out French elisions. */
    private static Segment likeHansard(Segment segment) {
        return new Segment(
                spaced(segment.source()).replaceAll("(?<=^| )(qu|[cdjlmnst]) '", "$1e"),
                spaced(segment.hypothesis()),
                List.of(spaced(segment.references().get(0))));
    }

    private static String spaced(String line) {
        return String.join(" ", AnalyzedWord.split(line));
    }

    private static double quantile(List<Segment> segments, double share, ToDoubleFunction<Segment> measure) {
        return segments.stream().mapToDouble(measure).sorted().toArray()[(int) (share * segments.size())];
    }

    private static double chance(List<Segment> good, List<Segment> bad, ToDoubleFunction<Segment> measure) {
        List<Double> others = bad.stream().map(measure::applyAsDouble).toList();
        return good.stream()
                .mapToDouble(measure)
                .flatMap(one -> others.stream().mapToDouble(other -> (1 + Math.signum(one - other)) / 2))
                .average()
                .orElseThrow();
    }

    private static void printCategories(String name, List<Segment> segments, QualityEstimator estimator) {
        Map<Category, Long> counts = segments.stream()
                .map(each -> estimator.category(estimator.rate(each)))
                .collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()));
        System.out.printf("  %-20s of %4d:", name, segments.size());
        counts.forEach((each, count) -> System.out.printf(" %s %.0f", each.label(), 100.0 * count / segments.size()));
        System.out.println();
    }

    private static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%s: %.3f%n", name, value);
    }
}
