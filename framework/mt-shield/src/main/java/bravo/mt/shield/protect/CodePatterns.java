package bravo.mt.shield.protect;

import java.util.regex.Pattern;

/**
 * The built-in patterns of placeholders and code. Each is tried at one place in a line, and the first that matches
 * there wins. Where code and prose look alike, the text is taken for prose.
 */
final class CodePatterns {
    /** The letters and digits of names, without the scripts that put no space between a name and the next word. */
    private static final String LETTERS = "\\w\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\u0300-\\u036f";

    private static final String NAME = "[" + LETTERS + "]";
    private static final String START = "(?<!" + NAME + ")";
    private static final String END = "(?!" + NAME + ")";

    /** At the start of the line, or after a space, an opening bracket or quote, or a script without spaces. */
    private static final String APART = "(?<![^\\s\\h(\\[<>|=\"'`«“‘„\\u3000-\\u9fff\\uff00-\\uff65])";

    private static final String PRINTF_FIELDS =
            "(?:\\d++\\$|\\(" + NAME + "++\\)|<\\w++>)?[-+#0',_^]*+(?:\\[\\d++])?(?:\\d++|\\*(?:\\d++\\$)?)?"
                    + "(?:\\.(?:\\d++|\\*(?:\\d++\\$)?))?(?:\\[\\d++])?";

    private static final String PERCENT = any(
            "%%",
            "%(?:\\d++\\$)?#@" + NAME + "++@", // Xcode
            "%[-+#0-9.]*+<PRI\\w++>", // C's inttypes.h
            "%[A-Z][A-Z_0-9]++%|%[a-z][a-z_]{2,}+%(?![a-z(])|%[1-9]%(?![\\w(])|%[1-9]!\\w++!", // Windows, Symfony,
            // Boost
            // Not the sign of a percentage: 50%ige, 50 %de, and Turkish %10dan.
            "(?:(?<!\\d)|(?<=%\\d)|(?=%(?:\\d++\\$|[sd]" + END
                    + ")))(?!(?<=\\d\\h)%-?\\p{L}{2}|%[1-9]\\d*+'?[a-z]{2}(?<!l[dux]))%"
                    + PRINTF_FIELDS
                    + any("(?:hh?|ll?|[Lqjzt])[diouxXfs]", "(?<!%\\d{1,3}'?)[tT]?[A-Za-z]" + END, "[sdiufxXgc@]"),
            "%<\\w++>",
            "%L?[1-9](?![.,]?\\d|'\\p{L})"); // Qt

    private static final String TEMPLATE = any(
            "\\{\\{\\{[^{}]++}}}|\\$?\\{\\{[^{}]++}}|\\{%[^{]*?%}|\\{#[^{}]*?#}", // Jinja, Liquid, Handlebars
            "<%[^<]*?%>|<\\?(?:php|=)[^<]*?\\?>",
            "[%#$]\\{[^{}]++}", // Ruby, shell, JavaScript
            "\\{\\h*+" + NAME
                    + "++\\h*+,\\h*+(?:-?\\d|number|date|time|spellout|ordinal|duration)[^{}]*+}", // Java, .NET
            "\\{[\\w.\\[\\]]*+(?:![rsa])?:(?:[^{}]|\\{\\w*+})*+}", // a format after a colon, in Python and .NET
            "\\{\\h*+[$-]?[\\w.-]++\\h*+}", // Fluent
            "<(?:%s|[\\w.+-]++@[\\w.-]++|https?://[^\\s<>]++)>", // an address in angle brackets
            "\\[X\\d++X]"); // Weblate

    private static final String SEGMENT = "[" + LETTERS + ".*+~@%$-]*[" + LETTERS + "*]";
    private static final String UNIX_TAIL = "(?:/(?:\\.\\.|" + SEGMENT + "))++/?";

    /** A folder's name may have spaces, since the backslash after it shows where it ends. */
    private static final String WINDOWS_TAIL =
            "\\\\++(?:" + SEGMENT + "(?: [" + LETTERS + "()]++){0,3}\\\\++)*+(?:" + SEGMENT + ")?";

    private static final String EXTENSIONS = "txt|md|rst|pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|[ct]sv|json|ya?ml|toml|xml"
            + "|html?|css|[jt]sx?|py|rb|php|java|class|jar|cpp|hpp|rs|sh|bat|exe|dll|ini|cfg|conf|log|tmp|bak|lock|sql"
            + "|db|pot?|properties|png|jpe?g|gif|svg|webp|ico|mp[34]|wav|ogg|avi|mkv|zip|tar|t?gz|bz2|xz|7z|deb|rpm|iso"
            + "|pem|crt|tex|srt|xlf|tmx|desktop|com|org|net|edu|gov|io|fr|uk";

    private static final String PATH = any(
            START + "(?:[A-Za-z]:|%\\w++%|\\.\\.?|HK[A-Z_]++|(?=\\\\\\\\\\w))" + WINDOWS_TAIL,
            START + "(?:~|\\.\\.?|[A-Z]:|\\$[A-Z_]++|\\$\\{\\w++})(?<!\\.\\.\\.)" + UNIX_TAIL,
            APART + "(?=/[.\\w][" + LETTERS + ".-]*+/" + "[.*" + LETTERS
                    + "]|/(?:bin|boot|dev|etc|home|mnt|opt|proc|root" + "|run|sbin|srv|sys|tmp|usr|var)" + END + ")"
                    + UNIX_TAIL,
            // A file or a host, known by its ending.
            "(?<![" + LETTERS + "]|" + NAME + "[./\\\\-])(?:\\*|\\.?" + NAME + "[" + LETTERS
                    + "./\\\\+-]*)(?<!\\.)\\.(?:" + EXTENSIONS
                    + "|(?<=\\w{3}\\.)[cho](?![.'’]\\p{L}|['’])|(?<=\\*\\.)\\w++)" + END + "(?:" + UNIX_TAIL + ")?",
            APART + "\\.(?:NET|[a-z][a-z_-]{2,}+|" + EXTENSIONS + ")" + END + "(?:\\.\\w++)*+(?:" + UNIX_TAIL + ")?");

