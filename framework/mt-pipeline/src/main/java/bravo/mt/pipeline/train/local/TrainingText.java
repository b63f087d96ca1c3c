package bravo.mt.pipeline.train.local;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.corpus.RawBitext;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What the models learn from.
 *
 * @param pairs for the aligner and the engines
 * @param target for the language model: the target side of every pair, even of those that the vocabularies rule out
 * @param heldOut the target side of {@code dev}, in a vocabulary of its own, or nothing
 * @param dev raw, as it was given or held out
 * @param test the raw pairs that were held out for testing, if any were
 * @param folder where all this is kept, with the tokenizers and the dropped pairs
 */
record TrainingText(Corpus pairs, Text target, Text heldOut, RawBitext dev, RawBitext test, Path folder) {
    static final StoredFormat FORMAT = new StoredFormat("training-text", 1);
    private static final String FILE = "text.bin";

    void save() throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeVocabulary(pairs.source().vocabulary());
            out.writeVocabulary(target.vocabulary());
            write(out, pairs.source());
            write(out, pairs.target());
            out.writeVocabulary(heldOut.vocabulary());
            write(out, heldOut);
            dev.write(out);
            test.write(out);
            if (target.size() == pairs.size()) {
                out.writeInt(0);
            } else {
                write(out, target);
            }
        });
    }

    static TrainingText load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            Vocabulary sourceWords = in.readVocabulary();
            Vocabulary targetWords = in.readVocabulary();
            Corpus pairs = new Corpus(read(in, sourceWords), read(in, targetWords));
            Text heldOut = read(in, in.readVocabulary());
            RawBitext dev = RawBitext.read(in);
            RawBitext test = RawBitext.read(in);
            Text target = read(in, targetWords);
            return new TrainingText(pairs, target.size() == 0 ? pairs.target() : target, heldOut, dev, test, folder);
        });
    }

    private static void write(StoredOutput out, Text text) throws IOException {
        out.writeInt(text.size());
        for (int sentence = 0; sentence < text.size(); sentence++) {
            out.writeInts(text.sentence(sentence));
        }
    }

    private static Text read(StoredInput in, Vocabulary vocabulary) throws IOException {
        Text.Builder text = new Text.Builder(vocabulary);
        for (int left = in.readInt(); left > 0; left--) {
            text.add(in.readInts());
        }
        return text.build();
    }
}
