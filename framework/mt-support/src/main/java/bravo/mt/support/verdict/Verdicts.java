package bravo.mt.support.verdict;

import bravo.mt.api.InputFile;
import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The current verdicts: each judge's last on each output of each source, unless it is withdrawn. */
public final class Verdicts {
    private final List<Verdict> standing;
    private final List<String> faults;
    private final Map<String, Map<String, List<Verdict>>> byOutputAndSource;

    /** The verdicts are in the order in which they were given. */
    public Verdicts(List<Verdict> given) {
        this(given, List.of());
    }

    /** The same, with a message for each part of their file that could not be read. */
    public Verdicts(List<Verdict> given, List<String> faults) {
        this.faults = List.copyOf(faults);
        Map<List<String>, Verdict> last = new LinkedHashMap<>();
        given.forEach(verdict -> last.put(verdict.key(), verdict));
        standing = last.values().stream()
                .filter(verdict -> verdict.category() != Category.UNJUDGED)
                .toList();
        byOutputAndSource = standing.stream()
                .collect(Collectors.groupingBy(
                        Verdict::output, Collectors.groupingBy(Verdict::source, TreeMap::new, Collectors.toList())));
    }

    /** No verdicts at all. */
    public static Verdicts none() {
        return new Verdicts(List.of());
    }

    /** Reads a store or a TSV. */
    public static Verdicts read(InputFile file) throws IOException {
        VerdictStore store = new VerdictStore(file.path());
        return store.exists() ? store.read() : new Verdicts(VerdictFile.read(file));
    }

    public List<Verdict> all() {
        return standing;
    }

    /** Why some verdicts of the file are missing here, if any are. */
    public List<String> faults() {
        return faults;
    }

    /** The category that most judges gave to a segment. A tie goes to the worse. */
    public Category on(Segment segment) {
        return vote(about(segment));
    }

    /** The judges' verdicts on a segment. */
    public List<Verdict> about(Segment segment) {
        String source = Verdict.spaced(segment.source());
        String output = Verdict.spaced(segment.hypothesis());
        Map<String, Verdict> byJudge = new TreeMap<>();
        Consumer<Verdict> add = verdict -> byJudge.putIfAbsent(verdict.judge(), verdict);
        find(source, output).forEach(add);
        // A verdict may have kept a spreadsheet's quotes, above all around a comma, or lost its sentences' own.
        if (byJudge.isEmpty() || output.contains(",")) {
            find(source, quoted(output)).forEach(add);
        }
        if (byJudge.isEmpty() && source.startsWith("\"") && source.contains(",")) {
            find(TsvRows.unquote(source), TsvRows.unquote(output)).forEach(add);
        }
        return List.copyOf(byJudge.values());
    }

    /** The verdicts that name the source come before those that name none. */
    private List<Verdict> find(String source, String output) {
        Map<String, List<Verdict>> bySource = byOutputAndSource.getOrDefault(output, Map.of());
        return source.isEmpty()
                ? forAnySource(bySource)
                : Stream.of(source, quoted(source), "")
                        .flatMap(spelling -> bySource.getOrDefault(spelling, List.of()).stream())
                        .toList();
    }

    private static String quoted(String sentence) {
        return '"' + sentence.replace("\"", "\"\"") + '"';
    }

    /** With the source unknown, an output is judged only if it has one category whatever its source was. */
    private static List<Verdict> forAnySource(Map<String, List<Verdict>> bySource) {
        boolean agreed =
                bySource.values().stream().map(Verdicts::vote).distinct().count() == 1;
        return agreed ? bySource.values().iterator().next() : List.of();
    }

    private static Category vote(List<Verdict> verdicts) {
        List<Category> votes = verdicts.stream().map(Verdict::category).toList();
        Comparator<Category> byVotes = Comparator.comparingInt(each -> Collections.frequency(votes, each));
        return votes.stream()
                .max(byVotes.thenComparing(Comparator.naturalOrder()))
                .orElse(Category.UNJUDGED);
    }
}
