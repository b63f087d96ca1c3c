package bravo.mt.documents.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.document.Passage;
import bravo.mt.documents.inplace.InPlaceDocument;
import bravo.mt.documents.inplace.LocatedPassage;
import bravo.mt.documents.inplace.UnicodeEscapes;
import bravo.mt.documents.inplace.WrappedLines;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the values of a file in the syntax of {@link java.util.Properties#load}, which does not tell their places. */
final class PropertiesReader {
    private static final String CONTINUATION = "\\\\(?:\r\n?|\n)[ \t\f]*+";
    private static final String SPACE = "(?:[ \t\f]|" + CONTINUATION + ")*+";

    /** A comment, or a key and its value, which is the group. */
    private static final Pattern ENTRY = Pattern.compile("(?s)" + SPACE + "(?:[#!][^\r\n]*+|(?:[^\\\\=: \t\f\r\n]|"
            + CONTINUATION + "|\\\\.)*+" + SPACE + "[=:]?" + SPACE + "((?:[^\\\\\r\n]|" + CONTINUATION + "|\\\\.)*+))");

    private static final Pattern LINE_BREAK = Pattern.compile(CONTINUATION);
    private static final Pattern ESCAPE = Pattern.compile("(?s)" + CONTINUATION + "|\\\\(u\\p{XDigit}{4}|.)");
    private static final String CONTROLS = "\n\r\t\f\\";
    private static final String CONTROL_NAMES = "nrtf\\";
    private static final int MIN_WIDTH = 60;

    private final InputFile file;
    private final String text;

    /** The characters that need no escape. A file in ASCII stays so, since Java then reads it in either way. */
    private final Charset unescaped;

    private record Value(String text, int from, int to, int column) {}

    private PropertiesReader(InputFile file, String text, Charset charset) {
        this.file = file;
        this.text = text;
        unescaped = text.chars().allMatch(each -> each < 128) ? US_ASCII : charset;
    }

    /** Reads a file as Java's resource bundles do: as UTF-8, or else as ISO 8859-1. */
    static InPlaceDocument read(InputFile file) throws IOException {
        byte[] bytes;
        try (InputStream in = file.bytes()) {
            bytes = in.readAllBytes();
        }
        Charset shown = Encodings.shownBy(bytes);
        boolean isUtf8 = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
        Charset charset = file.encoding().orElse(shown != null ? shown : isUtf8 ? UTF_8 : ISO_8859_1);
        String text = DeclaredText.decode(bytes, charset, file, 1).replaceFirst("^\uFEFF", "");
        Charset written = charset.name().contains("UTF") || !charset.canEncode() ? UTF_8 : charset;
        return new InPlaceDocument(
                text,
                new PropertiesReader(file, text, written).passages(),
                written,
                written.equals(UTF_8) && InPlaceDocument.hasByteOrderMark(file));
    }

    private List<LocatedPassage> passages() {
        List<Value> values = new ArrayList<>();
        Matcher entry = ENTRY.matcher(text);
        while (entry.find()) {
            if (entry.end(1) > entry.start(1)) {
                values.add(new Value(
                        unescape(entry.group(1), entry.start(1)),
                        entry.start(1),
                        entry.end(1),
                        entry.start(1) - entry.start()));
            }
        }
        MessagePatterns patterns =
                new MessagePatterns(values.stream().map(Value::text).toList());
        return values.stream()
                .map(value -> new LocatedPassage(
                        new Passage(patterns.pieces(value.text())),
                        value.from(),
                        value.to(),
                        (translation, edits) ->
                                wrapLike(value, escape(patterns.write(value.text(), translation, edits)))))
                .toList();
    }

    private String unescape(String value, int position) {
        return ESCAPE.matcher(value).replaceAll(escape -> {
            String name = escape.group(1);
            if (name == null) {
                return "";
            } else if (name.equals("u")) {
                throw BadInputException.at(
                        file,
                        WrappedLines.lineAt(text, position + escape.start()),
                        "\\u needs four hexadecimal digits; for a backslash, write two");
            }
            int control = CONTROL_NAMES.indexOf(name.charAt(0));
            return Matcher.quoteReplacement(
                    name.startsWith("u")
                            ? Character.toString(Integer.parseInt(name.substring(1), 16))
                            : control < 0 ? name : CONTROLS.substring(control, control + 1));
        });
    }

    private String escape(String value) {
        CharsetEncoder encoder = unescaped.newEncoder();
        StringBuilder escaped = new StringBuilder(value.matches("(?s)[ =:].*") ? "\\" : "");
        value.codePoints().forEach(codePoint -> {
            String character = Character.toString(codePoint);
            int control = CONTROLS.indexOf(codePoint);
            if (control >= 0) {
                escaped.append('\\').append(CONTROL_NAMES.charAt(control));
            } else {
                boolean plain = !Character.isISOControl(codePoint) && (codePoint < 128 || encoder.canEncode(character));
                escaped.append(plain ? character : UnicodeEscapes.of(character));
            }
        });
        return escaped.toString();
    }

    /** Gives a translation continuation lines if its source has them. */
    private String wrapLike(Value source, String translation) {
        String written = text.substring(source.from(), source.to());
        Matcher lineBreak = LINE_BREAK.matcher(written);
        if (!lineBreak.find()) {
            return translation;
        }
        int width = Math.max(
                source.column() + lineBreak.start(),
                written.lines().mapToInt(String::length).max().orElse(0));
        return WrappedLines.wrap(translation, source.column(), Math.max(width, MIN_WIDTH), " " + lineBreak.group());
    }
}
