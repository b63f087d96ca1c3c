package bravo.mt.shield;

import bravo.mt.shield.ShieldedLine.Restored;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Accelerator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line with a keyboard accelerator, which is translated without it.
 *
 * @param plain the line without the accelerator
 */
public record MenuLabel(SourceSentence plain, Accelerator accelerator) {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /** A sentence is no label, and an underscore in it is more likely part of a name. */
    private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\.)\\.\\s*$");

    /** The label that a line is, if it is one. The test tells the model's source words. */
    public static Optional<MenuLabel> of(SourceSentence line, Predicate<String> isWord) {
        return Accelerator.in(line.text(), isWord)
                .filter(key -> key.mark().equals("&")
                        || !SENTENCE_END.matcher(line.text()).find())
                .filter(key -> isAppended(line, key) || isWord.test(wordOf(key)))
                .map(key -> new MenuLabel(line.without(removed(line.text(), key.label())), key))
                .filter(label -> label.plain.text().equals(label.accelerator.label()));
    }

    /** A translation of {@link #plain}, with the accelerator in the word that translates its word. */
    public Restored restore(Restored translated, WordLinker aligner, String language) {
        String text = translated.target().text();
        Span start = new Span(accelerator.wordStart(), accelerator.wordStart() + 1);
        int word = aligner.link(plain.text(), text).stream()
                .filter(pair -> pair.source().overlaps(start))
                .mapToInt(pair -> pair.target().from())
                .min()
                .orElse(0);
        return Restored.of(
                Translations.joined(List.of(translated.translation()), accelerator.putInto(text, word, language)));
    }

    private static boolean isAppended(SourceSentence line, Accelerator key) {
        return line.text().length() > key.label().length() + 1;
    }

    private static String wordOf(Accelerator key) {
        Matcher word = WORD.matcher(key.label());
        return word.find(key.wordStart()) ? word.group().toLowerCase(Locale.ROOT) : "";
    }

    /** The stretch of a text that a shorter one lacks. */
    private static Span removed(String text, String shorter) {
        int from = 0;
        while (from < shorter.length() && text.charAt(from) == shorter.charAt(from)) {
            from++;
        }
        return new Span(from, from + text.length() - shorter.length());
    }
}
