package bravo.mt.translator.glossary;

import java.util.List;
import java.util.stream.IntStream;

/** An entry, and where each run of its source stands in a sentence. */
record TermMatch(UserTerm entry, List<Run> runs) {
    /** The positions from {@code start} up to, but not including, {@code end}. */
    record Run(int start, int end) {}

    List<Integer> positions() {
        return runs.stream()
                .flatMap(run -> IntStream.range(run.start(), run.end()).boxed())
                .toList();
    }

    /** The output that falls to a position: a run's first gives all the run's words. */
    List<String> wordsAt(int position) {
        return IntStream.range(0, runs.size())
                .filter(run -> runs.get(run).start() == position)
                .mapToObj(entry::wordsFor)
                .findFirst()
                .orElse(List.of());
    }

    /** The position whose words translate the one given. */
    int anchorOf(int position) {
        return runs.stream()
                .map(Run::start)
                .filter(start -> start <= position && !wordsAt(start).isEmpty())
                .reduce((first, last) -> last)
                .orElseThrow();
    }
}
