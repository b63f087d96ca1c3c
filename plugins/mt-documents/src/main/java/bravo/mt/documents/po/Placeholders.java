package bravo.mt.documents.po;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The placeholders of a message, and what {@code msgfmt -c} asks of them in a translation. */
final class Placeholders {
    private static final String PRINTF = "%%|%(?:[0-9]+\\$|\\([^()]*\\))?[-+#0']*(?:[0-9]+|\\*(?:[0-9]+\\$)?)?"
            + "(?:\\.(?:[0-9]+|\\*(?:[0-9]+\\$)?)?)?(?:<PRI\\w+>|(?:hh|ll|[hlLqjzZt])?[A-Za-z@])";
    private static final String BRACES = "\\{\\{|}}|\\{(?:[^{}]|\\{[^{}]{0,99}}){0,200}+}";
    private static final String SHELL = "\\$\\w+|\\$\\{\\w+}";
    private static final String NUMBERED = "%L?[0-9]{1,2}|%n";
    private static final Pattern UNDECLARED = Pattern.compile(
            "%(?:[0-9]+\\$|\\(\\w+\\))?[-+#0-9.]*l{0,2}[sdiufx]|%[0-9]|\\$?\\{[\\w.:!]*}|(?<![\\w-])--?[a-z][\\w-]*");
    private static final Pattern SEQUENTIAL = Pattern.compile("%(?![0-9]+\\$|\\(|L?[0-9]+$).*|\\{([:!].*)?}");
    private static final Set<String> ESCAPES = Set.of("%%", "{{", "}}");

    private final Pattern pattern;
    private final boolean declared;
    private final boolean mayNumber;
    private final String special;

    /** For an entry with some flags, such as {@code c-format}. */
    Placeholders(List<String> flags) {
        String kind = flags.stream()
                .filter(flag -> flag.endsWith("-format") && !flag.startsWith("no-"))
                .map(flag -> flag.replaceAll("^possible-|-format$", ""))
                .findFirst()
                .orElse("");
        String syntax =
                switch (kind) {
                    case "c",
                            "objc",
                            "python",
                            "php",
                            "perl",
                            "awk",
                            "javascript",
                            "java-printf",
                            "ruby",
                            "lua",
                            "go" -> PRINTF;
                    case "python-brace", "perl-brace", "csharp", "java", "c++", "rust" -> BRACES;
                    case "qt", "qt-plural", "kde" -> NUMBERED;
                    case "sh" -> SHELL;
                    default -> "";
                };
        declared = !syntax.isEmpty();
        pattern = declared ? Pattern.compile(syntax) : UNDECLARED;
        mayNumber = Set.of("c", "objc", "php", "perl", "awk", "java-printf").contains(kind);
        special = syntax.equals(PRINTF)
                ? "%"
                : Set.of("python-brace", "csharp", "c++", "rust").contains(kind) ? "{}" : "";
    }

    /** The placeholders and command-line options in a text, which a model must leave unchanged. */
    List<MatchResult> in(String text) {
        return Pattern.compile(pattern + "|" + UNDECLARED)
                .matcher(text)
                .results()
                .toList();
    }

    /** A translation with the original's placeholders and no others. One that has them comes back as it is. */
    String repair(String original, String translation) {
        if (!declared) {
            return translation;
        }
        List<String> wanted = arguments(original);
        List<String> found = arguments(translation);
        String escaped = rewrite(translation, UnaryOperator.identity());
        if (numbered(wanted).equals(numbered(found)) && isUniform(found)) {
            return escaped;
        }
        List<String> missing = new ArrayList<>(wanted);
        String kept = rewrite(translation, each -> missing.remove(each) ? each : "");
        String body = kept.stripTrailing();
        String whole = missing.stream()
                .map(each -> " " + each)
                .collect(Collectors.joining("", body, kept.substring(body.length())));
        return arguments(whole).equals(wanted) || !wanted.stream().allMatch(Placeholders::isSequential)
                ? whole
                : ordered(whole, wanted);
    }

    /** Placeholders that have changed places get numbers or, where there are none, go back to their order. */
    private String ordered(String translation, List<String> wanted) {
        List<String> unused = new ArrayList<>(wanted);
        if (!mayNumber || wanted.stream().anyMatch(each -> each.contains("*") || each.equals("%m"))) {
            return rewrite(translation, each -> unused.isEmpty() ? "" : unused.remove(0));
        }
        return rewrite(translation, each -> {
            int index = unused.indexOf(each);
            unused.set(index, "");
            return withNumber(each, index);
        });
    }

    /** Changes each placeholder, and doubles each character that would begin one but does not. */
    private String rewrite(String text, UnaryOperator<String> change) {
        Matcher matcher = Pattern.compile("(" + pattern + ")" + (special.isEmpty() ? "" : "|[" + special + "]"))
                .matcher(text);
        return matcher.replaceAll(match -> Matcher.quoteReplacement(
                match.group(1) == null
                        ? match.group().repeat(2)
                        : ESCAPES.contains(match.group()) ? match.group() : change.apply(match.group())));
    }

    private List<String> arguments(String text) {
        return pattern.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(each -> !ESCAPES.contains(each))
                .toList();
    }

    /** The arguments in a form that does not depend on their order. */
    private Set<String> numbered(List<String> arguments) {
        return IntStream.range(0, arguments.size())
                .mapToObj(index -> {
                    String each = arguments.get(index);
                    return !isSequential(each) ? each : mayNumber ? withNumber(each, index) : index + each;
                })
                .collect(Collectors.toSet());
    }

    private static boolean isUniform(List<String> arguments) {
        return arguments.stream().map(Placeholders::isSequential).distinct().count() < 2;
    }

    private static boolean isSequential(String placeholder) {
        return SEQUENTIAL.matcher(placeholder).matches();
    }

    private static String withNumber(String placeholder, int index) {
        return "%" + (index + 1) + "$" + placeholder.substring(1);
    }
}
