package bravo.mt.shield.quantity;

/** How a translation writes the marks in numbers. */
public enum NumberFormats {
    /** As the target language does, where the input's meaning is certain. */
    TARGET,
    /** As the input does. */
    SOURCE
}
