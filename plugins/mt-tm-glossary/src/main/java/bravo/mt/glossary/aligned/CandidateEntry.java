package bravo.mt.glossary.aligned;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A possible glossary entry. Each side is a pattern of word ids and {@link IndexedText#GAP}s.
 *
 * @param places a source position within each occurrence
 */
@SuppressWarnings("ArrayRecordComponent") // Candidates are never compared.
record CandidateEntry(IntList source, IntList target, int[] places) {
    int count() {
        return places.length;
    }

    boolean isWordPair() {
        return source.size() == 1 && target.size() == 1;
    }
}
