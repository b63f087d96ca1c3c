package bravo.mt.report.judge;

import bravo.mt.api.BadInputException;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The default locations of verdict stores. A store is kept beside the run folders and not inside one, so that later
 * runs reuse its verdicts and deleting a run loses none.
 */
public final class VerdictLocations {
    private static final Path NAME = Path.of("bravo.verdicts");
    private static final Path RUNS = Path.of("runs");
    private static final int MAX_WARNINGS = 5;

    private VerdictLocations() {}

    /** The store beside a run folder, or beside the sweep that holds it. For no run, {@link #inWorkingFolder}. */
    public static VerdictStore forRun(@Nullable Path run) {
        if (run == null) {
            return inWorkingFolder(Path.of(""));
        }
        Path folder = run.toAbsolutePath().normalize();
        boolean inSweep = Files.exists(folder.resolveSibling("metrics.json"))
                && Files.exists(folder.resolveSibling("report.html"));
        return new VerdictStore((inSweep ? Objects.requireNonNull(folder.getParent()) : folder).resolveSibling(NAME));
    }

    /** The store of the runs in {@code runs/}, unless there is no such folder or the working folder has its own. */
    static VerdictStore inWorkingFolder(Path folder) {
        boolean own = Files.exists(folder.resolve(NAME)) || !Files.isDirectory(folder.resolve(RUNS));
        return new VerdictStore((own ? folder : folder.resolve(RUNS)).resolve(NAME));
    }

    /** The verdicts for a run that is being written. Its sweep, if it is in one, may not look like a sweep yet. */
    public static Verdicts readForRun(Path run, boolean inSweep) {
        return readUndamaged(forRun(inSweep ? run.resolve("..") : run));
    }

    /** What can be read of a store. It never fails, since a run's other results do not depend on verdicts. */
    public static Verdicts readUndamaged(VerdictStore store) {
        try {
            return store.readUndamaged();
        } catch (BadInputException e) {
            return new Verdicts(List.of(), List.of(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return new Verdicts(List.of(), List.of(store.file() + " cannot be read; check its permissions"));
        }
    }

    /** What the user must be told about verdicts that could not be read. */
    public static List<String> warnings(Verdicts verdicts) {
        List<String> faults = verdicts.faults();
        Stream<String> rest = faults.size() > MAX_WARNINGS
                ? Stream.of((faults.size() - MAX_WARNINGS) + " more lines of that file")
                : Stream.empty();
        return Stream.concat(faults.stream().limit(MAX_WARNINGS), rest)
                .map(fault -> "not counted: " + fault)
                .toList();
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
