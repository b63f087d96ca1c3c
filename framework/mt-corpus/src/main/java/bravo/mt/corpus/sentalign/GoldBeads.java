package bravo.mt.corpus.sentalign;

import bravo.mt.io.LineReader;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The right beads of two documents, a line each as in {@code [4]:[5, 6]}. Their sentences need not be adjacent. */
public final class GoldBeads {
    private static final String SIDE = "\\[\\s*+((?:\\d{1,9}+\\s*+(?:,\\s*+|(?=])))*+)]";
    private static final Pattern LINE = Pattern.compile(SIDE + "\\s*:\\s*" + SIDE + "(?:[:\\s]\\s*[0-9.]+)?");

    private final Set<String> beads = new HashSet<>();
    private int pairs;

    private GoldBeads() {}

    /** Percentages. A bead counts only if it is exactly right, and recall leaves out beads with an empty side. */
    public record Score(double precision, double recall, double f1) {
        /** One line for people. */
        public String toText() {
            return String.format(Locale.ROOT, "precision %.2f  recall %.2f  F1 %.2f", precision, recall, f1);
        }
    }

    /** Reads the beads of documents with so many sentences. */
    public static GoldBeads read(TextFile file, int sources, int targets) throws IOException {
        GoldBeads gold = new GoldBeads();
        try (LineReader lines = file.open()) {
            while (lines.next()) {
                if (lines.line().isBlank()) {
                    continue;
                }
                Matcher bead = LINE.matcher(lines.line().strip());
                if (!bead.matches()) {
                    throw lines.error("this is no bead; write one a line, as in [4]:[5, 6]");
                }
                List<Integer> source = side(bead.group(1), sources, lines);
                List<Integer> target = side(bead.group(2), targets, lines);
                if (gold.beads.add(source + ":" + target) && !source.isEmpty() && !target.isEmpty()) {
                    gold.pairs++;
                }
            }
        }
        return gold;
    }

    /** Strict precision, recall and F1. */
    public Score score(List<Bead> found) {
        List<Bead> right =
                found.stream().filter(bead -> beads.contains(bead.toText())).toList();
        double precision = 100.0 * right.size() / Math.max(1, found.size());
        double recall = 100.0 * right.stream().filter(Bead::isPair).count() / Math.max(1, pairs);
        return new Score(precision, recall, right.isEmpty() ? 0 : 2 * precision * recall / (precision + recall));
    }

    private static List<Integer> side(String numbers, int sentences, LineReader lines) {
        List<Integer> side = Pattern.compile("\\d+")
                .matcher(numbers)
                .results()
                .map(each -> Integer.valueOf(each.group()))
                .sorted()
                .toList();
        if (side.stream().anyMatch(sentence -> sentence >= sentences)) {
            throw lines.error(side + " is beyond a document of " + sentences
                    + " sentences; count from 0, and put the source first");
        }
        return side;
    }
}
