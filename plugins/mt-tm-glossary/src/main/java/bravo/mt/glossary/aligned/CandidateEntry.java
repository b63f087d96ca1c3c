package bravo.mt.glossary.aligned;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A possible entry: two patterns of word ids and gaps.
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
