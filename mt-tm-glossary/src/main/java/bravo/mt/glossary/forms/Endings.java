package bravo.mt.glossary.forms;

import bravo.mt.support.StoredOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Relates words by endings learned from the corpus. Two endings are as close as the share of known words with them,
 * and one stem, that share a translation. That share is smoothed towards the one of all changes of the same shape.
 */
record Endings(Lexicon lexicon, SortedTable table) implements Kin.Finder {
    private static final int LONG_STEM = 8;

    /** As how many pairs the shape's share counts. */
    private static final double PRIOR = 3;

    /** What is left of the shape's share for two endings that no pair vouches for. */
    private static final double UNATTESTED = 0.6;

    /** So many pairs must vouch for an ending before it is paired with a new partner. */
    private static final int ATTESTED = 3;

    /** The translations of a word seen so often overrule its spelling: <i>vais</i> is no form of <i>vain</i>. */
    private static final int WELL_KNOWN = 10;

    private static final double LEAST = 0.08;

    /**
     * Stores, for shapes and for pairs of endings, how many pairs of words share a translation, and of how many; for
     * single endings, only the first.
     */
    static void write(List<Form> forms, StoredOutput out) throws IOException {
        Map<String, int[]> counts = new HashMap<>();
        Neighbours.forEach(forms, (first, second, change) -> {
            if (first.sharedWith(second).isPresent()) {
                counts.computeIfAbsent(endings(change), absent -> new int[2])[0]++;
                counts.computeIfAbsent(shape(change), absent -> new int[2])[0]++;
                counts.computeIfAbsent(alone(change.from()), absent -> new int[2])[0]++;
                counts.computeIfAbsent(alone(change.to()), absent -> new int[2])[0]++;
            }
        });
        // A second pass, since most pairs of endings are accidents and would fill the memory.
        Neighbours.forEach(forms, (first, second, change) -> {
            for (String key : List.of(endings(change), shape(change))) {
                int[] count = counts.get(key);
                if (count != null) {
                    count[1]++;
                }
            }
        });
        Map<String, List<String>> rows = new HashMap<>();
        counts.forEach((key, count) -> rows.put(key, List.of(String.valueOf(count[0]), String.valueOf(count[1]))));
        SortedTable.write(rows, out);
    }

    @Override
    public List<Kin> of(Spelling word) {
        Optional<Form> wellKnown = lexicon.find(word).filter(form -> form.count() >= WELL_KNOWN);
        List<Kin> kin = new ArrayList<>();
        for (Spelling other : lexicon.startingWith(Neighbours.shortestStem(word))) {
            Change change = Change.between(other, word);
            double closeness = change.isRegular() && !other.equals(word) ? closeness(change) : 0;
            if (closeness >= LEAST) {
                lexicon.find(other)
                        .filter(form -> wellKnown.isEmpty()
                                || wellKnown.get().sharedWith(form).isPresent())
                        .ifPresent(form -> kin.add(new Kin(form, closeness, reason(change))));
            }
        }
        return kin;
    }

    private double closeness(Change change) {
        double prior = share(table.get(shape(change)), 0);
        List<String> counts = table.get(endings(change));
        if (!counts.isEmpty()) {
            return share(counts, prior);
        }
        return isEnding(change.from()) && isEnding(change.to()) ? prior * UNATTESTED : 0;
    }

    /** Without this test, the second part of a compound would pass for an ending, and its meaning be lost. */
    private boolean isEnding(String letters) {
        List<String> counts = table.get(alone(letters));
        return letters.length() <= 1 || (!counts.isEmpty() && Integer.parseInt(counts.get(0)) >= ATTESTED);
    }

    private static String alone(String ending) {
        return "=" + ending;
    }

    private static double share(List<String> counts, double prior) {
        return counts.isEmpty()
                ? prior
                : (Integer.parseInt(counts.get(0)) + PRIOR * prior) / (Integer.parseInt(counts.get(1)) + PRIOR);
    }

    private static String reason(Change change) {
        return change.from().equals(change.to()) ? "accents" : "-" + change.from() + " for -" + change.to();
    }

    private static String endings(Change change) {
        return (change.from().compareTo(change.to()) <= 0 ? change : change.reversed()).key();
    }

    /** The lengths of the stem and of the shorter and the longer ending. No ending has digits. */
    private static String shape(Change change) {
        int from = change.from().length();
        int to = change.to().length();
        return String.valueOf(Math.min(change.stem(), LONG_STEM) * 100 + Math.min(from, to) * 10 + Math.max(from, to));
    }
}
