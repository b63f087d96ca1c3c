package bravo.mt.documents.po;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The syntax of one kind of format string, such as that of the flag {@code c-format}.
 *
 * @param directive matches a placeholder or an escape
 * @param special the characters that may not stand alone
 * @param escape how such a character is written, as a replacement in which {@code $0} is the character
 * @param position how a placeholder that starts with % names its argument, with N for the number; empty if it cannot
 * @param takesAll whether even the singular of a message must have all the placeholders of its plural
 */
record FormatSyntax(Pattern directive, String special, String escape, String position, boolean takesAll) {
    private static final String WIDTH = "(?:\\d+|\\*(?:\\d+\\$)?)?(?:\\.(?:\\d+|\\*(?:\\d+\\$)?)?)?";
    private static final String BRACES = "\\{(?:[^{}]|\\{[^{}]{0,99}}){0,200}+}";
    private static final String DOUBLED = "$0$0";
    private static final String DOLLAR = "N$";

    static final FormatSyntax JAVA = of("''|'[^']*+'?|" + BRACES, "{}", "'$0'");

    /** The syntax that an entry's flag names, if it names one. */
    static Optional<FormatSyntax> ofFlag(String flag) {
        if (!flag.endsWith("-format")) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (flag.replaceAll("^possible-|-format$", "")) {
                    case "c", "objc", "awk", "tcl", "perl", "elisp", "librep", "javascript", "d" ->
                        printf("[-+ #0'I]*(?:\\*?v)?" + WIDTH + "(?:<PRI\\w+>|(?:hh|ll|[hlLqjzZt])?[A-Za-z@])", DOLLAR);
                    case "php" -> printf("(?:[-+ 0]|'.)*" + WIDTH + "l?[A-Za-z]", DOLLAR);
                    case "python" -> printf("(?:\\([^()]*\\))?[-+ #0]*" + WIDTH + "[hlL]?[A-Za-z]", "");
                    case "lua", "modula2" -> printf("[-+ #0]*" + WIDTH + "[A-Za-z]", "");
                    case "java-printf" -> printf("<?[-+ #0,(]*" + WIDTH + "[tT]?[A-Za-z]", DOLLAR);
                    case "ruby" ->
                        printf("[-+ #0]*" + WIDTH + "(?:\\{[^{}]*}|(?:<[^<>]*>[-+ #0]*" + WIDTH + ")?[A-Za-z])", DOLLAR)
                                .takingAll();
                    case "go" -> printf("[-+ #0]*(?:\\[\\d+]|[\\d.*])*+[A-Za-z]", "[N]");
                    case "object-pascal" -> printf("(?:(?:\\d+|\\*)?:)?-?" + WIDTH + "[A-Za-z]", "");
                    case "boost" -> printf("(?:\\d+%|\\|[^|]*\\||[-+ #0'_=]*" + WIDTH + "[hlL]*[A-Za-z])", DOLLAR);
                    case "gcc-internal" -> printf("(?:[<>']|[q+#lw]*" + WIDTH + "[A-Za-z])", DOLLAR);
                    case "gfc-internal" -> printf("l?[A-Za-z]", DOLLAR).takingAll();
                    case "smalltalk", "ycp" -> of("%[%1-9]", "%", DOUBLED);
                    case "qt", "qt-plural" -> of("%L?(?:\\d\\d?|n)", "", "").takingAll();
                    case "kde", "kde-kuit" -> of("%[1-9]\\d*", "", "");
                    case "python-brace", "csharp", "c++", "rust" -> of("\\{\\{|}}|" + BRACES, "{}", DOUBLED);
                    case "perl-brace" -> of("\\{[A-Za-z_]\\w*}", "", "");
                    case "java" -> JAVA;
                    // A shell format has no escape, so a lone dollar sign becomes the full-width one.
                    case "sh" -> of("\\$[A-Za-z_]\\w*+(?![^\\p{ASCII}\\P{IsLatin}])|\\$\\{\\w+}", "$", "＄");
                    case "scheme", "lisp" -> of("(?s)~(?:[-+\\d,#vV]|'.){0,40}+[:@]*(?:/[^/]*/|.)", "~", DOUBLED);
                    default -> null;
                });
    }

    private static FormatSyntax printf(String afterPosition, String position) {
        return new FormatSyntax(Pattern.compile("%%|%(?:\\d+\\$)?" + afterPosition), "%", DOUBLED, position, false);
    }

    private static FormatSyntax of(String directive, String special, String escape) {
        return new FormatSyntax(Pattern.compile(directive), special, escape, "", false);
    }

    private FormatSyntax takingAll() {
        return new FormatSyntax(directive, special, escape, position, true);
    }
}
