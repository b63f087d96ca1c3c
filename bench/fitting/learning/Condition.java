package bravo.mt.fit;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.memory.Example;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Translation;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model, pairs that were added to it, and pairs that it translates and is given in turn; and all its candidates. */
final class Condition {
    private static final int CANDIDATES = 60;

    /** A translation: the model's own score in the learner's units, the learner's features, and BLEU's counts. */
    record Candidate(double base, double[] features, double[] statistics) {}

    final String name;
    final double share;
    final List<Map<Object, Candidate>> pool = new ArrayList<>();
    private final Model model;
    private final Metric bleu;
    private final ReplayMemory memory;
    private final List<Example> stream;
    private final int first;
    private final boolean adding;

    /** Reads {@code share,model,trained.tsv,added.tsv,stream.tsv,adding}. */
    Condition(String description, PluginCatalog catalog) throws IOException {
        String[] fields = description.split(",");
        share = Double.parseDouble(fields[0]);
        ModelFolder folder = ModelFolder.at(Path.of(fields[1]));
        ModelSettings settings = folder.readSettings(catalog, List.of());
        model = new Model(folder, settings);
        bleu = catalog.get(Metric.class, "bleu");
        AlignmentModel aligner = settings.aligner().load(folder.aligner());
        memory = new ReplayMemory(read(fields[2], null));
        memory.add(read(fields[3], aligner));
        stream = read(fields[4], aligner);
        first = memory.add(stream);
        name = Path.of(fields[4]).getFileName().toString();
        adding = Boolean.parseBoolean(fields[5]);
        stream.forEach(pair -> pool.add(new LinkedHashMap<>()));
    }

    private List<Example> read(String file, AlignmentModel aligner) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(file))) {
            String[] sides = line.split("\t", -1);
            List<String> source = model.tokenizers().source().tokenize(sides[0]).stream()
                    .map(String::intern)
                    .toList();
            List<String> target =
                    aligner == null ? List.of() : model.tokenizers().target().tokenize(sides[1]);
            examples.add(
                    aligner == null
                            ? new Example("", "", source, target, List.of())
                            : new Example(sides[0], sides[1], source, target, aligner.align(source, target)));
        }
        return examples;
    }

    /** BLEU with no learning. */
    double plain() throws IOException {
        double[][] rows = new double[stream.size()][];
        for (int line = 0; line < rows.length; line++) {
            rows[line] = statistics(model.translate(stream.get(line).source(), 1, false), line)[0];
        }
        return score(rows);
    }

    /** Adds a learner's candidates to the pool, and returns the BLEU of its best. */
    double translate(Learner learner) throws IOException {
        Model learning = model.withLearner(learner, memory);
        List<Feature> features = learner.features();
        double[] weights = learning.weights();
        int offset = weights.length - features.size();
        double unit = weights[offset] / features.get(0).weight();
        double[][] best = new double[stream.size()][];
        for (int line = 0; line < best.length; line++) {
            memory.setEnd(first + (adding ? line : 0));
            List<Translation> translations = learning.translate(stream.get(line).source(), CANDIDATES, false);
            double[][] rows = statistics(translations, line);
            best[line] = rows[0];
            for (int rank = 0; rank < rows.length; rank++) {
                Translation translation = translations.get(rank);
                double[] values = features.stream()
                        .mapToDouble(feature -> translation.features().get(feature.name()))
                        .toArray();
                double base = translation.score();
                for (int feature = 0; feature < values.length; feature++) {
                    base -= weights[offset + feature] * values[feature];
                }
                pool.get(line)
                        .put(List.of(translation.text(), (float) base), new Candidate(base / unit, values, rows[rank]));
            }
        }
        return score(best);
    }

    double score(double[] sum) {
        return bleu.scores(sum).values().iterator().next().doubleValue();
    }

    private double score(double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (double[] row : rows) {
            LearnerFitter.add(sum, 1, row);
        }
        return score(sum);
    }

    private double[][] statistics(List<Translation> translations, int line) throws IOException {
        List<String> reference =
                List.of(model.tokenizers().target().comparable(stream.get(line).target()));
        return bleu.statistics(translations.stream()
                .map(each -> new Segment("", each.text(), reference))
                .toList());
    }
}
