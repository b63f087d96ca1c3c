package bravo.mt.example.engine;

/** The input words {@code [from, to)}, set word against word beside an example's source from some position. */
record ChunkMatch(int from, int to, int example, int position, Kind sort) {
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
