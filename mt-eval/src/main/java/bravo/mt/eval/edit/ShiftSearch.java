package bravo.mt.eval.edit;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TER's greedy search for phrases to move. Its limits and its order among equals are sacreBLEU's. */
final class ShiftSearch {
    private static final int LONGEST_PHRASE = 10;
    private static final int MAX_SHIFT_DISTANCE = 50;
    /** Over all rounds, which bounds the time for a long line. */
    private static final int MOST_TRIALS = 1000;

    private static final Comparator<Shift> LONGEST_FIRST = Comparator.comparingInt((Shift shift) -> -shift.length())
            .thenComparingInt(Shift::start)
            .thenComparingInt(Shift::place);

    private ShiftSearch() {}

    /** Takes a phrase to a place between the words. A place within the phrase moves it to the right. */
    private record Shift(int start, int length, int place) {
        int[] applyTo(int[] words) {
            int to = Math.min(place > start + length ? place - length : place, words.length - length);
            int[] moved = words.clone();
            if (to < start) {
                System.arraycopy(words, to, moved, to + length, start - to);
            } else {
                System.arraycopy(words, start + length, moved, start, to - start);
            }
            System.arraycopy(words, start, moved, to, length);
            return moved;
        }
    }

    /** The number of shifts, and of the insertions, deletions and replacements that remain after them. */
    static int edits(int[] hypothesis, int[] reference) {
        if (hypothesis.length == 0 || reference.length == 0) {
            return hypothesis.length + reference.length;
        }
        BandedEditDistance band = new BandedEditDistance(hypothesis.length, reference);
        int[] words = hypothesis;
        int trialsLeft = MOST_TRIALS;
        for (int shifts = 0; ; shifts++) {
            BandedEditDistance.Path path = band.align(words);
            List<Shift> candidates = candidates(words, reference, path, trialsLeft);
            trialsLeft -= candidates.size();
            int[] better = trialsLeft > 0 ? best(candidates, words, band, path.cost()) : null;
            if (better == null) {
                return shifts + path.cost();
            }
            words = better;
        }
    }

    /** The words after the best shift, or null if none lowers the cost. */
    private static int @Nullable [] best(List<Shift> candidates, int[] words, BandedEditDistance band, int cost) {
        int[] best = null;
        int least = cost;
        for (Shift shift : candidates.stream().distinct().sorted(LONGEST_FIRST).toList()) {
            int[] moved = shift.applyTo(words);
            int distance = band.distance(moved, Math.min(shift.start(), shift.place()));
            if (distance < least) {
                least = distance;
                best = moved;
            }
        }
        return best;
    }

    /** The shifts to try: a hypothesis phrase with an error moves to where the reference has it, also with an error. */
    private static List<Shift> candidates(int[] words, int[] reference, BandedEditDistance.Path path, int enough) {
        List<Shift> shifts = new ArrayList<>();
        for (int start = 0; start < words.length && shifts.size() < enough; start++) {
            int last = Math.min(reference.length - 1, start + MAX_SHIFT_DISTANCE);
            for (int match = Math.max(0, start - MAX_SHIFT_DISTANCE); match <= last; match++) {
                int longest = Math.min(LONGEST_PHRASE, Math.min(words.length - start, reference.length - match));
                for (int length = 1;
                        length <= longest && words[start + length - 1] == reference[match + length - 1];
                        length++) {
                    addPlaces(start, match, length, path, shifts);
                }
            }
        }
        return shifts;
    }

    private static void addPlaces(int start, int match, int length, BandedEditDistance.Path path, List<Shift> shifts) {
        IntList places = path.places();
        boolean inPlace = start < places.getInt(match + 1) && places.getInt(match + 1) <= start + length;
        if (inPlace || !anyIn(path.wrong(), start, length) || !anyIn(path.missing(), match, length)) {
            return;
        }
        for (int column = match; column <= match + length; column++) {
            if (column == match || places.getInt(column) != places.getInt(column - 1)) {
                shifts.add(new Shift(start, length, places.getInt(column)));
            }
        }
    }

    private static boolean anyIn(BitSet errors, int start, int length) {
        int next = errors.nextSetBit(start);
        return next >= 0 && next < start + length;
    }
}
