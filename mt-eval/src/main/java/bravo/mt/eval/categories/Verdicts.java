package bravo.mt.eval.categories;

import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Spaces;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the category that the judges gave to a segment. */
final class Verdicts {
    private final Map<String, List<Verdict>> byOutput;

    /** The verdicts are in the order in which they were given. */
    Verdicts(List<Verdict> verdicts) {
        byOutput = verdicts.stream().collect(Collectors.groupingBy(Verdict::output));
    }

    Category on(Segment segment) {
        String source = Spaces.normalize(segment.source());
        for (String output : VerdictFile.spellings(Spaces.normalize(segment.hypothesis()))) {
            Map<String, List<Verdict>> bySource =
                    byOutput.getOrDefault(output, List.of()).stream().collect(Collectors.groupingBy(Verdict::source));
            Category category = source.isEmpty() ? forAnySource(bySource) : forSource(source, bySource);
            if (category != Category.UNJUDGED) {
                return category;
            }
        }
        return Category.UNJUDGED;
    }

    /** A verdict that names the source comes before one that names none. */
    private static Category forSource(String source, Map<String, List<Verdict>> bySource) {
        return Stream.concat(VerdictFile.spellings(source).stream(), Stream.of(""))
                .map(bySource::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Verdicts::vote)
                .orElse(Category.UNJUDGED);
    }

    /** With the source unknown, an output is judged only if it has one category whatever its source was. */
    private static Category forAnySource(Map<String, List<Verdict>> bySource) {
        List<Category> categories =
                bySource.values().stream().map(Verdicts::vote).distinct().toList();
        return categories.size() == 1 ? categories.get(0) : Category.UNJUDGED;
    }

    /** Each judge's last verdict is a vote, and a tie goes to the worse category. */
    private static Category vote(List<Verdict> verdicts) {
        Map<String, Category> votes = new HashMap<>();
        verdicts.forEach(verdict -> votes.put(verdict.judge(), verdict.category()));
        Comparator<Category> byVotes = Comparator.comparingInt(each -> Collections.frequency(votes.values(), each));
        return Collections.max(votes.values(), byVotes.thenComparing(Comparator.naturalOrder()));
    }
}
