package bravo.mt.report.output;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Segment;
import java.util.List;
import java.util.function.Predicate;

/**
 * Warns if an output is tokenized or cased differently from its references, which lowers its scores even where its
 * words are right.
 */
public final class FormatWarnings {
    private FormatWarnings() {}

    public static void warn(String system, List<Segment> segments, Job job) {
        List<String> output = segments.stream().map(Segment::hypothesis).toList();
        List<String> references =
                segments.stream().map(segment -> segment.references().get(0)).toList();
        double tokenized = share(output, FormatWarnings::looksTokenized);
        double tokenizedReferences = share(references, FormatWarnings::looksTokenized);
        if (isFarAbove(tokenized, tokenizedReferences)) {
            job.warn(system + " looks tokenized, but the references do not, which lowers its scores;"
                    + " pass it through 'bravo detokenize'");
        } else if (isFarAbove(tokenizedReferences, tokenized)) {
            job.warn("the references look tokenized, but " + system + " does not, which lowers its scores;"
                    + " use raw references");
        }
        if (share(output, FormatWarnings::hasCapital) == 0 && share(references, FormatWarnings::hasCapital) > 0.5) {
            job.warn(system + " has no capitals, but the references do; restore them, or score in lower case");
        }
    }

    private static boolean isFarAbove(double share, double other) {
        return share > 1.0 / 3 && share > 4 * other;
    }

    private static double share(List<String> lines, Predicate<String> test) {
        return (double) lines.stream().filter(test).count() / lines.size();
    }

    /** No language puts a space before a comma or a full stop, though French has one before other marks. */
    private static boolean looksTokenized(String line) {
        return line.contains(" , ") || line.stripTrailing().endsWith(" .");
    }

    private static boolean hasCapital(String line) {
        return line.codePoints().anyMatch(Character::isUpperCase);
    }
}
