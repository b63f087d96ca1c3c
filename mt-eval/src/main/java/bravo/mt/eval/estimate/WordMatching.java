package bravo.mt.eval.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Matches an output's words with a reference's, one to one and greedily: the most similar first, with ties broken by
 * matching neighbours and relative position.
 */
final class WordMatching {
    static final int NONE = -1;

    private final int[] partners;
    private final double[] referenceCredit;

    private record Candidate(int output, int reference, double likeness, double rank) {}

    WordMatching(List<AnalyzedWord> output, List<AnalyzedWord> reference) {
        partners = new int[output.size()];
        Arrays.fill(partners, NONE);
        referenceCredit = new double[reference.size()];
        for (Candidate pair : candidates(output, reference)) {
            if (partners[pair.output] == NONE && referenceCredit[pair.reference] == 0) {
                partners[pair.output] = pair.reference;
                referenceCredit[pair.reference] = pair.likeness;
            }
        }
    }

    /** For each output word, the position of its partner in the reference, or {@link #NONE}. */
    int[] partners() {
        return partners;
    }

    /** For each word of the reference, its likeness to its partner, or 0. */
    double[] referenceCredit() {
        return referenceCredit;
    }

    private static List<Candidate> candidates(List<AnalyzedWord> output, List<AnalyzedWord> reference) {
        List<Candidate> candidates = new ArrayList<>();
        SimilarWords similar = new SimilarWords(reference);
        for (int i = 0; i < output.size(); i++) {
            double place = (i + 0.5) / output.size();
            for (int j : similar.near(output.get(i), (int) (place * reference.size()))) {
                double neighbours =
                        likeness(output, i - 1, reference, j - 1) + likeness(output, i + 1, reference, j + 1);
                double distance = Math.abs(place - (j + 0.5) / reference.size());
                candidates.add(new Candidate(i, j, output.get(i).likeness(reference.get(j)), distance - neighbours));
            }
        }
        candidates.sort(
                Comparator.comparingDouble(Candidate::likeness).reversed().thenComparingDouble(Candidate::rank));
        return candidates;
    }

    private static double likeness(List<AnalyzedWord> output, int i, List<AnalyzedWord> reference, int j) {
        boolean inside = i >= 0 && j >= 0 && i < output.size() && j < reference.size();
        return inside ? output.get(i).likeness(reference.get(j)) : 0;
    }
}
