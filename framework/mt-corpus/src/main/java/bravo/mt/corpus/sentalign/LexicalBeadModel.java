package bravo.mt.corpus.sentalign;

import static bravo.mt.corpus.sentalign.BeadModel.MAX_SIDE;

import java.io.Reader;
import java.util.Arrays;
import java.util.List;

/**
 * Scores a bead by how well each side's stems predict the other's: the log ratio of IBM Model 1 to a unigram model, in
 * both directions.
 */
final class LexicalBeadModel {
    /** The weight of the unigram model with which Model 1 is interpolated. */
    private static final double UNIGRAM_WEIGHT = 0.2;

    private final StemLexicon forward;
    private final StemLexicon backward;
    private final double weight;

    /** Learns from some pairs. The weight is that of each direction. */
    LexicalBeadModel(DocumentStems stems, List<Bead> pairs, double weight) {
        StemLinker linker = new StemLinker(stems, pairs);
        forward = new StemLexicon(stems, linker.links(false));
        backward = new StemLexicon(stems.reversed(), linker.links(true));
        this.weight = weight;
    }

    /** The scores of all beads in a band. */
    BeadModel over(SearchBand band) {
        BeadModel there = direction(forward, band);
        BeadModel back = direction(backward, band.transposed());
        return (source, sources, target, targets) -> sources == 0 || targets == 0
                ? 0
                : weight
                        * (there.score(source, sources, target, targets)
                                + back.score(target, targets, source, sources));
    }

    /**
     * A bead's score is a sum over its target sentences, so {@code sums[row][sources - 1]} holds running sums over
     * those from the row's first column on.
     */
    private BeadModel direction(StemLexicon lexicon, SearchBand band) {
        int first = band.start().source();
        int end = band.end().source();
        StemLexicon.Reader reader = lexicon.new Reader();
        float[][][] sums = new float[end - first][MAX_SIDE][];
        float[][][] recent = new float[MAX_SIDE][][];
        for (int row = end - 1; row >= first; row--) {
            System.arraycopy(recent, 0, recent, 1, MAX_SIDE - 1);
            recent[0] = reader.support(row, band.low(row + 1 - MAX_SIDE), band.high(row + MAX_SIDE));
            int most = Math.min(MAX_SIDE, end - row);
            int low = band.low(row);
            int columns = band.high(row + most) - low;
            float[][] ofRow = sums[row - first];
            Arrays.setAll(ofRow, unused -> new float[columns + 1]);
            for (int column = 0; column < columns; column++) {
                float[] support = new float[lexicon.stems().target()[low + column].length];
                int stems = 0;
                for (int more = 0; more < most; more++) {
                    stems += lexicon.stems().source()[row + more].length;
                    float[] added = recent[more][low + column - band.low(row + more + 1 - MAX_SIDE)];
                    ofRow[more][column + 1] = ofRow[more][column] + extend(support, added, stems);
                }
            }
        }
        return (source, sources, target, targets) -> {
            float[] running = sums[source - first][sources - 1];
            int at = target - band.low(source);
            return running[at + targets] - running[at];
        };
    }

    /** Adds one more source sentence's support for a target sentence, and returns the log odds of that sentence. */
    private float extend(float[] support, float[] added, int sourceStems) {
        double share = (1 - UNIGRAM_WEIGHT) / Math.max(1, sourceStems);
        double log = 0;
        // One logarithm serves as many factors as cannot overflow.
        for (int from = 0; from < support.length; from += 32) {
            double product = 1;
            for (int i = from; i < Math.min(from + 32, support.length); i++) {
                support[i] += added[i];
                product *= UNIGRAM_WEIGHT + share * support[i];
            }
            log += Math.log(product);
        }
        return (float) log;
    }
}
