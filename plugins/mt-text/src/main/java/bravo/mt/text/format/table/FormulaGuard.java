package bravo.mt.text.format.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell as a formula, with an apostrophe that reading takes off again. */
public final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("'*+[\\s\"]*+[=+@-]");

    private FormulaGuard() {}

    /** The cell for a text. */
    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The text of a cell. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
