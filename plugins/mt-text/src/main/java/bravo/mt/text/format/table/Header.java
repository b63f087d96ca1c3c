package bravo.mt.text.format.table;

/** Whether a table's first row, below any title, names its columns. */
public enum Header {
    /** If it names two languages, or a source and a target. */
    AUTO,
    YES,
    NO
}
