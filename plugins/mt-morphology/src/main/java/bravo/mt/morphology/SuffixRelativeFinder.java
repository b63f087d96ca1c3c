package bravo.mt.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Relates words by endings learned from the corpus. Two endings are as close as the share of known words with them,
 * and one stem, that share a translation. That share is smoothed towards the one of all changes of the same shape.
 */
record SuffixRelativeFinder(FormLexicon lexicon, SortedTable table) implements RelatedForm.Finder {

    /** As how many pairs the shape's share counts. */
    private static final double PRIOR = 3;

    /** What is left of the shape's share for two endings that no pair vouches for. */
    private static final double UNATTESTED = 0.6;

    /** So many pairs must vouch for an ending before it is paired with a new partner. */
    private static final int ATTESTED = 3;

    /** The translations of a word seen so often overrule its spelling: <i>vais</i> is no form of <i>vain</i>. */
    private static final int WELL_KNOWN = 10;

    private static final double LEAST = 0.08;

    @Override
    public List<RelatedForm> of(NormalizedWord word) {
        Optional<KnownForm> wellKnown = lexicon.find(word).filter(form -> form.count() >= WELL_KNOWN);
        List<RelatedForm> kin = new ArrayList<>();
        for (NormalizedWord other : lexicon.startingWith(SameStemPairs.shortestStem(word))) {
            SuffixChange change = SuffixChange.between(other, word);
            double closeness = change.isRegular() && !other.equals(word) ? closeness(change) : 0;
            if (closeness >= LEAST) {
                lexicon.find(other)
                        .filter(form -> wellKnown.isEmpty()
                                || wellKnown.get().sharedWith(form).isPresent())
                        .ifPresent(form -> kin.add(new RelatedForm(form, closeness, reason(change))));
            }
        }
        return kin;
    }

    private double closeness(SuffixChange change) {
        double prior = share(table.get(SuffixPairCounts.shapeKey(change)), 0);
        List<String> counts = table.get(SuffixPairCounts.pairKey(change));
        if (!counts.isEmpty()) {
            return share(counts, prior);
        }
        return isEnding(change.from()) && isEnding(change.to()) ? prior * UNATTESTED : 0;
    }

    /** Without this test, the second part of a compound would pass for an ending, and its meaning be lost. */
    private boolean isEnding(String letters) {
        List<String> counts = table.get(SuffixPairCounts.endingKey(letters));
        return letters.length() <= 1 || (!counts.isEmpty() && Integer.parseInt(counts.get(0)) >= ATTESTED);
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
