package bravo.mt.report.output;

import bravo.mt.api.eval.Segment;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One system's translations of a test set.
 *
 * @param name a short name, which no other system beside it has
 * @param run the run folder that it was read from, or null for a plain file
 */
public record SystemOutput(
        String name, List<Segment> segments, @Nullable Path run) {}
