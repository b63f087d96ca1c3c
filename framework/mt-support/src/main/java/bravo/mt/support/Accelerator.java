package bravo.mt.support;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The keyboard accelerator of a menu item or label: {@code _Open}, {@code Fer&mer} or {@code 打开(_O)}.
 *
 * @param label the text without it
 * @param mark the character that marks the key, {@code _} or {@code &}
 * @param key the letter to press
 * @param wordStart where the word that had it starts in the label
 */
public record Accelerator(String label, String mark, String key, int wordStart) {
    private static final int LONGEST_LABEL = 100;
    private static final Pattern APPENDED = Pattern.compile(" ?\\(([_&])([A-Za-z0-9])\\)");

    /** A word with one mark in it, which is no entity and no part of a path, address, option or placeholder. */
    private static final Pattern MARKED =
            Pattern.compile("(?<![^\\s\\h(«“\"'’])(?:\\p{L}++-)?(\\p{L}*+)([_&])(\\p{L}++)"
                    + "(?![\\w_&;=/\\\\]|\\([^s]|\\.\\p{L}|\\)[a-z])");

    /** Placeholders, tags and code, where no mark may go, or else a letter. */
    private static final Pattern LETTER =
            Pattern.compile("<[^<>]*>|\\{[^{}]*}|`[^`]*`|&#?\\w+;|(?:[%$\\\\]|(?<!\\w)-)[^\\s\\h]*|(\\p{L})");

    private static final Pattern CLOSING = Pattern.compile("(?:\\.\\.\\.|[…:：\\s]){0,5}$");
    private static final Pattern TYPED_BY_INPUT_METHOD = Pattern.compile("(?i)(zh|ja|ko|yue)([-_].*)?");

    /**
     * The accelerator of a short text that has one.
     *
     * @param isWord whether something in lower case is a word, which tells {@code Save a_s} from {@code Bad file_id}
     */
    public static Optional<Accelerator> in(String text, Predicate<String> isWord) {
        if (text.length() > LONGEST_LABEL || (text.indexOf('_') < 0 && text.indexOf('&') < 0)) {
            return Optional.empty();
        }
        Matcher appended = APPENDED.matcher(text);
        if (appended.find() && text.codePoints().anyMatch(Accelerator::isEastAsian)) {
            String label = text.substring(0, appended.start()) + text.substring(appended.end());
            return Optional.of(new Accelerator(label, appended.group(1), appended.group(2), 0));
        }
        List<MatchResult> words = MARKED.matcher(text).results().toList();
        if (words.size() != 1 || !isAccelerator(words.get(0), text, isWord)) {
            return Optional.empty();
        }
        MatchResult word = words.get(0);
        String label = text.substring(0, word.start(2)) + text.substring(word.end(2));
        return Optional.of(new Accelerator(
                label, word.group(2), Character.toString(word.group(3).codePointAt(0)), word.start(1)));
    }

    /**
     * A translation of the label with the accelerator. Chinese, Japanese and Korean get the original's key in brackets.
     * In other languages it goes into the word at an index or the next, on the same letter if the word has it.
     */
    public String putInto(String translation, int index, String language) {
        if (translation.isBlank() || hasMark(translation)) {
            return translation;
        }
        if (TYPED_BY_INPUT_METHOD.matcher(language).matches()) {
            return CLOSING.matcher(translation).replaceFirst("(" + mark + key.toUpperCase(Locale.ROOT) + ")$0");
        }
        List<Integer> letters = LETTER.matcher(translation)
                .results()
                .map(each -> each.start(1))
                .filter(start -> start >= 0)
                .toList();
        return letters.stream()
                .filter(start -> start >= index)
                .findFirst()
                .or(() -> letters.stream().findFirst())
                .map(start -> keyInWord(translation, start))
                .map(at -> translation.substring(0, at) + mark + translation.substring(at))
                .orElse(translation);
    }

    /** Whether a translation has an accelerator already, as one that a person typed may. */
    private boolean hasMark(String translation) {
        Pattern marks = Pattern.compile(mark + "[\\p{L}\\d]");
        return marks.matcher(translation).results().count()
                > marks.matcher(label).results().count();
    }

    private int keyInWord(String text, int start) {
        for (int at = start; at < text.length() && Character.isLetter(text.charAt(at)); at++) {
            if (text.regionMatches(true, at, key, 0, key.length())) {
                return at;
            }
        }
        return start;
    }

    private static boolean isAccelerator(MatchResult word, String text, Predicate<String> isWord) {
        String before = word.group(1);
        String after = word.group(3);
        String whole = (before + after).toLowerCase(Locale.ROOT);
        boolean underscore = word.group(2).equals("_");
        if (before.isEmpty()) {
            // A later underscore at the end of a word closes Markdown's emphasis.
            return !underscore || !text.substring(word.end()).matches("(?s).*\\S_(?![\\p{L}\\d]).*");
        }
        if (Character.isUpperCase(after.codePointAt(0))) {
            // R&D, AT&T, MAX_SIZE
            return underscore && whole.equals("ok");
        }
        boolean capitalized = Character.isUpperCase(before.codePointAt(0));
        boolean twoWords = before.length() > 2
                && after.length() > 2
                && isWord.test(before.toLowerCase(Locale.ROOT))
                && isWord.test(after);
        if (!underscore) {
            return !twoWords || isWord.test(whole);
        }
        return capitalized
                ? !twoWords || isWord.test(whole)
                : Character.isUpperCase(text.codePointAt(0)) && isWord.test(whole) && !twoWords;
    }

    private static boolean isEastAsian(int c) {
        return c >= 0x3040 && c <= 0xd7af;
    }
}
