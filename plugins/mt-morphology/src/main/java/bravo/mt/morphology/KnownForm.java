package bravo.mt.morphology;

import bravo.mt.support.WhitespaceWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A source word of the training text.
 *
 * @param senses its likeliest translations, best first; none if it was never linked
 */
record KnownForm(NormalizedWord spelling, int count, List<Sense> senses) {
    /** A sense less probable than this is no evidence that two words mean the same. */
    private static final double MIN_SHARED_PROBABILITY = 0.15;

    /**
     * One translation.
     *
     * @param head the index of its rarest word, which carries its meaning and takes its endings
     * @param trust near 0 if the head is so frequent that these few links may be alignment errors, else near 1
     */
    record Sense(List<String> words, int head, double probability, double trust) {
        String headWord() {
            return words.get(head);
        }

        String text() {
            return String.join(" ", words);
        }

        List<String> withHead(String other) {
            List<String> changed = new ArrayList<>(words);
            changed.set(head, other);
            return List.copyOf(changed);
        }
    }

    /** Reads what {@link #cells} gave. */
    static KnownForm of(NormalizedWord spelling, List<String> cells) {
        List<Sense> senses = new ArrayList<>();
        for (int at = 1; at < cells.size(); at += 4) {
            senses.add(new Sense(
                    WhitespaceWords.of(cells.get(at)),
                    Integer.parseInt(cells.get(at + 1)),
                    Float.parseFloat(cells.get(at + 2)),
                    Float.parseFloat(cells.get(at + 3))));
        }
        return new KnownForm(spelling, Integer.parseInt(cells.get(0)), senses);
    }

    List<String> cells() {
        List<String> cells = new ArrayList<>(List.of(String.valueOf(count)));
        for (Sense sense : senses) {
            cells.addAll(List.of(
                    sense.text(),
                    String.valueOf(sense.head()),
                    String.valueOf((float) sense.probability()),
                    String.valueOf((float) sense.trust())));
        }
        return cells;
    }

    String word() {
        return spelling.word();
    }

    /** Whether it is a proper name: its likeliest translation is the word itself, with a capital. */
    boolean isName() {
        return !senses.isEmpty()
                && senses.get(0).text().equalsIgnoreCase(word())
                && NormalizedWord.hasCapital(senses.get(0).text());
    }

    boolean canLend() {
        return !senses.isEmpty() && !isName();
    }

    /** How a translation of this form turns into one of another, if the two share a translation but for its ending. */
    Optional<SuffixChange> sharedWith(KnownForm other) {
        for (int ours = 0; isProbable(ours); ours++) {
            String head = senses.get(ours).headWord();
            for (int theirs = 0; other.isProbable(theirs); theirs++) {
                String otherHead = other.senses.get(theirs).headWord();
                if (SuffixChange.isSlight(head, otherHead)) {
                    return Optional.of(SuffixChange.between(head, otherHead));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isProbable(int sense) {
        return sense < senses.size() && senses.get(sense).probability() >= MIN_SHARED_PROBABILITY;
    }
}
