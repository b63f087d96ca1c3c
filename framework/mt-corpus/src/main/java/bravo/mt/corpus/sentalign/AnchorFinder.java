package bravo.mt.corpus.sentalign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds places that the alignment passes through or near, so that the search need not look everywhere. */
final class AnchorFinder {
    private static final int MAX_OCCURRENCES = 3;
    private static final int MAX_DRIFT = 2;
    private static final double MIN_CONFIDENCE = 0.9;
    private static final long MAX_CELLS_BETWEEN = 1 << 20;

    private AnchorFinder() {}

    /**
     * Anchors from what is rare and occurs in both documents: a stem, a sequence of numbers, or a pattern of longer
     * and shorter sentences.
     */
    static List<Anchor> guess(
            List<String> source,
            List<String> target,
            DocumentStems stems,
            int[][] sourceNumbers,
            int[][] targetNumbers) {
        List<Anchor> candidates = new ArrayList<>();
        int pattern = 36 - Integer.numberOfLeadingZeros(Math.max(source.size(), 256));
        match(lengthPatterns(source, pattern), lengthPatterns(target, pattern), candidates);
        match(stems.source(), stems.target(), candidates);
        match(numberRuns(sourceNumbers), numberRuns(targetNumbers), candidates);
        List<Anchor> chain = longestChain(candidates);
        // Chance matches rarely agree with both their neighbours.
        Stream<Anchor> steady = IntStream.range(1, chain.size() - 1)
                .filter(i -> drift(chain.get(i - 1), chain.get(i)) <= MAX_DRIFT
                        && drift(chain.get(i), chain.get(i + 1)) <= MAX_DRIFT)
                .mapToObj(chain::get);
        return complete(steady, new Anchor(source.size(), target.size()));
    }

    /** Anchors from an earlier pass: the points between two neighbouring beads that are both confident pairs. */
    static List<Anchor> between(List<Bead> beads) {
        Bead last = beads.get(beads.size() - 1);
        Stream<Anchor> sure = IntStream.range(1, beads.size())
                .filter(i -> isSure(beads.get(i - 1)) && isSure(beads.get(i)))
                .mapToObj(
                        i -> new Anchor(beads.get(i).sourceFrom(), beads.get(i).targetFrom()));
        return complete(sure, new Anchor(last.sourceTo(), last.targetTo()));
    }

    private static boolean isSure(Bead bead) {
        return bead.isPair() && bead.confidence() >= MIN_CONFIDENCE;
    }

    private static List<Anchor> complete(Stream<Anchor> inner, Anchor end) {
        List<Anchor> anchors = new ArrayList<>(List.of(new Anchor(0, 0)));
        inner.forEachOrdered(anchor -> append(anchors, anchor));
        append(anchors, end);
        return anchors;
    }

    /** Halves a stretch that is too large to search whole, which keeps time and memory linear for any input. */
    private static void append(List<Anchor> anchors, Anchor next) {
        Anchor last = anchors.get(anchors.size() - 1);
        long shorter = Math.min(next.source() - last.source(), next.target() - last.target());
        if (shorter * drift(last, next) > MAX_CELLS_BETWEEN) {
            append(anchors, new Anchor((last.source() + next.source()) / 2, (last.target() + next.target()) / 2));
            append(anchors, next);
        } else {
            anchors.add(next);
        }
    }

    /** How many more sentences one document has than the other between two anchors. */
    private static int drift(Anchor from, Anchor to) {
        return Math.abs(to.source() - from.source() - to.target() + from.target());
    }

    /** For each sentence, a bit for each of the last few that says whether it is longer than the one before. */
    private static int[][] lengthPatterns(List<String> sentences, int bits) {
        int[][] lengthPatterns = new int[sentences.size()][];
        int pattern = 0;
        for (int i = 0; i < lengthPatterns.length; i++) {
            boolean longer =
                    i > 0 && sentences.get(i).length() > sentences.get(i - 1).length();
            pattern = (pattern << 1 | (longer ? 1 : 0)) & ((1 << bits) - 1);
            lengthPatterns[i] = i < bits ? new int[0] : new int[] {pattern};
        }
        return lengthPatterns;
    }

    /** For each sentence with numbers, a hash of them and of those in the two such sentences before it. */
    private static int[][] numberRuns(int[][] sentences) {
        int[][] runs = new int[sentences.length][];
        int last = 0;
        int lastButOne = 0;
        for (int i = 0; i < runs.length; i++) {
            int[] numbers = sentences[i];
            runs[i] = numbers;
            if (numbers.length > 0) {
                int own = Arrays.hashCode(numbers);
                runs[i] = new int[] {(lastButOne * 1_000_003 + last) * 1_000_003 + own};
                lastButOne = last;
                last = own;
            }
        }
        return runs;
    }

    /** Adds an anchor for each occurrence of a key that is rare, and equally frequent in both documents. */
    private static void match(int[][] source, int[][] target, List<Anchor> candidates) {
        Map<Integer, List<Integer>> inTarget = occurrences(target);
        occurrences(source).forEach((key, here) -> {
            List<Integer> there = inTarget.getOrDefault(key, List.of());
            if (here.size() == there.size() && here.size() <= MAX_OCCURRENCES) {
                for (int i = 0; i < here.size(); i++) {
                    candidates.add(new Anchor(here.get(i), there.get(i)));
                }
            }
        });
    }

    private static Map<Integer, List<Integer>> occurrences(int[][] sentences) {
        Map<Integer, List<Integer>> occurrences = new HashMap<>();
        for (int i = 0; i < sentences.length; i++) {
            for (int key : sentences[i]) {
                List<Integer> places = occurrences.computeIfAbsent(key, unused -> new ArrayList<>(1));
                if (places.size() <= MAX_OCCURRENCES) {
                    places.add(i);
                }
            }
        }
        return occurrences;
    }

    /** The longest subsequence that rises on both sides, by patience sorting. */
    private static List<Anchor> longestChain(List<Anchor> candidates) {
        candidates.sort(Comparator.comparingInt(Anchor::source).thenComparingInt(anchor -> -anchor.target()));
        int[] lowestEnds = new int[candidates.size()];
        int[] ranks = new int[candidates.size()];
        int length = 0;
        for (int i = 0; i < ranks.length; i++) {
            int found =
                    Arrays.binarySearch(lowestEnds, 0, length, candidates.get(i).target());
            ranks[i] = found < 0 ? -found - 1 : found;
            lowestEnds[ranks[i]] = candidates.get(i).target();
            length = Math.max(length, ranks[i] + 1);
        }
        Anchor[] chain = new Anchor[length];
        for (int i = ranks.length - 1; length > 0; i--) {
            if (ranks[i] == length - 1) {
                chain[--length] = candidates.get(i);
            }
        }
        return List.of(chain);
    }
}
