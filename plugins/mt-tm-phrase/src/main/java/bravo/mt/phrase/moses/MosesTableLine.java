package bravo.mt.phrase.moses;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line of a phrase table or a reordering table: {@code source ||| target ||| scores ||| links ||| ...}.
 *
 * @param fields the words of each field, as they are written
 */
record MosesTableLine(InputFile file, long number, List<List<String>> fields) {
    static final String BARS = "|||";

    private static final Pattern LINK = Pattern.compile("([0-9]{1,4})-([0-9]{1,4})");
    private static final Pattern DECIMAL = Pattern.compile("\\+?([0-9]++\\.?[0-9]*+|\\.[0-9]+)([eE][-+]?[0-9]+)?");

    /** Visits the lines that are not blank. All of them have as many scores, whose number is returned. */
    static int forEach(InputFile file, Consumer<MosesTableLine> visitor) throws IOException {
        int scores = 0;
        long number = 0;
        try (Stream<String> lines = file.lines()) {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                List<String> words = WhitespaceWords.of(each.next());
                number++;
                if (!words.isEmpty()) {
                    MosesTableLine line = new MosesTableLine(file, number, split(words));
                    scores = line.check(scores);
                    visitor.accept(line);
                }
            }
        }
        if (scores == 0) {
            throw new BadInputException(file.path() + " is empty; name a table with a line for each phrase pair");
        }
        return scores;
    }

    private static List<List<String>> split(List<String> words) {
        List<List<String>> fields = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= words.size(); i++) {
            if (i == words.size() || words.get(i).equals(BARS)) {
                fields.add(words.subList(start, i));
                start = i + 1;
            }
        }
        return fields;
    }

    private int check(int expectedScores) {
        if (fields.size() < 3 || fields.subList(0, 3).contains(List.of())) {
            throw fault("a phrase or the scores are missing; write source ||| target ||| scores, with those spaces");
        }
        if (fields.get(0).get(fields.get(0).size() - 1).equals("[X]")) {
            throw fault("this is a hierarchical rule; give a table of plain phrases");
        }
        int scores = fields.get(2).size();
        if (expectedScores != 0 && scores != expectedScores) {
            throw fault(scores + " scores follow lines with " + expectedScores + "; give every line as many");
        }
        return scores;
    }

    int[] source(Vocabulary vocabulary) {
        return ids(fields.get(0), vocabulary);
    }

    int[] target(Vocabulary vocabulary) {
        return ids(fields.get(1), vocabulary);
    }

    double[] scores() {
        return fields.get(2).stream().mapToDouble(this::score).toArray();
    }

    /** The links as a table packs them. A line without any has every word linked to every other. */
    int[] links() {
        int sources = fields.get(0).size();
        int targets = fields.get(1).size();
        if (fields.size() < 4 || fields.get(3).isEmpty()) {
            return IntStream.range(0, sources * targets)
                    .map(i -> PhrasePair.link(i / targets, i % targets))
                    .toArray();
        }
        return fields.get(3).stream()
                .mapToInt(link -> link(link, sources, targets))
                .distinct()
                .toArray();
    }

    BadInputException fault(String message) {
        return BadInputException.at(file.path(), number, message);
    }

    private double score(String text) {
        double score = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(score)) {
            throw fault("the score '" + text + "' is not a number from 0 up; write a probability such as 0.25");
        }
        return score;
    }

    private int link(String text, int sources, int targets) {
        Matcher matcher = LINK.matcher(text);
        if (matcher.matches()) {
            int source = Integer.parseInt(matcher.group(1));
            int target = Integer.parseInt(matcher.group(2));
            if (source < sources && target < targets) {
                return PhrasePair.link(source, target);
            }
        }
        throw fault("'" + text + "' is no link within the pair; write source-target, both counted from 0");
    }

    private static int[] ids(List<String> words, Vocabulary vocabulary) {
        return words.stream()
                .map(MosesEscapes::unescape)
                .mapToInt(vocabulary::add)
                .toArray();
    }
}
