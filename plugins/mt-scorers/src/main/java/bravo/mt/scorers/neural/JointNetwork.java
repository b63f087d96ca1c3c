package bravo.mt.scorers.neural;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The weights of a network with one hidden layer, which a {@link NetworkEvaluator} evaluates. Each row is as long as
 * that layer.
 *
 * @param inputs a table of {@link EmbeddingIndex} for each slot of the context
 * @param outputs such a table for the predicted word, and a last row for all words outside the shortlist
 */
@SuppressWarnings("ArrayRecordComponent")
record JointNetwork(ContextLayout layout, LexicalPrior prior, float[][][] inputs, float[][] outputs) {
    private static final float FIRST_RANGE = 0.15f;

    /** A word's own input rows start at zero, so that it acts like its class until it has learned better. */
    static JointNetwork untrained(ContextLayout layout, LexicalPrior prior, int hidden, Random random) {
        float[][][] inputs = new float[layout.slots()][][];
        for (int slot = 0; slot < inputs.length; slot++) {
            inputs[slot] = table(layout.side(slot).rows(), hidden, EmbeddingIndex::isClassRow, random);
        }
        return new JointNetwork(
                layout, prior, inputs, table(layout.predicted().rows() + 1, hidden, row -> true, random));
    }

    private static float[][] table(int rows, int hidden, IntPredicate randomized, Random random) {
        float[][] table = new float[rows][hidden];
        IntStream.range(0, rows).filter(randomized).forEach(row -> {
            for (int unit = 0; unit < hidden; unit++) {
                table[row][unit] = random.nextFloat(-FIRST_RANGE, FIRST_RANGE);
            }
        });
        return table;
    }

    int hidden() {
        return outputs[0].length;
    }

    void write(StoredOutput out) throws IOException {
        out.writeInt(layout.history());
        out.writeInt(layout.window());
        prior.write(out);
        for (float[][] table : inputs) {
            writeTable(out, table);
        }
        writeTable(out, outputs);
    }

    static JointNetwork read(StoredInput in, Variant variant, List<EmbeddingIndex> sides) throws IOException {
        ContextLayout layout = variant.layout(sides, in.readInt(), in.readInt());
        LexicalPrior prior = LexicalPrior.read(in);
        float[][][] inputs = new float[layout.slots()][][];
        for (int slot = 0; slot < inputs.length; slot++) {
            inputs[slot] = readTable(in);
        }
        return new JointNetwork(layout, prior, inputs, readTable(in));
    }

    private static void writeTable(StoredOutput out, float[][] table) throws IOException {
        out.writeInt(table.length);
        for (float[] row : table) {
            out.writeFloats(row);
        }
    }

    private static float[][] readTable(StoredInput in) throws IOException {
        float[][] table = new float[in.readInt()][];
        for (int row = 0; row < table.length; row++) {
            table[row] = in.readFloats();
        }
        return table;
    }
}
