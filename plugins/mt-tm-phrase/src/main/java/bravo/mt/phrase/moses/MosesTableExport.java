package bravo.mt.phrase.moses;

import bravo.mt.api.BadInputException;
import bravo.mt.api.search.MosesTables;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.table.PhraseFeatures;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.phrase.table.PhraseTableEntry;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Writes a stored table as text, by a walk through its trie. */
public record MosesTableExport(PhraseTable table, PhraseFeatures phraseFeatures) implements MosesTables {
    private static final String BARS = " " + MosesTableLine.BARS + " ";

    /** What follows the two phrases on a line. */
    private interface Fields {
        String of(PhraseTableEntry source, int length, PhrasePair pair);
    }

    @Override
    public void writePhrases(Consumer<String> lines) {
        write(lines, (source, length, pair) -> {
            float[] scores = Arrays.copyOf(phraseFeatures.scores(source, length, pair), phraseFeatures.probabilities());
            StringJoiner links = new StringJoiner(" ");
            pair.linkList().forEach(link -> links.add(link.source() + "-" + link.target()));
            return probabilities(scores) + BARS + links;
        });
    }

    @Override
    public void writeReordering(Consumer<String> lines) {
        if (!phraseFeatures.reorders()) {
            throw new BadInputException("the phrase table was imported without a reordering table; drop --reordering");
        }
        write(lines, (source, length, pair) -> probabilities(phraseFeatures.orientations(source, pair)));
    }

    private void write(Consumer<String> lines, Fields fields) {
        for (int word = 0; word < table.source().size(); word++) {
            if (table.root(word) != PhraseTable.ABSENT) {
                write(table.root(word), spell(table.source(), word), 1, lines, fields);
            }
        }
    }

    private void write(long node, String source, int length, Consumer<String> lines, Fields fields) {
        PhraseTableEntry translations = table.translations(node);
        for (PhrasePair pair : translations.pairs()) {
            lines.accept(source
                    + BARS
                    + spell(table.target(), pair.target())
                    + BARS
                    + fields.of(translations, length, pair));
        }
        for (int word : table.nextWords(node)) {
            write(table.child(node, word), source + " " + spell(table.source(), word), length + 1, lines, fields);
        }
    }

    private static String spell(Vocabulary vocabulary, int... ids) {
        StringJoiner words = new StringJoiner(" ");
        for (int id : ids) {
            words.add(MosesEscapes.escape(vocabulary.word(id)));
        }
        return words.toString();
    }

    private static String probabilities(float[] logarithms) {
        StringJoiner text = new StringJoiner(" ");
        for (float logarithm : logarithms) {
            text.add(Float.toString((float) Math.exp(logarithm)));
        }
        return text.toString();
    }
}
