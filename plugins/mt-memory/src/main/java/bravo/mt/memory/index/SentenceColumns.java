package bravo.mt.memory.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * Sentences stored as a vocabulary and two columns of ints.
 *
 * @param ids the words of all sentences, with {@link #END} after each sentence
 * @param starts where each sentence starts in {@code ids}, and where the next would
 */
record SentenceColumns(WordTable table, IntColumn ids, IntColumn starts) {
    static final int END = 0;

    SentenceColumns(Iterator<IntColumn> columns) {
        this(new WordTable(columns), columns.next(), columns.next());
    }

    int size() {
        return starts.size() - 1;
    }

    int length(int sentence) {
        return starts.get(sentence + 1) - starts.get(sentence) - 1;
    }

    /** The sentence that holds a position of {@link #ids}. */
    int at(int position) {
        return IntColumn.first(0, size(), sentence -> starts.get(sentence + 1) > position);
    }

    List<String> words(int sentence) {
        int start = starts.get(sentence);
        String[] words = new String[length(sentence)];
        Arrays.setAll(words, i -> table.word(ids.get(start + i)));
        return List.of(words);
    }

    /** What {@link Builder#addText} was given. */
    String text(int sentence) {
        return String.join(" ", words(sentence));
    }

    /** Collects sentences. */
    static final class Builder {
        final Vocabulary words = new Vocabulary();
        final IntArrayList ids = new IntArrayList();
        final IntArrayList starts = IntArrayList.of(0);
        private final Int2IntOpenHashMap ownIds = new Int2IntOpenHashMap();

        void add(List<String> sentence) {
            sentence.forEach(word -> ids.add(words.add(word)));
            end();
        }

        /** Adds a sentence of a text, which is the same at every call. */
        void add(Text text, int sentence) {
            for (int id : text.sentence(sentence)) {
                int own = ownIds.get(id);
                if (own == Vocabulary.UNKNOWN) {
                    own = words.add(text.vocabulary().word(id));
                    ownIds.put(id, own);
                }
                ids.add(own);
            }
            end();
        }

        /** Adds any text as the pieces between its spaces, whose ids take less than half the room of its bytes. */
        void addText(String text) {
            byte[] utf8 = text.getBytes(UTF_8);
            int start = 0;
            for (int i = 0; i <= utf8.length; i++) {
                if (i == utf8.length || utf8[i] == ' ') {
                    ids.add(words.add(utf8, start, i));
                    start = i + 1;
                }
            }
            end();
        }

        void store(List<int[]> columns) {
            WordTable.store(words, columns);
            columns.addAll(List.of(ids.toIntArray(), starts.toIntArray()));
        }

        private void end() {
            ids.add(END);
            starts.add(ids.size());
        }
    }
}
