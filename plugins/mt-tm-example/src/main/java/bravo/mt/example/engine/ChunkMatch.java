package bravo.mt.example.engine;

/** A word-for-word match of the input words {@code [from, to)} with an example's source, from a position on. */
record ChunkMatch(int from, int to, int example, int position, Kind kind) {
    /** How the two may differ. */
    enum Kind {
        /** In class members only, and both are whole sentences. */
        WHOLE,
        /** In class members only. */
        EXACT,
        /** Also in the form of a word. */
        STEM,
        /** In any of a few words. */
        APPROXIMATE
    }

    int length() {
        return to - from;
    }
}
