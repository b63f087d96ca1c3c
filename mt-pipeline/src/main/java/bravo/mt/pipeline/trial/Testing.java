package bravo.mt.pipeline.trial;

import bravo.mt.api.Job;
import bravo.mt.api.search.Translation;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.report.Alignment;
import bravo.mt.pipeline.report.Outcome;
import bravo.mt.pipeline.search.Diagnosis;
import bravo.mt.pipeline.step.StoredLists;
import bravo.mt.support.Parallel;
import bravo.mt.support.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Translates a test set, and finds whose fault each miss is. */
final class Testing {
    private static final StoredFormat FORMAT = new StoredFormat("test-outcomes", 1);
    private static final String FILE = "outcomes.bin";

    private Testing() {}

    static List<Outcome> translate(Model model, List<String> sources, List<String> references, Job job) {
        try (Job.Progress progress = job.start("translating the test set", sources.size())) {
            return Parallel.map(sources.size(), job.threads(), line -> {
                Translation best = model.translate(sources.get(line), 1, false).get(0);
                Diagnosis diagnosis = model.diagnose(best, references.get(line));
                progress.advance(1);
                return new Outcome(sources.get(line), references.get(line), best.text(), diagnosis, Alignment.of(best));
            });
        }
    }

    static void save(List<Outcome> outcomes, Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> StoredLists.write(outcomes, out, Outcome::write));
    }

    static List<Outcome> load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> StoredLists.read(in, Outcome::read));
    }
}
