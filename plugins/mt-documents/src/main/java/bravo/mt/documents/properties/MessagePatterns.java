package bravo.mt.documents.properties;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The apostrophes of a file's messages. In a pattern of {@link java.text.MessageFormat} a single one starts a quote,
 * so a translation must double it. Programs mostly treat only the messages with arguments as patterns.
 */
final class MessagePatterns {
    private static final Pattern ARGUMENT = Pattern.compile("(?<![${])\\{\\d+[,}]|\\{\\w+, *(plural|select)");
    private static final Pattern SINGLE_APOSTROPHE = Pattern.compile("(?<!')'(?!')");
    private static final Pattern APOSTROPHE_IN_WORD = Pattern.compile("\\p{L}'\\p{L}");

    /** A doubled apostrophe, an argument between two, quoted braces, or an argument whose format has a quote. */
    private static final Pattern SYNTAX =
            Pattern.compile("''(?:\\{\\d+}'')?|'[{}][^']*+'|\\{\\d+, *(?:number|date|time)[^{}']*+'[^{}]*+}");

    private final boolean allArePatterns;

    MessagePatterns(List<String> messages) {
        List<String> plain = messages.stream()
                .filter(message -> !ARGUMENT.matcher(message).find())
                .toList();
        allArePatterns = plain.stream().anyMatch(message -> message.matches("(?s).*\\p{L}''\\p{L}.*"))
                && plain.stream().noneMatch(APOSTROPHE_IN_WORD.asPredicate());
    }

    List<Piece> pieces(String message) {
        if (!isPattern(message)) {
            return List.of(Piece.text(message));
        }
        List<Piece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher syntax = SYNTAX.matcher(message);
        while (syntax.find()) {
            String found = syntax.group();
            syntax.appendReplacement(text, found.equals("''") ? "'" : "");
            if (!found.equals("''")) {
                pieces.add(Piece.text(text.toString()));
                pieces.add(
                        found.startsWith("''")
                                ? Piece.placeholder(found.replace("''", "'"))
                                : Piece.protectedText(found, Markup.of(found)));
                text.setLength(0);
            }
        }
        pieces.add(Piece.text(syntax.appendTail(text).toString()));
        return pieces;
    }

    /** The translation of a message, with its apostrophes written as the message's are. */
    String write(String message, PassageTranslation translation, TextEdits edits) {
        boolean doubles = isPattern(message);
        return translation.toText(
                edits, text -> doubles ? SINGLE_APOSTROPHE.matcher(text).replaceAll("''") : text);
    }

    private boolean isPattern(String message) {
        return allArePatterns
                || ARGUMENT.matcher(message).find()
                || (message.contains("''")
                        && !SINGLE_APOSTROPHE.matcher(message).find());
    }
}
