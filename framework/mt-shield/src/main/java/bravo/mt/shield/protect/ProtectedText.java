package bravo.mt.shield.protect;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Verbatim;
import bravo.mt.shield.span.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Finds the parts of a line that its translation must copy: placeholders, code, paths, addresses, the skeleton of an
 * ICU message, and whatever the user's patterns match. Tags and plain numbers are not among them. Safe for many
 * threads.
 */
public final class ProtectedText {
    /** The most characters that one built-in pattern reads from one place, so that a line takes linear time. */
    private static final int LONGEST = 300;

    /** A plain word, or East Asian text. No built-in pattern starts there, so none is tried. */
    private static final Pattern PLAIN_WORD =
            Pattern.compile("\\p{L}[\\p{Ll}\\p{M}]{0,40}+[,.]?+(?: |$)|[\\u3041-\\u9fff\\uac00-\\ud7a3]++");

    /**
     * The start of a {@link Verbatim} word that is protected: braces, a URL or an e-mail address, but not the Spanish
     * amig@s. The others are tags, entities, numbers, emoji, and what only looks like printf, as in 50%ige.
     */
    private static final Pattern BRACES_OR_ADDRESS = Pattern.compile("\\$?\\{|(?i:www\\.)|[\\w.+-]++(?:://|@(?!s$))");

    private final List<Pattern> usersPatterns;

    private ProtectedText(List<Pattern> usersPatterns) {
        this.usersPatterns = usersPatterns;
    }

    /** With the built-in patterns only. */
    public static ProtectedText standard() {
        return new ProtectedText(List.of());
    }

    /** The same with some more regular expressions, in Java's syntax. */
    public ProtectedText with(List<String> patterns) {
        return new ProtectedText(
                Stream.concat(usersPatterns.stream(), patterns.stream().map(ProtectedText::compile))
                        .toList());
    }

    /** The protected parts of a line, from left to right. None is empty, and no two overlap. */
    public List<Span> find(String line) {
        List<Span> found = new ArrayList<>();
        int done = 0;
        for (Span skeleton : IcuArgument.skeleton(line)) {
            addBuiltIn(line, done, skeleton.from(), found);
            found.add(skeleton);
            done = skeleton.to();
        }
        addBuiltIn(line, done, line.length(), found);
        for (Pattern pattern : usersPatterns) {
            pattern.matcher(line)
                    .results()
                    .filter(match -> !match.group().isBlank())
                    .forEach(match -> found.add(new Span(match.start(), match.end())));
        }
        return merged(found);
    }

    private static Pattern compile(String pattern) {
        try {
            return Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(
                    "'protect' has '" + pattern + "', which is no regular expression: " + e.getDescription()
                            + "; put \\ before a character that stands for itself",
                    e);
        }
    }

    private static void addBuiltIn(String line, int from, int to, List<Span> found) {
        String text = line.substring(from, to);
        Matcher plain = PLAIN_WORD.matcher(text);
        Matcher code = CodePatterns.ANY.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        int at = 0;
        while (at < text.length()) {
            if (plain.region(at, text.length()).lookingAt()) {
                at = plain.end();
                continue;
            }
            int verbatim = Verbatim.end(text, at);
            boolean matches =
                    code.region(at, Math.min(text.length(), at + LONGEST)).lookingAt();
            int end = Math.max(matches ? code.end() : at, verbatim);
            if ((matches && end == code.end())
                    || BRACES_OR_ADDRESS.matcher(text).region(at, end).lookingAt()) {
                found.add(new Span(from + at, from + end));
            }
            at = end > at ? end : afterWord(text, at);
        }
    }

    /** Past a run of ASCII letters and digits, inside which nothing starts, or else past one character. */
    private static int afterWord(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return end > start ? end : text.offsetByCodePoints(start, 1);
    }

    /** The spans in order, with those that overlap joined. */
    private static List<Span> merged(List<Span> spans) {
        spans.sort(Comparator.comparingInt(Span::from));
        List<Span> merged = new ArrayList<>();
        for (Span span : spans) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).overlaps(span)) {
                Span before = merged.get(last);
                merged.set(last, new Span(before.from(), Math.max(before.to(), span.to())));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }
}
