package bravo.mt.pipeline.tune;

import bravo.mt.api.store.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The result of the tuning step. */
public final class StoredWeights {
    private static final StoredFormat FORMAT = new StoredFormat("tuned-weights", 1);
    private static final String FILE = "weights.bin";

    private StoredWeights() {}

    public static void save(Map<String, Double> weights, Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(weights.size());
            for (Map.Entry<String, Double> weight : weights.entrySet()) {
                out.writeString(weight.getKey());
                out.writeDouble(weight.getValue());
            }
        });
    }

    public static Map<String, Double> load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            Map<String, Double> weights = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                weights.put(in.readString(), in.readDouble());
            }
            return weights;
        });
    }
}
