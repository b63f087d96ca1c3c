package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.report.picture.LearningCurve;
import bravo.mt.support.TemporaryPath;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Simulated post-editing: a text as a model translates it, and as it does when each correction is added after its
 * sentence is translated. The additions go to a copy of the memory, so the model is not changed.
 */
public record PostEditingSimulation(List<Segment> plain, List<Segment> learning) {
    /** Translates the pairs' sources in order. A pair with a blank side is translated and scored, but not added. */
    public static PostEditingSimulation of(ModelFolder folder, ModelSettings settings, List<TextPair> pairs, Job job)
            throws IOException {
        if (pairs.isEmpty()) {
            throw new BadInputException("there is no sentence to translate; give a text and its corrections");
        }
        try (TemporaryPath scratch = TemporaryPath.folder("bravo-simulation")) {
            Path memory = scratch.path().resolve("memory");
            copy(folder.memory(), memory);
            Model model = new Model(folder, settings, memory);
            List<Segment> plain = translate(model, pairs, job);
            return new PostEditingSimulation(plain, learn(model, pairs, job));
        }
    }

    /** The scores of both translations, in at most so many stretches. */
    public LearningCurve curve(Metric metric, int stretches) throws IOException {
        return LearningCurve.of(metric, plain, learning, stretches);
    }

    private static List<Segment> translate(Model model, List<TextPair> pairs, Job job) {
        try (Job.Progress progress = job.start("translating without learning", pairs.size())) {
            return Parallel.map(pairs.size(), job.threads(), line -> {
                progress.advance(1);
                return translate(model, pairs.get(line));
            });
        }
    }

    private static List<Segment> learn(Model model, List<TextPair> pairs, Job job) throws IOException {
        List<Segment> segments = new ArrayList<>();
        try (Job.Progress progress = job.start("translating and learning", pairs.size())) {
            for (TextPair pair : pairs) {
                segments.add(translate(model, pair));
                if (!pair.source().isBlank() && !pair.target().isBlank()) {
                    model.memory().add(Pairs.of(List.of(pair)), Job.silent(1));
                }
                progress.advance(1);
            }
        }
        return segments;
    }

    private static Segment translate(Model model, TextPair pair) {
        return new Segment(
                pair.source(),
                model.translate(pair.source(), 1, false).get(0).text(),
                List.of(model.tokenizers().target().comparable(pair.target())));
    }

    /** Copies contents and not permissions, since the model may be read-only. */
    private static void copy(Path from, Path to) throws IOException {
        if (!Files.exists(from)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path each : tree.toList()) {
                Path copy = to.resolve(from.relativize(each));
                if (Files.isDirectory(each)) {
                    Files.createDirectories(copy);
                } else {
                    try (InputStream in = Files.newInputStream(each)) {
                        Files.copy(in, copy);
                    }
                }
            }
        }
    }
}
