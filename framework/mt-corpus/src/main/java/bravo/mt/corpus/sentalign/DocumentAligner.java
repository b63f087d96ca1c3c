package bravo.mt.corpus.sentalign;

import bravo.mt.api.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds which sentences of a document translate which of another. */
public final class DocumentAligner {
    private DocumentAligner() {}

    /** The two sides of a bead, each with its sentences joined by a space. */
    public record Pair(String source, String target) {}

    /** Beads that cover both documents, in order. */
    public static List<Bead> align(List<String> source, List<String> target, Job job) {
        return align(source, target, job, IterativeSentenceAligner::byWords);
    }

    /** The same by the lengths of sentences alone, as Brown et al. (1990) aligned the Hansard. */
    public static List<Bead> alignByLength(List<String> source, List<String> target, Job job) {
        return align(source, target, job, IterativeSentenceAligner::byLength);
    }

    /** The text of the beads that have two sides and at least the confidence given. */
    public static List<Pair> pairs(List<String> source, List<String> target, List<Bead> beads, double minConfidence) {
        return beads.stream()
                .filter(bead -> bead.isPair() && bead.confidence() >= minConfidence)
                .map(bead -> new Pair(
                        join(source.subList(bead.sourceFrom(), bead.sourceTo())),
                        join(target.subList(bead.targetFrom(), bead.targetTo()))))
                .toList();
    }

    /** Blank lines take no part. One is a bead of its own, unless it stands between two sentences of a bead. */
    private static List<Bead> align(
            List<String> source, List<String> target, Job job, Function<IterativeSentenceAligner, List<Bead>> method) {
        int[] sourceLines = filled(source);
        int[] targetLines = filled(target);
        List<Bead> found = sourceLines.length == 0 || targetLines.length == 0
                ? List.of()
                : method.apply(
                        new IterativeSentenceAligner(select(source, sourceLines), select(target, targetLines), job));
        List<Bead> beads = new ArrayList<>();
        for (Bead bead : found) {
            Anchor at = end(beads);
            boolean hasSource = bead.sourceFrom() < bead.sourceTo();
            boolean hasTarget = bead.targetFrom() < bead.targetTo();
            int sourceFrom = hasSource ? sourceLines[bead.sourceFrom()] : at.source();
            int targetFrom = hasTarget ? targetLines[bead.targetFrom()] : at.target();
            int sourceTo = hasSource ? sourceLines[bead.sourceTo() - 1] + 1 : sourceFrom;
            int targetTo = hasTarget ? targetLines[bead.targetTo() - 1] + 1 : targetFrom;
            skipTo(sourceFrom, targetFrom, beads);
            beads.add(new Bead(sourceFrom, sourceTo, targetFrom, targetTo, bead.confidence()));
        }
        skipTo(source.size(), target.size(), beads);
        return List.copyOf(beads);
    }

    private static void skipTo(int source, int target, List<Bead> beads) {
        Anchor at = end(beads);
        for (int line = at.source(); line < source; line++) {
            beads.add(new Bead(line, line + 1, at.target(), at.target(), 1));
        }
        for (int line = at.target(); line < target; line++) {
            beads.add(new Bead(source, source, line, line + 1, 1));
        }
    }

    private static Anchor end(List<Bead> beads) {
        Bead last = beads.isEmpty() ? new Bead(0, 0, 0, 0, 1) : beads.get(beads.size() - 1);
        return new Anchor(last.sourceTo(), last.targetTo());
    }

    private static int[] filled(List<String> lines) {
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .toArray();
    }

    private static List<String> select(List<String> lines, int[] numbers) {
        return Arrays.stream(numbers).mapToObj(i -> lines.get(i).strip()).toList();
    }

    private static String join(List<String> sentences) {
        return sentences.stream()
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