    private static final String VARIABLE = any(
            "\\$t?\\([\\w.:-]++\\)", // make, i18next
            // Not a currency: US$, 5 $CA.
            START + "(?!\\$(?:US|CA|AU|NZ|HK|MX)[DN]?" + END + ")\\$[A-Za-z_]" + NAME + "*+(?:\\$(?![\\w{]))?",
            APART + ":[a-z]" + NAME + "++(?::" + END + ")?"); // Laravel, Rails, SQL

    /** Not the quotes of `this' and `that', nor a backtick typed for an apostrophe. */
    private static final String CODE_SPAN =
            START + "(?<!`)(?:```[^`]++```|``(?:[^`]|`(?!`))++``|`(?!\\s)[^`]++(?<![\\s(])`" + END + ")";

    private static final String VERSION = START + "(?<!\\d[.,])"
            + any(
                    "[vV]\\d++(?:\\.(?:\\d++|x))++",
                    "\\d++(?:\\.\\d++)*+(?:\\.[x*])++",
                    // Not a date, nor a number with points between its thousands.
                    "(?!\\d\\d?\\.\\d\\d?\\.(?:\\d\\d){1,2}(?![\\w-]|\\.\\d)|\\d{1,3}(?:\\.\\d{3})++(?!\\.?\\d))"
                            + "\\d{1,3}+(?:\\.\\d++){2,}+",
                    "\\d++\\.\\d++(?=-(?:alpha|beta|rc|dev|SNAPSHOT))")
            + "(?:[-+~]?(?:alpha|beta|rc|dev|pre|build|SNAPSHOT)(?:\\.?\\d++)*+|[-+~][a-z]*+\\d\\w*+)*+" + END;

    /** A short option has one letter, or no vowel, so that the dash of a dialogue starts none. */
    private static final String OPTION = "(?:" + APART + "|(?<=[,/]))"
            + any(
                    "--[a-z][a-zA-Z0-9]*+(?:-[a-zA-Z0-9]++)*+(?:=" + SEGMENT + "|\\[=\\w++])?",
                    "(?!(?<=^|[.?!] )-[AEIOUYaeiouy] \\p{L})-(?:[A-Za-z]|[b-df-hj-np-tv-xz]{2,5}|[A-Z]\\d)(?![-'’])")
            + END;

    /** The column of options in a line of a program's help, up to the spaces before their description. */
    private static final String OPTION_COLUMN =
            "(?<=^\\h{0,20})--?[\\w?]\\S*+(?: (?:or |\\| )?[-A-Z<\\[]\\S*+){0,6}+(?= {2}(?<![.!?] {2}))";

    private static final String HANDLE = "(?<![" + LETTERS + "&])"
            + any(
                    "@[" + LETTERS + "&&\\D]" + NAME + "*+(?:[.@/-]" + NAME + "++)*+",
                    "#\\d*+[\\p{L}&&[^\\u0e00-\\u0eff\\u3000-\\u9fff]][\\p{L}\\p{M}\\w&&[^\\u3000-\\u9fff]]*+");

    private static final String IDENTIFIER = START
            + any(
                    "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|0x\\p{XDigit}++|U\\+\\p{XDigit}{4,6}",
                    "(?:Ctrl|Strg|Alt|Cmd|Shift|Maj)(?:\\+" + NAME + "++)++",
                    "C\\+\\+|[CF]#",
                    "[A-Za-z_]\\w*+(?:(?:\\.|::|->)[A-Za-z_]\\w*+)*+\\(\\)", // a call
                    "[A-Za-z_]\\w*+(?:(?:::|->)[A-Za-z_]\\w*+)++",
                    "[a-z]\\w++(?:\\.[A-Za-z]\\w++){2,}+", // java.util.List
                    "[A-Za-z_]\\w++=(?:'[^'\\s]*+'|\"[^\"\\s]*+\"|" + SEGMENT + ")",
                    // An underscore between letters, as one at each end is Markdown's emphasis.
                    "(?:[a-z]\\w++\\.(?=[a-z]))?_*+[" + LETTERS + "&&[^_]]++(?:_++[" + LETTERS + "&&[^_]]++)++_*+"
                            + "(?:\\.[a-z]\\w++)*+|__[a-z]++__",
                    // camelCase, but not the prefixes that Irish and the Bantu languages put before a capital.
                    "(?!(?:bh|isi|ama|aba|kwa|ngo|um|ki|chi)[A-Z])[a-z]{2,}+[A-Z][a-z]\\w*+")
            + END;

    /** A command of TeX, or a line break or tab that is written as in source code. */
    private static final String BACKSLASH = "\\\\(?:[a-zA-Z]++(?=\\{)|u\\p{XDigit}{4}|[nrt])";

    static final Pattern ANY = Pattern.compile(any(
            OPTION_COLUMN,
            CODE_SPAN,
            PATH,
            TEMPLATE,
            PERCENT,
            VARIABLE,
            VERSION,
            OPTION,
            HANDLE,
            IDENTIFIER,
            BACKSLASH));

    private CodePatterns() {}

    private static String any(String... patterns) {
        return "(?:" + String.join("|", patterns) + ")";
    }
}
