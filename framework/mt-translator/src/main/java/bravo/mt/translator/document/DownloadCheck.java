package bravo.mt.translator.document;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a file's format does to the translations that are written into it. Sentences are given by index.
 *
 * @param changed those that the file does not hold as they were given, as when a missing placeholder is put back
 * @param marked those that the file marks for review, which is "fuzzy" in PO
 */
public record DownloadCheck(List<Integer> changed, List<Integer> marked) {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /**
     * Compares translations with the file that was written from them.
     *
     * @param written that file, read again
     */
    public static DownloadCheck of(Document original, List<Document.Target> targets, Document written) {
        // Only bilingual formats keep a translation beside its source. They give one segment for each message.
        Map<Integer, Integer> messages = new HashMap<>();
        IntStream.range(0, written.segments().size())
                .filter(index -> written.segments().get(index).existing() != null)
                .forEach(index -> messages.put(written.segments().get(index).paragraph(), index));
        List<Integer> changed = new ArrayList<>();
        List<Integer> marked = new ArrayList<>();
        for (int index = 0; index < targets.size(); index++) {
            Document.Segment segment = original.segments().get(index);
            String text = targets.get(index).text().strip();
            Integer message = messages.get(segment.paragraph());
            String held =
                    message == null ? null : written.segments().get(message).existing();
            boolean isNew = !text.isEmpty() && !text.equals(segment.existing());
            boolean rewritten = held != null && !holds(held, text);
            if (isNew && (rewritten || lacksAny(text, original.literals(index)))) {
                changed.add(index);
            }
            if (message != null && written.needsReview(message)) {
                marked.add(index);
            }
        }
        return new DownloadCheck(changed, marked);
    }

    /** Whether a translation has some code or placeholder less often than its source. Every format puts that back. */
    private static boolean lacksAny(String text, List<String> literals) {
        return literals.stream()
                .filter(literal -> !literal.isBlank())
                .anyMatch(literal -> Pattern.compile(literal, Pattern.LITERAL)
                                .matcher(text)
                                .results()
                                .count()
                        < Collections.frequency(literals, literal));
    }

    /** Whether a message has a sentence as it is. PO doubles a lone percent sign or brace, even at its ends. */
    private static boolean holds(String message, String sentence) {
        return Pattern.compile("(?<![%{}])" + Pattern.quote(comparable(sentence)) + "(?![%{}])")
                .matcher(comparable(message))
                .find();
    }

    private static String comparable(String text) {
        return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ");
    }
}
