package bravo.mt.morphology;

import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Predicts how a translation's suffix changes with its source's: <i>chien</i> is to <i>chiens</i> as <i>dog</i> is to
 * <i>dogs</i>. The estimate comes from known pairs with the same change of source suffix, backed off to those whose
 * source ends in the same letters.
 *
 * @param changes for each context, triples of an old target ending, a new one and a count
 * @param targetWords the only words that an analogy may make
 */
record SuffixAnalogies(SortedTable changes, SortedTable targetWords) {
    private static final int LAST_LETTERS = 2;
    private static final int KEPT = 24;

    /** The pseudo-count of the back-off distribution. */
    private static final double PRIOR = 3;

    static void write(SameStemPairs pairs, Map<String, List<String>> targetWords, StoredOutput out) throws IOException {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (SameStemPairs.RelatedPair pair : pairs.relatedPairs()) {
            count(counts, contexts(pair.source(), pair.second()), pair.target());
            count(
                    counts,
                    contexts(pair.source().reversed(), pair.first()),
                    pair.target().reversed());
        }
        Map<String, List<String>> rows = new HashMap<>();
        counts.forEach((context, targets) -> rows.put(context, cells(targets)));
        SortedTable.write(rows, out);
        SortedTable.write(targetWords, out);
    }

    /** The forms that a word of a lender's translation may take for a borrower, with probabilities that sum to 1. */
    Map<String, Double> apply(NormalizedWord lender, NormalizedWord borrower, String word) {
        Map<String, Double> forms = new LinkedHashMap<>(Map.of(word, 1.0));
        for (String context : contexts(SuffixChange.between(lender, borrower), borrower)) {
            forms.replaceAll((form, probability) -> probability * PRIOR);
            List<String> cells = changes.get(context);
            for (int at = 0; at < cells.size(); at += 3) {
                if (word.endsWith(cells.get(at))) {
                    String form = word.substring(
                                    0, word.length() - cells.get(at).length())
                            .concat(cells.get(at + 1));
                    if (SuffixChange.isSlight(word, form) && isTargetWord(form)) {
                        forms.merge(form, Double.parseDouble(cells.get(at + 2)), Double::sum);
                    }
                }
            }
            double total =
                    forms.values().stream().mapToDouble(Double::doubleValue).sum();
            forms.replaceAll((form, weight) -> weight / total);
        }
        return forms;
    }

    boolean isTargetWord(String word) {
        return !targetWords.get(word).isEmpty();
    }

    /** The keys under which a change is counted: first the back-off (the last letters), then the change itself. */
    private static List<String> contexts(SuffixChange source, NormalizedWord result) {
        return List.of(result.word().substring(Math.max(0, result.word().length() - LAST_LETTERS)), source.key());
    }

    private static void count(Map<String, Map<String, Integer>> counts, List<String> contexts, SuffixChange target) {
        for (String context : contexts) {
            counts.computeIfAbsent(context, absent -> new TreeMap<>()).merge(target.key(), 1, Integer::sum);
        }
    }

    private static List<String> cells(Map<String, Integer> targets) {
        return targets.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(KEPT)
                .flatMap(each -> Stream.of((each.getKey() + " " + each.getValue()).split(" ", -1)))
                .toList();
    }
}
