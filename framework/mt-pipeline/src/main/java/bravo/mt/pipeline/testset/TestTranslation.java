package bravo.mt.pipeline.testset;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.search.Translation;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.report.TranslationAlignment;
import bravo.mt.support.StoredLists;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.search.ErrorDiagnosis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Translates a test set, and finds for each wrong translation whether the search or the model is at fault. */
final class TestTranslation {
    private static final StoredFormat FORMAT = new StoredFormat("test-outcomes", 1);
    private static final String FILE = "outcomes.bin";

    private TestTranslation() {}

    static List<SentenceOutcome> translate(Model model, List<String> sources, List<String> references, Job job) {
        try (Job.Progress progress = job.start("translating the test set", sources.size())) {
            return Parallel.map(sources.size(), job.threads(), line -> {
                Translation best = model.translate(sources.get(line), 1, false).get(0);
                ErrorDiagnosis diagnosis = model.diagnose(best, references.get(line));
                progress.advance(1);
                return new SentenceOutcome(
                        sources.get(line), references.get(line), best.text(), diagnosis, TranslationAlignment.of(best));
            });
        }
    }

    static void save(List<SentenceOutcome> outcomes, Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> StoredLists.write(outcomes, out, SentenceOutcome::write));
    }

    static List<SentenceOutcome> load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> StoredLists.read(in, SentenceOutcome::read));
    }
}
