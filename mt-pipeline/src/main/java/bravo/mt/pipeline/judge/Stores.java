package bravo.mt.pipeline.judge;

import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.support.verdict.VerdictStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where verdicts are kept by default: beside the runs and not in one, so that they serve the next and outlive all. */
public final class Stores {
    private static final Path NAME = Path.of("bravo.verdicts");

    private Stores() {}

    /** The store beside a run folder, or beside the sweep that holds it. For no run, the working folder's. */
    public static VerdictStore forRun(@Nullable Path run) {
        if (run == null) {
            return new VerdictStore(NAME);
        }
        Path folder = run.toAbsolutePath().normalize();
        boolean inSweep = Files.exists(folder.resolveSibling("metrics.json"))
                && Files.exists(folder.resolveSibling("report.html"));
        return new VerdictStore((inSweep ? Objects.requireNonNull(folder.getParent()) : folder).resolveSibling(NAME));
    }

    /** The store of the first run among some systems. */
    public static VerdictStore forSystems(List<SystemOutput> systems) {
        return forRun(systems.stream()
                .map(SystemOutput::run)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
    }
}
