package bravo.mt.glossary.association;

import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns associations into a glossary. */
final class AssociationGlossary {
    private AssociationGlossary() {}

    /** Each source word's list, the commonest word first. */
    static List<GlossaryEntry> of(Corpus corpus, IntFunction<List<WordAssociation>> lists) {
        int[] frequencies = corpus.source().frequencies();
        return IntStream.range(1, frequencies.length)
                .boxed()
                .sorted(Comparator.comparingInt(word -> -frequencies[word]))
                .flatMap(word -> lists.apply(word).stream())
                .filter(each -> each.target() != Vocabulary.UNKNOWN)
                .map(each -> new GlossaryEntry(
                        word(corpus.source(), each.source()),
                        word(corpus.target(), each.target()),
                        each.probability(),
                        each.count(),
                        each.example()))
                .toList();
    }

    private static Locution word(Text text, int id) {
        return Locution.of(List.of(text.vocabulary().word(id)));
    }
}
