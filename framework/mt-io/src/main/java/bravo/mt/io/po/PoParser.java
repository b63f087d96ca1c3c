package bravo.mt.io.po;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.io.DeclaredText;
import bravo.mt.support.Characters;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a PO file one by one. */
public final class PoParser implements Closeable {
    private static final Pattern STRING = Pattern.compile("(?s)\\s*\"((?:[^\"\\\\]++|\\\\.)*+)\"\\s*");
    private static final Pattern FUZZY = Pattern.compile("#,(.*,)?\\s*fuzzy\\s*(,.*)?");
    private static final Pattern OBSOLETE = Pattern.compile("#~\\s*msgid\\s");
    private static final Pattern ESCAPE = Pattern.compile("(?s)((?:\\\\[0-7]{1,3}|\\\\x\\p{XDigit}{1,2})++)|\\\\(.)");

    private final InputFile file;
    private final DeclaredText text;
    private final BufferedReader lines;

    /** The current line, without the space at its end; empty at the end of the file. */
    private String line = "";

    /** How much of the line has been read. */
    private int column;

    private long number;
    private boolean fuzzy;
    private int obsolete;

    private Place end = new Place(0, 0);
    private Extent extent = new Extent(end, end, end);

    /** A place in the file, counted from 0. */
    public record Place(int line, int column) {}

    /** Where an entry's first keyword and its first msgstr start, and where its last string ends. */
    public record Extent(Place start, Place translations, Place end) {}

    public PoParser(InputFile file) throws IOException {
        this.file = file;
        text = new DeclaredText(file, PoMessage.CHARSET);
        lines = new BufferedReader(text);
    }

    public Optional<PoMessage> next() throws IOException {
        advance();
        while (isAt("domain")) {
            value("domain");
        }
        if (line.isEmpty()) {
            return Optional.empty();
        }
        Place start = here();
        boolean isFuzzy = fuzzy;
        fuzzy = false;
        boolean hasContext = isAt("msgctxt");
        if (hasContext) {
            value("msgctxt");
        }
        long first = number;
        List<String> originals = new ArrayList<>(List.of(value("msgid")));
        List<String> translations = new ArrayList<>();
        if (isAt("msgid_plural")) {
            originals.add(value("msgid_plural"));
        }
        Place middle = here();
        if (originals.size() > 1) {
            do {
                translations.add(value("msgstr[" + translations.size() + "]"));
            } while (isAt("msgstr["));
        } else {
            translations.add(value("msgstr"));
        }
        extent = new Extent(start, middle, end);
        return Optional.of(new PoMessage(hasContext, originals, translations, isFuzzy, first));
    }

    /** Where the entry last read stands. */
    public Extent extent() {
        return extent;
    }

    /** How many obsolete entries have been passed. */
    public int obsolete() {
        return obsolete;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private Place here() {
        return new Place((int) number - 1, column);
    }

    private boolean isAt(String start) {
        return line.startsWith(start, column);
    }

    /** A keyword's strings, joined. */
    private String value(String keyword) throws IOException {
        if (!isAt(keyword)) {
            throw error("expected " + keyword);
        }
        column += keyword.length();
        advance();
        StringBuilder value = new StringBuilder();
        do {
            Matcher string = STRING.matcher(line).region(column, line.length());
            if (!string.lookingAt()) {
                throw error("expected a string between quotation marks");
            }
            value.append(ESCAPE.matcher(string.group(1)).replaceAll(e -> Matcher.quoteReplacement(unescape(e))));
            column = string.end();
            end = here();
            advance();
        } while (isAt("\""));
        return value.toString();
    }

    /** Moves past blank lines and comments. */
    private void advance() throws IOException {
        column = Characters.skip(line, column, Character::isWhitespace);
        while (column == line.length() || isAt("#")) {
            String comment = line.substring(column);
            if (FUZZY.matcher(comment).matches()) {
                fuzzy = true;
            } else if (OBSOLETE.matcher(comment).lookingAt()) {
                fuzzy = false;
                obsolete++;
            }
            String next = lines.readLine();
            line = next == null ? "" : next.stripTrailing();
            column = Characters.skip(line, 0, Character::isWhitespace);
            if (next == null) {
                return;
            }
            number++;
        }
    }

    private String unescape(MatchResult escape) {
        if (escape.group(1) == null) {
            int index = "ntrabfv\\\"'?".indexOf(escape.group(2));
            if (index < 0) {
                throw error("\\" + escape.group(2) + " is no escape");
            }
            return String.valueOf("\n\t\r\u0007\b\f\u000b\\\"'?".charAt(index));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String code : escape.group(1).substring(1).split("\\\\", -1)) {
            bytes.write(code.startsWith("x") ? Integer.parseInt(code.substring(1), 16) : Integer.parseInt(code, 8));
        }
        return DeclaredText.decode(bytes.toByteArray(), text.charset(), file, number);
    }

    private BadInputException error(String cause) {
        return BadInputException.at(file, number, cause + "; mend the entry, which msgfmt -c also checks");
    }
}
