package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.pipeline.model.Languages;
import bravo.mt.pipeline.settings.FileFinder;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.support.Parallel;
import bravo.mt.text.io.Sides;
import bravo.mt.text.io.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Two files whose lines translate each other. */
record ParallelFiles(TextFile source, TextFile target) {
    /** The files {@code prefix.fr} and {@code prefix.en}, gzipped or not. */
    static ParallelFiles find(FileFinder files, Node where, String prefix, Languages languages) {
        return new ParallelFiles(
                side(files, where, prefix + "." + languages.source()),
                side(files, where, prefix + "." + languages.target()));
    }

    private static TextFile side(FileFinder files, Node where, String name) {
        return files.find(where, List.of(name, name + ".gz"))
                .orElseThrow(() -> where.error("there is no " + name + " or " + name + ".gz in "
                        + files.folders().get(0) + "; give the folder that corpus paths are relative to with --data"));
    }

    /** The source lines and the target lines. */
    List<List<String>> read() throws IOException {
        return Sides.read(List.of(source, target));
    }

    /** The first {@code limit} pairs in words, or all if that is 0. Sides of unequal length are refused. */
    Corpus tokenize(Tokenizer tokenizer, int limit, Job job) {
        List<TextFile> files = List.of(source, target);
        int shared = Sides.shared(Parallel.map(2, job.threads(), side -> length(files.get(side))));
        int pairs = limit == 0 ? shared : Math.min(limit, shared);
        try (Job.Progress progress = job.start("reading the corpus", 2L * pairs)) {
            List<Text> sides =
                    Parallel.map(2, job.threads(), side -> tokenize(files.get(side), tokenizer, pairs, progress));
            return new Corpus(sides.get(0), sides.get(1));
        }
    }

    private static Text tokenize(TextFile file, Tokenizer tokenizer, int count, Job.Progress progress) {
        Text.Builder text = new Text.Builder(new Vocabulary());
        try (Stream<String> lines = file.lines()) {
            lines.limit(count).forEachOrdered(line -> {
                text.add(tokenizer.tokenize(line));
                progress.advance(1);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.build();
    }

    private static Sides.Length length(TextFile file) {
        try {
            return Sides.Length.of(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
