package bravo.mt.phrase.table;

import java.util.List;

/** What a table holds for one source phrase: its pairs, and the numbers that they share. */
public record PhraseTableEntry(int[] numbers, List<PhrasePair> pairs) {
    /** For a phrase that only leads to longer ones. */
    public static final PhraseTableEntry NONE = new PhraseTableEntry(new int[0], List.of());
}
