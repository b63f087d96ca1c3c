package bravo.mt.example.dictionary;

import static java.util.Objects.requireNonNull;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a user's dictionary: source, target and perhaps a probability between tabs, as {@code glossary} writes. */
final class DictionaryFile {
    private static final Pattern NUMBER = Pattern.compile("(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final String GAP = "...";

    private DictionaryFile() {}

    private record Row(List<String> source, List<String> target, double weight) {}

    /** The entries. A target word that the corpus has only in lower case is taken in that form. */
    static List<Entry> read(InputFile file, Vocabulary targetWords, Job job) throws IOException {
        List<List<String>> lines = cells(file);
        Map<List<List<String>>, Row> rows = new LinkedHashMap<>();
        for (int line = 1; line <= lines.size(); line++) {
            List<String> cells = lines.get(line - 1);
            boolean comment = cells.size() == 1 && cells.get(0).startsWith("#");
            if (comment || cells.stream().allMatch(String::isEmpty) || (rows.isEmpty() && isHeader(cells))) {
                continue;
            }
            Row row = row(cells, file, line, targetWords);
            if (row.weight() > 0 && !hasGap(row.source()) && !hasGap(row.target())) {
                rows.putIfAbsent(List.of(row.source(), row.target()), row);
            }
        }
        if (rows.isEmpty()) {
            job.warn(file.path() + " has no entries, so few words will be translated");
        }
        return normalized(rows.values());
    }

    /** Each line's cells, but for the columns that are empty in all lines. */
    private static List<List<String>> cells(InputFile file) throws IOException {
        List<List<String>> lines;
        try (Stream<String> all = file.lines()) {
            lines = all.map(line -> Stream.of(line.split("\t", -1))
                            .map(DictionaryFile::plain)
                            .toList())
                    .toList();
        }
        BitSet used = new BitSet();
        lines.forEach(cells -> IntStream.range(0, cells.size())
                .filter(at -> !cells.get(at).isEmpty())
                .forEach(used::set));
        return used.cardinality() < 2
                ? lines
                : lines.stream()
                        .map(cells -> used.stream()
                                .filter(at -> at < cells.size())
                                .mapToObj(cells::get)
                                .toList())
                        .toList();
    }

    private static Row row(List<String> cells, InputFile file, int line, Vocabulary targetWords) {
        if (cells.size() < 2) {
            throw BadInputException.at(
                    file.path(), line, "there is no tab; a dictionary's line is a word, a tab and its translation");
        }
        if (cells.get(0).isEmpty()) {
            throw BadInputException.at(file.path(), line, "the first column is empty; put the source word there");
        }
        String weight = cells.size() < 3 || cells.get(2).isEmpty() ? "1" : cells.get(2);
        double value = NUMBER.matcher(weight).matches() ? Double.parseDouble(weight.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw BadInputException.at(
                    file.path(), line, "'" + weight + "' is no probability; give each translation a line of its own");
        }
        List<String> target = WhitespaceWords.of(cells.get(1)).stream()
                .map(word -> knownForm(word, targetWords))
                .toList();
        return new Row(WhitespaceWords.of(cells.get(0).toLowerCase(Locale.ROOT)), target, value);
    }

    private static List<Entry> normalized(Collection<Row> rows) {
        Map<List<String>, Double> sources = new HashMap<>();
        Map<List<String>, Double> targets = new HashMap<>();
        for (Row row : rows) {
            sources.merge(row.source(), row.weight(), Double::sum);
            targets.merge(row.target(), row.weight(), Double::sum);
        }
        return rows.stream()
                .map(row -> new Entry(
                        row.source(),
                        row.target(),
                        row.weight() / requireNonNull(sources.get(row.source())),
                        row.weight() / requireNonNull(targets.get(row.target()))))
                .toList();
    }

    private static boolean isHeader(List<String> cells) {
        return cells.size() > 1
                && cells.get(0).equalsIgnoreCase("source")
                && cells.get(1).equalsIgnoreCase("target");
    }

    private static boolean hasGap(List<String> words) {
        return words.size() > 2 && words.subList(1, words.size() - 1).contains(GAP);
    }

    /** A cell without the quotes and spaces that a spreadsheet puts around it. */
    private static String plain(String cell) {
        String text = SPACE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"").strip()
                : text;
    }

    private static String knownForm(String word, Vocabulary known) {
        String lower = word.toLowerCase(Locale.ROOT);
        return known.id(word) == Vocabulary.UNKNOWN && known.id(lower) != Vocabulary.UNKNOWN ? lower : word;
    }
}
