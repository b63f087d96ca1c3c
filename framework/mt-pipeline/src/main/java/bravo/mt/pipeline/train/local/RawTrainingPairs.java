package bravo.mt.pipeline.train.local;

import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.corpus.RawBitext;
import java.io.IOException;
import java.nio.file.Path;

/** The training pairs as they were written, which the corpus step keeps in its folder for the memory. */
record RawTrainingPairs(Path folder) implements Pairs {
    static final StoredFormat FORMAT = new StoredFormat("written-pairs", 1);
    private static final String FILE = "written.bin";

    void save(RawBitext text) throws IOException {
        FORMAT.write(folder.resolve(FILE), text::write);
    }

    @Override
    public void forEach(Action action) throws IOException {
        FORMAT.read(folder.resolve(FILE), in -> {
            for (int left = in.readInt(); left > 0; left--) {
                action.accept(new TextPair(in.readString(), in.readString()));
            }
            return this;
        });
    }
}
