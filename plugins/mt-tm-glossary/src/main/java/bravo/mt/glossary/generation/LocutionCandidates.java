package bravo.mt.glossary.generation;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * The locutions that formula 5.3 proposes for one language in one round, and where they occur. When the same words
 * mostly stand between a pair, they are part of its locution (<i>chemin de fer</i>); otherwise it has a gap.
 */
final class LocutionCandidates {
    /** The expected count of secondary generation below which Q is noise. */
    private static final double MIN_EXPECTED_COUNT = 0.5;
    /** A locution keeps its gap only if no one filling of the gap has more than this share of the occurrences. */
    private static final double MAX_FILLING_SHARE = 0.4;

    private final PartitionedText text;
    private final int minCount;
    private final LongOpenHashSet pairs = new LongOpenHashSet();
    /** How often each form occurs, with its gap or with that filled. */
    private final Long2IntOpenHashMap forms = new Long2IntOpenHashMap();
    /** For each form with a gap, the count of its commonest filling. */
    private final Long2IntOpenHashMap fillings = new Long2IntOpenHashMap();

    /** Proposes the pairs of units whose mutual information, by the counts of QL and QR, exceeds the minimum. */
    LocutionCandidates(PartitionedText text, ConditionalCounts secondary, double minInformation, int minCount) {
        this.text = text;
        this.minCount = minCount;
        propose(secondary, minInformation);
        for (int sentence = 0; sentence < text.sentences(); sentence++) {
            for (long ends : ends(sentence)) {
                long form = text.form(sentence, ends);
                forms.addTo(form, 1);
                if (filled(ends) != ends) {
                    int count = forms.addTo(text.form(sentence, filled(ends)) + form, 1) + 1;
                    fillings.mergeInt(form, count, Math::max);
                }
            }
        }
    }

    /** The sets of a sentence's units that may be locutions. */
    LongArrayList in(int sentence) {
        LongArrayList found = new LongArrayList();
        for (long ends : ends(sentence)) {
            long form = text.form(sentence, ends);
            int count = forms.get(form);
            if (filled(ends) == ends || fillings.get(form) <= MAX_FILLING_SHARE * count) {
                if (count >= minCount) {
                    found.add(ends);
                }
            } else if (forms.get(text.form(sentence, filled(ends)) + form)
                    >= Math.max(minCount, MAX_FILLING_SHARE / 2 * count)) {
                found.add(filled(ends));
            }
        }
        return found;
    }

    private void propose(ConditionalCounts secondary, double minInformation) {
        PositionModel layout = PositionModel.PLACED;
        ConditionalCounts anyDistance = new ConditionalCounts();
        secondary.forEach((parent, outcome, count) -> anyDistance.add(parent, outcome / layout.distances, count));
        double[] totals = anyDistance.totals();
        int[] frequencies = text.frequencies();
        double size = Arrays.stream(frequencies).sum();
        anyDistance.forEach((condition, child, count) -> {
            int parent = condition / layout.sides;
            double information = Math.log(count / totals[condition] / (frequencies[child] / size));
            if (count >= MIN_EXPECTED_COUNT && information > minInformation && hasLetter(parent) && hasLetter(child)) {
                pairs.add(condition % layout.sides == PositionModel.LEFT ? key(child, parent) : key(parent, child));
            }
        });
    }

    /** Punctuation and numbers do not begin or end a locution. */
    private boolean hasLetter(int unit) {
        return text.locution(unit).words().stream()
                .anyMatch(word -> word.codePoints().anyMatch(Character::isLetter));
    }

    private long[] ends(int sentence) {
        int[] units = text.units(sentence);
        LongArrayList found = new LongArrayList();
        for (int first = 0; first < units.length; first++) {
            for (int last = first + 1;
                    last < Math.min(units.length, first + PositionModel.PLACED.maxDistance + 1);
                    last++) {
                if (pairs.contains(key(units[first], units[last]))) {
                    found.add(1L << first | 1L << last);
                }
            }
        }
        return found.toLongArray();
    }

    private static long filled(long ends) {
        return (Long.highestOneBit(ends) << 1) - Long.lowestOneBit(ends);
    }

    private static long key(int first, int last) {
        return (long) first << Integer.SIZE | last;
    }
}
