package bravo.mt.documents.po;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The placeholders of one kind of format string, and what {@code msgfmt -c} asks of them in a translation. */
final class Placeholders {
    /** A placeholder that takes the next argument, since it has no name and no number. */
    private static final Pattern SEQUENTIAL = Pattern.compile(
            "(?s)%(?!\\d+[$:%]|\\|\\d+\\$|\\(.*\\)|L?\\d+$|.*[\\[{]|.*<(?!PRI)\\w+>).*|\\{([:!].*)?}|~.*");

    /** A directive that takes no argument. */
    private static final Pattern ESCAPE = Pattern.compile("(?s)%[%<>']|\\{\\{|}}|~[~%&\n]|'.*");

    /** In Java's MessageFormat: an apostrophe, quoted braces, or a placeholder that has no text to translate. */
    private static final Pattern APOSTROPHES = Pattern.compile("''|'[{}][^']*'|\\{(?!\\d+, ?choice)[^{}]*}|'");

    /** Java's choice among texts, which is the same argument once they are translated. */
    private static final Pattern CHOICE = Pattern.compile("(?s)^(\\{\\d+), ?choice,.*");

    private final FormatSyntax syntax;
    private final Pattern directiveOrSpecial;

    Placeholders(FormatSyntax syntax) {
        this.syntax = syntax;
        directiveOrSpecial = Pattern.compile(
                "(" + syntax.directive() + ")" + (syntax.special().isEmpty() ? "" : "|[" + syntax.special() + "]"));
    }

    /** The placeholders and escapes in a text, which a model must leave unchanged. */
    List<MatchResult> in(String text) {
        Pattern pattern = isJava() ? APOSTROPHES : syntax.directive();
        return pattern.matcher(text)
                .results()
                .filter(each -> !each.group().matches("''?"))
                .toList();
    }

    /** Text between placeholders as a reader sees it. Java's MessageFormat writes an apostrophe twice. */
    String unescape(String text) {
        return isJava() ? text.replace("''", "'") : text;
    }

    /** The reverse of {@link #unescape}, for a translation. What its original quotes stays quoted. */
    String escape(String original, String translation) {
        if (!isJava()) {
            return translation;
        }
        Set<String> quoted = in(original).stream().map(MatchResult::group).collect(Collectors.toSet());
        return APOSTROPHES.matcher(translation).replaceAll(match -> {
            String text = match.group();
            boolean kept = text.equals("''") || text.startsWith("{") || quoted.contains(text);
            return Matcher.quoteReplacement(
                    kept ? text : text.replace("''", "'").replace("'", "''"));
        });
    }

    /** Whether two texts take the same arguments, and at least one. */
    boolean haveSameArguments(String one, String other) {
        return !arguments(one).isEmpty() && keys(arguments(one)).equals(keys(arguments(other)));
    }

    /** Whether a singular can be given the arguments of its plural: it may leave out only named ones, or the last. */
    boolean fits(String singular, String plural) {
        Set<String> all = keys(arguments(plural));
        boolean takesAll = syntax.takesAll()
                || (syntax.position().isEmpty() && arguments(plural).stream().anyMatch(Placeholders::isSequential));
        return takesAll ? all.equals(keys(arguments(singular))) : all.containsAll(keys(arguments(singular)));
    }

    /** A translation with the original's placeholders and no others. One that has them comes back as it is. */
    String repair(String original, String translation) {
        List<String> wanted = arguments(original);
        String escaped = escapeStrays(original, translation, wanted);
        if (isValid(escaped, wanted)) {
            return escaped;
        }
        List<String> missing = new ArrayList<>(wanted);
        String kept = rewrite(escaped, each -> missing.remove(each) ? each : hasSpace(each) ? "%" + each : "");
        String body = kept.stripTrailing();
        String whole = missing.stream()
                .map(each -> " " + each)
                .collect(Collectors.joining(
                        "",
                        body,
                        translation.substring(translation.stripTrailing().length())));
        String repaired = isValid(whole, wanted) ? whole : ordered(whole, wanted);
        return isValid(repaired, wanted) ? repaired : original;
    }

    /**
     * Escapes what is text but reads as a placeholder: "100 % of", and in Java a placeholder that an apostrophe hides
     * in the original.
     */
    private String escapeStrays(String original, String translation, List<String> wanted) {
        return rewrite(translation, each -> {
            if (wanted.contains(each)) {
                return each;
            }
            return hasSpace(each) ? "%" + each : isJava() && original.contains(each) ? "'" + each + "'" : each;
        });
    }

    private boolean isValid(String translation, List<String> wanted) {
        List<String> found = arguments(translation);
        return keys(wanted).equals(keys(found)) && (isUniform(found) || !isUniform(wanted));
    }

    /** Placeholders that have changed places get numbers or, where there are none, go back to their order. */
    private String ordered(String translation, List<String> wanted) {
        List<String> unused = new ArrayList<>(wanted);
        if (!mayNumber(wanted)) {
            return rewrite(translation, each -> unused.isEmpty() ? "" : unused.remove(0));
        }
        return rewrite(translation, each -> {
            int index = unused.indexOf(each);
            if (index < 0) {
                return "";
            }
            unused.set(index, "");
            return withNumber(each, index);
        });
    }

    private boolean mayNumber(List<String> arguments) {
        return !syntax.position().isEmpty()
                && arguments.stream().allMatch(each -> isSequential(each) && !each.matches("%[mn]|%[<|].*|.*\\*.*"));
    }

    /** Changes each placeholder, and escapes each character that would begin one but does not. */
    private String rewrite(String text, UnaryOperator<String> change) {
        return directiveOrSpecial
                .matcher(text)
                .replaceAll(match -> match.group(1) == null
                        ? syntax.escape()
                        : Matcher.quoteReplacement(
                                isEscape(match.group()) ? match.group() : change.apply(match.group())));
    }

    private List<String> arguments(String text) {
        return syntax.directive()
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(each -> !isEscape(each))
                .toList();
    }

    /** The arguments in a form that does not depend on their order. */
    private Set<String> keys(List<String> arguments) {
        Set<String> keys = new HashSet<>();
        int index = 0;
        for (String each : arguments) {
            keys.add(
                    isSequential(each)
                            ? withNumber(each, index++)
                            : CHOICE.matcher(each).replaceFirst("$1,choice}"));
        }
        return keys;
    }

    private String withNumber(String placeholder, int index) {
        String number = Integer.toString(index + 1);
        if (syntax.position().isEmpty()) {
            return number + placeholder;
        }
        // Go puts the number before the verb, and the others after the percent sign.
        int at = syntax.position().startsWith("[") ? placeholder.length() - 1 : 1;
        return placeholder.substring(0, at) + syntax.position().replace("N", number) + placeholder.substring(at);
    }

    private boolean isJava() {
        return syntax.equals(FormatSyntax.JAVA);
    }

    private static boolean hasSpace(String placeholder) {
        return placeholder.matches("%[-+#0,(']* .*");
    }

    private static boolean isEscape(String directive) {
        return ESCAPE.matcher(directive).matches();
    }

    private static boolean isUniform(List<String> arguments) {
        return arguments.stream().map(Placeholders::isSequential).distinct().count() < 2;
    }

    private static boolean isSequential(String placeholder) {
        return SEQUENTIAL.matcher(placeholder).matches();
    }
}
