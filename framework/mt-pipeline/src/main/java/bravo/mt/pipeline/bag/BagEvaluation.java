package bravo.mt.pipeline.bag;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.report.table.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Shuffles the words of real sentences, and counts by length how often bag translation restores their order. */
public final class BagEvaluation {
    private final SortedMap<Integer, RecoveryCounts> byLength = new TreeMap<>();

    private BagEvaluation() {}

    /** A search error is a sentence that is more probable than the order that was found. */
    private record RecoveryCounts(int sentences, int recovered, int searchErrors) {
        RecoveryCounts plus(RecoveryCounts other) {
            return new RecoveryCounts(
                    sentences + other.sentences, recovered + other.recovered, searchErrors + other.searchErrors);
        }

        Map<String, Number> figures() {
            Map<String, Number> figures = new LinkedHashMap<>();
            figures.put("sentences", sentences);
            figures.put("recovered", recovered);
            figures.put("exact", 100.0 * recovered / sentences);
            figures.put("search-errors", searchErrors);
            return figures;
        }
    }

    /** Tries every sentence of 1 to {@code maxLength} words. */
    public static BagEvaluation of(
            BagTranslator translator, Stream<List<String>> text, int maxLength, long seed, Job job) {
        List<List<String>> sentences = text.filter(words -> !words.isEmpty() && words.size() <= maxLength)
                .toList();
        if (sentences.isEmpty()) {
            throw new BadInputException("there is no sentence to evaluate; give some text, or raise --max-length");
        }
        BagEvaluation evaluation = new BagEvaluation();
        try (Job.Progress progress = job.start("ordering bags", sentences.size())) {
            List<RecoveryCounts> tallies = Parallel.map(sentences.size(), job.threads(), each -> {
                RecoveryCounts tally = attempt(translator, sentences.get(each), new Random(seed + each));
                progress.advance(1);
                return tally;
            });
            for (int each = 0; each < tallies.size(); each++) {
                evaluation.byLength.merge(sentences.get(each).size(), tallies.get(each), RecoveryCounts::plus);
            }
        }
        return evaluation;
    }

    /** The figures of all sentences, and those of each length under {@code lengths}. */
    public Map<String, Object> figures() {
        Map<Integer, Object> lengths = new TreeMap<>();
        byLength.forEach((length, tally) -> lengths.put(length, tally.figures()));
        Map<String, Object> figures = new LinkedHashMap<>(total().figures());
        figures.put("lengths", lengths);
        return figures;
    }

    public TextTable table() {
        List<List<String>> rows = new ArrayList<>();
        byLength.forEach((length, tally) -> rows.add(row(length.toString(), tally)));
        rows.add(row("all", total()));
        return new TextTable(List.of("words", "sentences", "recovered", "exact %", "search errors"), rows);
    }

    private static RecoveryCounts attempt(BagTranslator translator, List<String> sentence, Random random) {
        List<String> shuffled = new ArrayList<>(sentence);
        Collections.shuffle(shuffled, random);
        List<String> found = translator.arrange(shuffled);
        boolean missed = translator.logProbability(sentence) > translator.logProbability(found);
        return new RecoveryCounts(1, found.equals(sentence) ? 1 : 0, missed ? 1 : 0);
    }

    private RecoveryCounts total() {
        return byLength.values().stream().reduce(RecoveryCounts::plus).orElseThrow();
    }

    private static List<String> row(String label, RecoveryCounts tally) {
        return Stream.concat(Stream.of(label), tally.figures().values().stream().map(TextTable::format))
                .toList();
    }
}
