package bravo.mt.support.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes one damaged copy of a sample. Bytes are held as a string with a character for each. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern LINE = Pattern.compile("[^\n]++\n?");
    private static final Pattern WORD = Pattern.compile("(?s)[\\w\\x80-\\xff-]++ ?|.");
    private static final Pattern VALUE = Pattern.compile("(?<=[>\"\t:=])[^<>\"\t\n:=]++");

    /** A tag, or an element with only text in it. */
    private static final Pattern ELEMENT = Pattern.compile("<[^<>]*+>(?:[^<]*+</[^<>]*+>)?");

    private static final List<Pattern> UNITS = List.of(LINE, WORD, WORD, VALUE, VALUE, ELEMENT);
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "7",
            "256",
            "65536",
            "2147483647",
            "2147483648",
            "9223372036854775807",
            "9".repeat(400),
            "1e999999999",
            "1e-400",
            "NaN",
            "-inf",
            "0x10",
            "٣");
    private static final List<String> CHARACTERS = List.of(
            "\0", "\r", "\n", "\t", " ", "\"", "\\", "(", "\u0085", "\u00a0", "\u0301", "\u2028", "\u3000", "\ufeff",
            "\uffff", "İ", "ß", "😀", "𝐀", "語");
    private static final List<String> ENCODINGS = List.of("UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252");

    private final Samples samples;
    private final SplittableRandom random;
    private final int longestRun;
    private String bytes;

    /** Repeats and nests fill up to so many bytes. */
    Mutator(Samples samples, SplittableRandom random, int longestRun) {
        this.samples = samples;
        this.random = random;
        this.longestRun = longestRun;
        bytes = sample();
    }

    /** Mostly one or two changes, since after more a parser seldom gets far. */
    byte[] mutated() {
        do {
            change();
        } while (random.nextBoolean());
        return bytes.getBytes(ISO_8859_1);
    }

    private void change() {
        Span unit = find(any(UNITS));
        Span place = new Span(unit.to, unit.to);
        switch (random.nextInt(16)) {
            case 0, 1 -> flip();
            case 2 -> replace(random.nextBoolean() ? new Span(anywhere().from, bytes.length()) : anywhere(), "");
            case 3 -> replace(unit, "");
            case 4, 5 -> replace(place, run(unit.in(bytes)));
            case 6 -> splice(unit);
            case 7, 8 -> replace(place, token());
            case 9 -> replace(unit, token());
            case 10 -> replace(place, run(random.nextBoolean() ? token() : token() + token()));
            case 11 -> replace(find(NUMBER), utf8(any(NUMBERS)));
            case 12 -> nest(unit);
            case 13 -> replace(place, utf8(any(CHARACTERS)));
            case 14 -> overwriteInt();
            default -> recode();
        }
    }

    private void flip() {
        if (!bytes.isEmpty()) {
            int at = random.nextInt(bytes.length());
            replace(new Span(at, at + 1), Character.toString(bytes.charAt(at) ^ (1 << random.nextInt(Byte.SIZE))));
        }
    }

    private void splice(Span into) {
        String other = sample();
        replace(into, find(any(UNITS), other).in(other));
    }

    private void nest(Span unit) {
        List<String> pair = any(samples.nests());
        int depth = times(pair.get(0).length() + pair.get(1).length());
        replace(
                unit,
                utf8(pair.get(0)).repeat(depth)
                        + unit.in(bytes)
                        + utf8(pair.get(1)).repeat(depth));
    }

    /** The huge numbers of binary formats. */
    private void overwriteInt() {
        int at = anywhere().from & -2;
        replace(
                new Span(at, Math.min(bytes.length(), at + Integer.BYTES)),
                any(List.of("\0\0\0\0", "ÿÿÿÿ", "ÿÿÿ\u007f", "\u007fÿÿÿ", "\0\0\0\u0080", "\1\0\0\0")));
    }

    private void recode() {
        String text = new String(bytes.getBytes(ISO_8859_1), UTF_8);
        bytes = new String(text.getBytes(Charset.forName(any(ENCODINGS))), ISO_8859_1);
    }

    private String run(String unit) {
        return unit.repeat(times(unit.length()));
    }

    private int times(int length) {
        int filled = any(List.of(0, 0, 0, 100, 100, 2_000, 2_000, longestRun));
        return 1 + filled / Math.max(1, length);
    }

    private String token() {
        return utf8(any(random.nextInt(4) == 0 ? CHARACTERS : samples.tokens()));
    }

    private String sample() {
        return new String(any(samples.files()), ISO_8859_1);
    }

    private Span find(Pattern unit) {
        return find(unit, bytes);
    }

    private Span find(Pattern unit, String text) {
        List<MatchResult> found = unit.matcher(text).results().limit(2_000).toList();
        if (found.isEmpty()) {
            return new Span(0, text.length());
        }
        MatchResult chosen = any(found);
        return new Span(chosen.start(), chosen.end());
    }

    private Span anywhere() {
        int from = random.nextInt(bytes.length() + 1);
        return new Span(from, Math.min(bytes.length(), from + random.nextInt(40)));
    }

    private void replace(Span span, String text) {
        bytes = bytes.substring(0, span.from) + text + bytes.substring(span.to);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String utf8(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    private record Span(int from, int to) {
        String in(String text) {
            return text.substring(from, to);
        }
    }
}
