package bravo.mt.report;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.config.step.StepLog;
import bravo.mt.support.StoredLists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a report shows of a run beyond its output, kept in the run folder so that any later report can show it. */
public record RunDetails(List<StepLog> steps, List<SentenceOutcome> outcomes) {
    private static final StoredFormat FORMAT = new StoredFormat("run-trace", 1);
    private static final String FILE = "trace.bin";

    /** The empty details of a system that Bravo did not run. */
    public static final RunDetails NONE = new RunDetails(List.of(), List.of());

    /** The details stored in a run folder, or {@link #NONE} if it has none. */
    public static RunDetails load(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        return Files.exists(file)
                ? FORMAT.read(
                        file,
                        in -> new RunDetails(
                                StoredLists.read(in, StepLog::read), StoredLists.read(in, SentenceOutcome::read)))
                : NONE;
    }

    public void save(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            StoredLists.write(steps, out, StepLog::write);
            StoredLists.write(outcomes, out, SentenceOutcome::write);
        });
    }
}
