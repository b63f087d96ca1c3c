package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.table.TranslationTable;
import java.util.Map;

/** Initializes a translation table from the link posteriors of the previous model, which may be of any kind. */
final class TranslationInitStep extends EmStep<TranslationTable> {
    private final PreviousModel previous;

    /** Used only for its word pairs, which say in which cell each translation is counted. */
    private final TranslationTable layout;

    TranslationInitStep(PreviousModel previous, TranslationTable layout) {
        this.previous = previous;
        this.layout = layout;
    }

    @Override
    Map<CountTable, Integer> cells() {
        return Map.of(CountTable.TRANSLATION, layout.pairs().cells());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        previous.posteriors(number)
                .ifPresent(posteriors ->
                        counts.addTranslations(new IndexedSentencePair(layout, source, target), posteriors));
    }

    @Override
    TranslationTable normalize(ExpectedCounts counts) {
        return TranslationTable.normalize(layout.pairs(), counts.of(CountTable.TRANSLATION));
    }
}
