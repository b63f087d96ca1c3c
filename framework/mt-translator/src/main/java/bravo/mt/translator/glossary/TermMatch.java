package bravo.mt.translator.glossary;

import java.util.List;
import java.util.stream.IntStream;

/** An occurrence of a glossary entry in a sentence: the input positions of each run of its source term. */
record TermMatch(UserTerm entry, List<Run> runs) {
    /** The positions from {@code start} up to, but not including, {@code end}. */
    record Run(int start, int end) {}

    List<Integer> positions() {
        return runs.stream()
                .flatMap(run -> IntStream.range(run.start(), run.end()).boxed())
                .toList();
    }

    /** The output words for an input position. A run's first position gets all the run's words, and the others none. */
    List<String> wordsAt(int position) {
        return IntStream.range(0, runs.size())
                .filter(run -> runs.get(run).start() == position)
                .mapToObj(entry::wordsFor)
                .findFirst()
                .orElse(List.of());
    }

    /** The position that carries the output words for a given one: the start of the last run with words up to it. */
    int anchorOf(int position) {
        return runs.stream()
                .map(Run::start)
                .filter(start -> start <= position && !wordsAt(start).isEmpty())
                .reduce((first, last) -> last)
                .orElseThrow();
    }
}
