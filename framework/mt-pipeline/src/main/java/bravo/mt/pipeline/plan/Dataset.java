package bravo.mt.pipeline.plan;

import bravo.mt.api.Job;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.TranslationDirection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an experiment names as its train, dev or test set.
 *
 * @param heldOut how many pairs to take out of the training text, in place of any origins; or {@link #AUTO_SIZE}
 */
public record Dataset(List<DatasetItem> origins, int heldOut) {
    static final Dataset NONE = new Dataset(List.of(), 0);
    /**
     * In place of a number: the size is chosen from that of the training text. An experiment writes it as {@link
     * #AUTO}.
     */
    public static final int AUTO_SIZE = -1;

    static final String AUTO = "auto";

    /** How many pairs to hold out, given the size that {@link #AUTO} stands for. */
    public int heldOut(int spare) {
        return heldOut == AUTO_SIZE ? spare : heldOut;
    }

    /** The pairs in the origins' files, which are downloaded and aligned as needed. */
    public RawBitext read(TranslationDirection languages, Job job) throws IOException {
        List<RawBitext> parts = new ArrayList<>();
        for (DatasetItem origin : origins) {
            parts.add(origin.read(languages, job));
        }
        return RawBitext.join(parts);
    }

    /** What a step that reads the set depends on. */
    public List<Object> inputs() {
        return List.of(origins.stream().map(DatasetItem::inputs).toList(), heldOut);
    }

    /** The set as an experiment names it, if there is one. */
    Optional<Object> written() {
        if (origins.isEmpty()) {
            return heldOut == 0 ? Optional.empty() : Optional.of(heldOut == AUTO_SIZE ? AUTO : heldOut);
        }
        List<Object> all = origins.stream().map(DatasetItem::written).toList();
        return Optional.of(all.size() == 1 ? all.get(0) : all);
    }
}
