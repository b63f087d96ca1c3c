package bravo.mt.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pairs of known words that differ only in their suffixes. Their number is quadratic in the vocabulary, so only the
 * few that share a translation are stored, and {@link #forEach} visits the others without allocating.
 */
final class SameStemPairs {
    private final List<KnownForm> lenders;
    private final List<RelatedPair> relatedPairs = new ArrayList<>();

    /** Two words with one stem that share a translation, and the change of suffix in the source and in the target. */
    record RelatedPair(NormalizedWord first, NormalizedWord second, SuffixChange source, SuffixChange target) {}

    /** Takes two places among the {@link #lenders}, and the length of those words' stem. */
    interface Visitor {
        void visit(int first, int second, int stem);
    }

    /** Takes the forms in the order of their keys. */
    SameStemPairs(List<KnownForm> forms) {
        lenders = forms.stream().filter(KnownForm::canLend).toList();
        forEach((first, second, stem) -> compare(lenders.get(first), lenders.get(second)));
    }

    /** What every word that differs from this one only in its ending starts with. */
    static String shortestStem(NormalizedWord word) {
        int length = word.plain().length();
        return word.plain()
                .substring(0, Math.min(length, Math.max(SuffixChange.MIN_STEM, length - SuffixChange.MAX_ENDING)));
    }

    List<KnownForm> lenders() {
        return lenders;
    }

    List<RelatedPair> relatedPairs() {
        return relatedPairs;
    }

    /** Visits each pair once. In the order of the keys, a common start only ever shortens. */
    void forEach(Visitor visitor) {
        NormalizedWord[] words = lenders.stream().map(KnownForm::spelling).toArray(NormalizedWord[]::new);
        for (int first = 0; first < words.length; first++) {
            String start = shortestStem(words[first]);
            for (int second = first + 1;
                    second < words.length && words[second].plain().startsWith(start);
                    second++) {
                int stem = SuffixChange.stem(words[first], words[second]);
                int longer = Math.max(
                        words[first].word().length(), words[second].word().length());
                if (SuffixChange.isRegular(stem, longer - stem)) {
                    visitor.visit(first, second, stem);
                }
            }
        }
    }

    private void compare(KnownForm first, KnownForm second) {
        Optional<SuffixChange> target = first.sharedWith(second);
        if (target.isPresent()) {
            SuffixChange source = SuffixChange.between(first.spelling(), second.spelling());
            relatedPairs.add(new RelatedPair(first.spelling(), second.spelling(), source, target.get()));
        }
    }
}
