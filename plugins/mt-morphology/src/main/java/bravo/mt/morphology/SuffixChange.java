package bravo.mt.morphology;

/** The difference between two forms: after a common stem of {@code stem} letters, one suffix replaces another. */
record SuffixChange(int stem, String from, String to) {
    static final int MIN_STEM = 3;
    static final int MAX_ENDING = 7;

    static SuffixChange between(NormalizedWord from, NormalizedWord to) {
        int stem = stem(from, to);
        return new SuffixChange(stem, from.word().substring(stem), to.word().substring(stem));
    }

    /** Accents may differ within the stem, as in <i>Baum</i> and <i>Bäume</i>, but not on its last letter. */
    static int stem(NormalizedWord from, NormalizedWord to) {
        int stem = NormalizedWord.commonStart(from.plain(), to.plain());
        while (stem > 0 && from.word().charAt(stem - 1) != to.word().charAt(stem - 1)) {
            stem--;
        }
        return stem;
    }

    static SuffixChange between(String from, String to) {
        int stem = NormalizedWord.commonStart(from, to);
        return new SuffixChange(stem, from.substring(stem), to.substring(stem));
    }

    /** Whether the stem is long enough, and the suffixes short enough, for the change to be an inflection. */
    static boolean isRegular(int stem, int longerEnding) {
        return stem >= MIN_STEM && longerEnding <= MAX_ENDING;
    }

    /** Whether two translations are so near, as <i>go</i> and <i>going</i> are, that they count as one. */
    static boolean isSlight(String from, String to) {
        int stem = NormalizedWord.commonStart(from, to);
        int shorter = Math.min(from.length(), to.length()) - stem;
        int longer = Math.max(from.length(), to.length()) - stem;
        return longer == 0 || (longer <= 4 && stem >= 2 + shorter && longer <= stem + 1);
    }

    boolean isRegular() {
        return isRegular(stem, Math.max(from.length(), to.length()));
    }

    SuffixChange reversed() {
        return new SuffixChange(stem, to, from);
    }

    /** The two endings, as a table's key. */
    String key() {
        return from + " " + to;
    }
}
