package bravo.mt.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pairs of known words that differ only in their endings. They grow with the square of the vocabulary, so only the
 * few that share a translation are kept, and a visit makes no objects.
 */
final class Neighbours {
    private final List<Form> lenders;
    private final List<Kindred> kindred = new ArrayList<>();

    /** Two neighbours that share a translation, and the changes from the first's words to the second's. */
    record Kindred(Spelling first, Spelling second, Change source, Change target) {}

    /** Takes two places among the {@link #lenders}, and the length of those words' stem. */
    interface Visitor {
        void visit(int first, int second, int stem);
    }

    /** Takes the forms in the order of their keys. */
    Neighbours(List<Form> forms) {
        lenders = forms.stream().filter(Form::lends).toList();
        forEach((first, second, stem) -> compare(lenders.get(first), lenders.get(second)));
    }

    /** What every word that differs from this one only in its ending starts with. */
    static String shortestStem(Spelling word) {
        int length = word.plain().length();
        return word.plain().substring(0, Math.min(length, Math.max(Change.MIN_STEM, length - Change.MAX_ENDING)));
    }

    List<Form> lenders() {
        return lenders;
    }

    List<Kindred> kindred() {
        return kindred;
    }

    /** Visits each pair once. In the order of the keys, a common start only ever shortens. */
    void forEach(Visitor visitor) {
        Spelling[] words = lenders.stream().map(Form::spelling).toArray(Spelling[]::new);
        for (int first = 0; first < words.length; first++) {
            String start = shortestStem(words[first]);
            for (int second = first + 1;
                    second < words.length && words[second].plain().startsWith(start);
                    second++) {
                int stem = Change.stem(words[first], words[second]);
                int longer = Math.max(
                        words[first].word().length(), words[second].word().length());
                if (Change.isRegular(stem, longer - stem)) {
                    visitor.visit(first, second, stem);
                }
            }
        }
    }

    private void compare(Form first, Form second) {
        Optional<Change> target = first.sharedWith(second);
        if (target.isPresent()) {
            Change source = Change.between(first.spelling(), second.spelling());
            kindred.add(new Kindred(first.spelling(), second.spelling(), source, target.get()));
        }
    }
}
