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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts that stand: each judge's last on each output of each source, unless it is withdrawn. */
public final class Verdicts {
    private final List<Verdict> standing;
    private final Map<String, Map<String, List<Verdict>>> byOutputAndSource;

    /** The verdicts are in the order in which they were given. */
    public Verdicts(List<Verdict> given) {
        Map<List<String>, Verdict> last = new LinkedHashMap<>();
        given.forEach(verdict -> last.put(List.of(verdict.source(), verdict.output(), verdict.judge()), verdict));
        standing = last.values().stream()
                .filter(verdict -> verdict.category() != Category.UNJUDGED)
                .toList();
        byOutputAndSource = standing.stream()
                .collect(Collectors.groupingBy(
                        Verdict::output, Collectors.groupingBy(Verdict::source, TreeMap::new, Collectors.toList())));
    }

    /** Reads a store or a TSV. */
    public static Verdicts read(InputFile file) throws IOException {
        VerdictStore store = new VerdictStore(file.path());
        return store.exists() ? store.read() : new Verdicts(VerdictFile.read(file));
    }

    public List<Verdict> all() {
        return standing;
    }

    /** The category that most judges gave to a segment. A tie goes to the worse. */
    public Category on(Segment segment) {
        return vote(about(segment));
    }

    /** The judges' verdicts on a segment. */
    public List<Verdict> about(Segment segment) {
        String source = Verdict.spaced(segment.source());
        return VerdictFile.spellings(Verdict.spaced(segment.hypothesis())).stream()
                .map(output -> byOutputAndSource.getOrDefault(output, Map.of()))
                .map(bySource -> source.isEmpty() ? forAnySource(bySource) : forSource(source, bySource))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Of a judge's verdicts, one that names the source comes before one that names none. */
    private static List<Verdict> forSource(String source, Map<String, List<Verdict>> bySource) {
        Map<String, Verdict> byJudge = new TreeMap<>();
        Stream.concat(VerdictFile.spellings(source).stream(), Stream.of(""))
                .flatMap(spelling -> bySource.getOrDefault(spelling, List.of()).stream())
                .forEach(verdict -> byJudge.putIfAbsent(verdict.judge(), verdict));
        return List.copyOf(byJudge.values());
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
