package bravo.mt.phrase.table;

/** Where the source of a phrase lies, seen from that of the phrase before it in the output. */
public enum Orientation {
    /** Right after it. */
    MONOTONE,
    /** Right before it. */
    SWAP,
    /** Further to the left. */
    LEFT,
    /** Further to the right. */
    RIGHT;

    /** How many there are. */
    public static final int COUNT = 4;

    /** The orientation's place among those towards the previous phrase. */
    @SuppressWarnings("EnumOrdinal")
    public int previous() {
        return ordinal();
    }

    /** Its place among those towards the next phrase, which follow the others. */
    public int next() {
        return COUNT + previous();
    }
}
