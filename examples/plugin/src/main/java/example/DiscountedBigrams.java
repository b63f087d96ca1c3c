package example;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Stores a text's words and the counts of its bigrams, and opens them as a {@link BigramModel}. */
@Plugin(name = "discounted-bigrams", description = "A bigram model with absolute discounting")
public record DiscountedBigrams(
        @Setting(value = "What each bigram's count gives up for the unseen ones", min = 0.01, max = 1)
        double discount) implements LanguageModelTrainer {
    private static final StoredFormat FORMAT = new StoredFormat("bigram-counts", 1);

    public DiscountedBigrams() {
        this(0.75);
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        int boundary = text.vocabulary().size(); // The id for the start and the end of a sentence.
        Map<Long, Integer> counts = new TreeMap<>(); // By the first id in the upper half, and the second in the lower.
        for (int sentence = 0; sentence < text.size(); sentence++) {
            long last = boundary;
            for (int word : text.sentence(sentence)) {
                counts.merge((last << Integer.SIZE) | word, 1, Integer::sum);
                last = word;
            }
            counts.merge((last << Integer.SIZE) | boundary, 1, Integer::sum);
        }
        FORMAT.write(folder.resolve("bigrams"), out -> {
            out.writeVocabulary(text.vocabulary());
            out.writeInt(counts.size());
            for (Map.Entry<Long, Integer> bigram : counts.entrySet()) {
                out.writeLong(bigram.getKey());
                out.writeInt(bigram.getValue());
            }
        });
        job.note(counts.size() + " different bigrams");
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve("bigrams"), in -> {
            BigramModel model = new BigramModel(in.readVocabulary(), discount);
            for (int left = in.readInt(); left > 0; left--) {
                long bigram = in.readLong();
                model.count((int) (bigram >> Integer.SIZE), (int) bigram, in.readInt());
            }
            return model;
        });
    }
}
