package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.SentencePair;
import bravo.mt.ibm.table.TranslationTable;
import java.util.Map;

/** Estimates translations from the link probabilities of any model. */
final class Seed extends Step<TranslationTable> {
    private final Predecessor previous;
    private final TranslationTable layout;

    Seed(Predecessor previous, TranslationTable layout) {
        this.previous = previous;
        this.layout = layout;
    }

    @Override
    Map<Table, Integer> cells() {
        return Map.of(Table.TRANSLATION, layout.pairs().cells());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        previous.posteriors(number)
                .ifPresent(posteriors -> counts.addTranslations(new SentencePair(layout, source, target), posteriors));
    }

    @Override
    TranslationTable normalize(Counts counts) {
        return TranslationTable.normalize(layout.pairs(), counts.of(Table.TRANSLATION));
    }
}
