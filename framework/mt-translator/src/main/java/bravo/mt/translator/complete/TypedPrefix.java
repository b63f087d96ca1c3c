package bravo.mt.translator.complete;

import bravo.mt.api.text.Tokenizer;
import java.text.Normalizer;
import java.util.List;

/**
 * A prefix. Its <em>head</em>, up to the last space, is cut into words. Its <em>tail</em> cannot be cut yet ("don"
 * may become "do n't"), so it is matched letter by letter. A <em>place</em> counts the head's words and then the tail's
 * letters.
 */
final class TypedPrefix {
    static final int MISMATCH = -1;

    private final List<String> head;
    private final List<String> foldedHead;
    private final String tail;
    private final List<String> tailWords;
    private final TokenSpacing spacing;

    TypedPrefix(List<String> head, String tail, List<String> tailWords, TokenSpacing spacing) {
        this.head = head;
        this.tail = TypedTextRules.fold(tail);
        this.tailWords = tailWords;
        this.spacing = spacing;
        foldedHead = head.stream().map(TypedTextRules::fold).toList();
    }

    static TypedPrefix of(String prefix, Tokenizer tokenizer, TokenSpacing spacing) {
        String text = Normalizer.normalize(prefix, Normalizer.Form.NFC);
        int cut = text.length();
        while (cut > 0 && !TypedTextRules.isSpace(text.charAt(cut - 1))) {
            cut--;
        }
        String tail = text.substring(cut);
        List<String> tailWords = tokenizer.tokenize(tail);
        // A tokenizer may respell or drop characters, and words are matched as it spells them.
        return new TypedPrefix(
                tokenizer.tokenize(text.substring(0, cut)), String.join("", tailWords), tailWords, spacing);
    }

    List<String> head() {
        return head;
    }

    /** The tail, folded. */
    String tail() {
        return tail;
    }

    /** The words that the tail would be if it were whole. */
    List<String> tailWords() {
        return tailWords;
    }

    TokenSpacing spacing() {
        return spacing;
    }

    /** The place after all that is typed. Any greater place is beyond it. */
    int end() {
        return head.size() + tail.length();
    }

    /** What is typed at a place before the end, folded: a word of the head, or what is left of the tail. */
    String at(int place) {
        return place < head.size() ? foldedHead.get(place) : tail.substring(place - head.size());
    }

    /**
     * The place that is reached by matching a folded word at {@code place}, or {@link #MISMATCH}. The previous word
     * decides whether a space must come before it.
     */
    int after(int place, String previous, String word) {
        if (place < head.size()) {
            return foldedHead.get(place).equals(word) ? place + 1 : MISMATCH;
        }
        if (place > end() || (place == end() && !tail.isEmpty())) {
            return place + word.length();
        }
        int from = place - head.size();
        if (!tail.regionMatches(from, word, 0, Math.min(word.length(), tail.length() - from))) {
            return MISMATCH;
        }
        boolean spaced = TokenSpacing.isQuote(previous)
                || TokenSpacing.isQuote(word)
                || spacing.joins(previous, word) == from > 0;
        return spaced || isTypedAt(from, word) ? place + word.length() : MISMATCH;
    }

    /**
     * Whether tokenizing the tail as it is gives this word at this letter offset. Then the word matches however the
     * detokenizer would space it.
     */
    private boolean isTypedAt(int letter, String word) {
        int at = 0;
        for (String typed : tailWords) {
            if (at == letter) {
                return TypedTextRules.fold(typed).equals(word);
            }
            at += typed.length();
        }
        return false;
    }
}
