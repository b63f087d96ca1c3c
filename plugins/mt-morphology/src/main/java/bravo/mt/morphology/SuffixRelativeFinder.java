package bravo.mt.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds a word's relatives by suffixes learned from the corpus. The closeness of two suffixes is the share of the known
 * same-stem word pairs with those suffixes that have a translation in common. It is smoothed towards that share for all
 * changes of the same shape; see {@link SuffixPairCounts}.
 */
record SuffixRelativeFinder(FormLexicon lexicon, SortedTable table) implements RelatedForm.Finder {

    /** The pseudo-count of the shape's share. */
    private static final double PRIOR = 3;

    /** Multiplies the shape's share for two suffixes that were never seen as a pair. */
    private static final double UNATTESTED_FACTOR = 0.6;

    /** A suffix must occur in this many related pairs before it is accepted in an unseen pair of suffixes. */
    private static final int MIN_SUFFIX_PAIRS = 3;

    /** A word seen this often must also share a translation with a relative: <i>vais</i> is no form of <i>vain</i>. */
    private static final int WELL_KNOWN = 10;

    private static final double MIN_CLOSENESS = 0.08;

    @Override
    public List<RelatedForm> of(NormalizedWord word) {
        Optional<KnownForm> wellKnown = lexicon.find(word).filter(form -> form.count() >= WELL_KNOWN);
        List<RelatedForm> relatives = new ArrayList<>();
        for (NormalizedWord other : lexicon.startingWith(SameStemPairs.shortestStem(word))) {
            SuffixChange change = SuffixChange.between(other, word);
            double closeness = change.isRegular() && !other.equals(word) ? closeness(change) : 0;
            if (closeness >= MIN_CLOSENESS) {
                lexicon.find(other)
                        .filter(form -> wellKnown.isEmpty()
                                || wellKnown.get().sharedWith(form).isPresent())
                        .ifPresent(form -> relatives.add(new RelatedForm(form, closeness, reason(change))));
            }
        }
        return relatives;
    }

    private double closeness(SuffixChange change) {
        double prior = share(table.get(SuffixPairCounts.shapeKey(change)), 0);
        List<String> counts = table.get(SuffixPairCounts.pairKey(change));
        if (!counts.isEmpty()) {
            return share(counts, prior);
        }
        return isEnding(change.from()) && isEnding(change.to()) ? prior * UNATTESTED_FACTOR : 0;
    }

    /** Without this test, the second part of a compound would pass for an ending, and its meaning be lost. */
    private boolean isEnding(String letters) {
        List<String> counts = table.get(SuffixPairCounts.endingKey(letters));
        return letters.length() <= 1 || (!counts.isEmpty() && Integer.parseInt(counts.get(0)) >= MIN_SUFFIX_PAIRS);
    }

    private static double share(List<String> counts, double prior) {
        return counts.isEmpty()
                ? prior
                : (Integer.parseInt(counts.get(0)) + PRIOR * prior) / (Integer.parseInt(counts.get(1)) + PRIOR);
    }

    private static String reason(SuffixChange change) {
        return change.from().equals(change.to()) ? "accents" : "-" + change.from() + " for -" + change.to();
    }
}
