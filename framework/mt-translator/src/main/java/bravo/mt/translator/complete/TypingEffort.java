package bravo.mt.translator.complete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keystrokes of a {@link SimulatedTypist} for one sentence, without the key that confirms it.
 *
 * @param length the characters of the translation, spaces included
 * @param letters the characters typed or deleted
 * @param acceptances the presses of Tab
 * @param milliseconds the wait for each completion
 */
public record TypingEffort(int length, int letters, int acceptances, List<Double> milliseconds) {
    /** The figures for some sentences: counts, percentages of the characters, and waits. */
    public static Map<String, Number> total(List<TypingEffort> efforts) {
        long length = efforts.stream().mapToLong(TypingEffort::length).sum();
        long letters = efforts.stream().mapToLong(TypingEffort::letters).sum();
        long acceptances = efforts.stream().mapToLong(TypingEffort::acceptances).sum();
        double percent = 100.0 / Math.max(1, length);
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("characters", length);
        figures.put("letters", letters);
        figures.put("acceptances", acceptances);
        figures.put("confirmations", efforts.size());
        figures.put("letters-percent", letters * percent);
        figures.put("acceptances-percent", acceptances * percent);
        figures.put("keys-percent", (letters + acceptances + efforts.size()) * percent);
        double[] all = waits(efforts, Long.MAX_VALUE);
        double[] first = waits(efforts, 1);
        figures.put("completions", all.length);
        figures.put("median-ms", percentile(all, 50));
        figures.put("p95-ms", percentile(all, 95));
        figures.put("first-median-ms", percentile(first, 50));
        figures.put("first-p95-ms", percentile(first, 95));
        return figures;
    }

    private static double[] waits(List<TypingEffort> efforts, long ofEach) {
        return efforts.stream()
                .flatMap(effort -> effort.milliseconds.stream().limit(ofEach))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    private static double percentile(double[] sorted, int percent) {
        return sorted.length == 0 ? 0 : sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
    }
}
