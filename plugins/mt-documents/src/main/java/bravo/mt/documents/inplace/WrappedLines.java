package bravo.mt.documents.inplace;

import java.util.regex.Pattern;

/** Joins the lines of wrapped text, and wraps its translation. */
public final class WrappedLines {
    /** Scripts that put no spaces between words, and the punctuation of Chinese and Japanese. */
    private static final Pattern UNSPACED = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}"
            + "\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}\\u3001-\\u303f\\u30fb\\u30fc\\uff01-\\uff60]{2}");

    private WrappedLines() {}

    /** What a line break between two texts stands for: a space, or nothing in a script that has no spaces. */
    public static String separator(CharSequence before, CharSequence after) {
        boolean unspaced = !before.isEmpty()
                && !after.isEmpty()
                && UNSPACED.matcher("" + before.charAt(before.length() - 1) + after.charAt(0))
                        .matches();
        return unspaced ? "" : " ";
    }

    /** The number of the line, counted from 1, that a position is in. */
    public static long lineAt(String text, int position) {
        return 1 + text.chars().limit(position).filter(each -> each == '\n').count();
    }

    /**
     * Replaces spaces by a line break, so that lines fit a width where they can. Each new line starts with a letter,
     * which has no special meaning there in any format.
     *
     * @param column where the text starts in its first line
     * @param lineBreak the end of one line and the indentation of the next
     */
    public static String wrap(String text, int column, int width, String lineBreak) {
        StringBuilder wrapped = new StringBuilder();
        int indentation = lineBreak.length() - lineBreak.lastIndexOf('\n') - 1;
        int used = column;
        for (String part : text.split("(?<=[^\\s\\\\]) (?=\\p{L})", -1)) {
            int lineEnd = part.indexOf('\n');
            if (!wrapped.isEmpty()) {
                boolean fits = used + 1 + (lineEnd < 0 ? part.length() : lineEnd) <= width;
                wrapped.append(fits ? " " : lineBreak);
                used = fits ? used + 1 : indentation;
            }
            wrapped.append(part);
            used = lineEnd < 0 ? used + part.length() : part.length() - part.lastIndexOf('\n') - 1;
        }
        return wrapped.toString();
    }
}
