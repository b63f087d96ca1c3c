package bravo.mt.glossary.guide;

import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;

/**
 * Where a guide word stands relative to the word or locution being translated. A <em>question</em> asks whether a
 * certain word stands in a certain position. It is packed into one int, position first, so that of two equally good
 * questions the more local sorts first.
 */
enum GuideWordPosition {
    BEFORE("just before", "it starts the sentence"),
    AFTER("just after", "it ends the sentence"),
    SECOND_BEFORE("two words before", "it is the second word"),
    SECOND_AFTER("two words after", "it is the last word but one"),
    INSIDE("inside it", ""),
    SHORTLY_BEFORE("among the five words before", ""),
    SHORTLY_AFTER("among the five words after", ""),
    ELSEWHERE("in the sentence", "");

    private static final int NEAR = 5;
    private static final int WORD_BITS = 28;

    /** Stands before the first word and after the last. */
    private static final int EDGE = (1 << WORD_BITS) - 1;

    private final String wording;
    private final String edgeWording;

    GuideWordPosition(String wording, String edgeWording) {
        this.wording = wording;
        this.edgeWording = edgeWording;
    }

    /** The questions that hold for the words from {@code first} to {@code last} of a sentence, ascending. */
    static int[] questions(int[] sentence, int first, int last) {
        int[] all = new int[sentence.length + 2 * NEAR + 4];
        int size = 0;
        all[size++] = BEFORE.ask(sentence, first - 1);
        all[size++] = AFTER.ask(sentence, last + 1);
        if (first > 0) {
            all[size++] = SECOND_BEFORE.ask(sentence, first - 2);
        }
        if (last + 1 < sentence.length) {
            all[size++] = SECOND_AFTER.ask(sentence, last + 2);
        }
        for (int at = 0; at < sentence.length; at++) {
            if (at < first || at > last) {
                all[size++] = ELSEWHERE.ask(sentence, at);
                if (at >= first - NEAR && at <= last + NEAR) {
                    all[size++] = (at < first ? SHORTLY_BEFORE : SHORTLY_AFTER).ask(sentence, at);
                }
            } else if (at != first && at != last) {
                all[size++] = INSIDE.ask(sentence, at);
            }
        }
        Arrays.sort(all, 0, size);
        int distinct = 0;
        for (int each = 0; each < size; each++) {
            if (distinct == 0 || all[each] != all[distinct - 1]) {
                all[distinct++] = all[each];
            }
        }
        return Arrays.copyOf(all, distinct);
    }

    /** A question as a statement, such as {@code 'ne' is just before}. */
    static String describe(int question, Vocabulary vocabulary) {
        GuideWordPosition place = values()[question >>> WORD_BITS];
        int word = question & EDGE;
        return word == EDGE ? place.edgeWording : "'" + vocabulary.word(word) + "' is " + place.wording;
    }

    @SuppressWarnings("EnumOrdinal") // The order of the places is part of the stored format.
    private int ask(int[] sentence, int at) {
        return ordinal() << WORD_BITS | (at < 0 || at >= sentence.length ? EDGE : sentence[at]);
    }
}
