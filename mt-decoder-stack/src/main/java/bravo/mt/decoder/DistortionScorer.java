package bravo.mt.decoder;

import bravo.mt.api.Plugin;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.Arrays;
import java.util.List;

/** Minus the number of input words that a translation {@linkplain JumpDistance jumps} over. */
@Plugin(name = "distortion", description = "Counts against a translation each input word that it jumps over")
public record DistortionScorer() implements UntrainedScorer {
    private static final double WEIGHT = 0.4;

    @Override
    public List<Feature> features() {
        return List.of(new Feature("distortion", WEIGHT));
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        int[][] positions = new int[options.size()][];
        Arrays.setAll(positions, option -> options.get(option).positions());
        return new JumpScoring(positions, input.size() / Integer.SIZE + 1);
    }

    /** The state is the end of the last option, and then a bit for each position covered, with one or more to spare. */
    private record JumpScoring(int[][] positions, int coverageInts) implements Scoring {
        @Override
        public int stateSize() {
            return 1 + coverageInts;
        }

        @Override
        public void extend(int option, int[] state, int at, Scores scores) {
            int[] covered = positions[option];
            if (covered.length == 0) {
                return;
            }
            int lastGap = firstGap(state, at + 1);
            for (int position : covered) {
                state[at + 1 + position / Integer.SIZE] |= 1 << position;
            }
            int end = covered[covered.length - 1] + 1;
            scores.add(0, -JumpDistance.distance(state[at], lastGap, covered[0], end, firstGap(state, at + 1)));
            state[at] = end;
        }

        private static int firstGap(int[] state, int at) {
            int full = 0;
            while (state[at + full] == -1) {
                full++;
            }
            return full * Integer.SIZE + Integer.numberOfTrailingZeros(~state[at + full]);
        }
    }
}
