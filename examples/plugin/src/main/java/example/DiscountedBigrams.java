package example;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Stores a text's words and the counts of its bigrams, and opens them as a {@link BigramModel}. */
@Plugin(name = "discounted-bigrams", description = "A bigram model with absolute discounting")
public record DiscountedBigrams(
        @Setting(value = "What each bigram's count gives up for the unseen ones", min = 0.01, max = 1)
        double discount) implements LanguageModelTrainer {
    public DiscountedBigrams() {
        this(0.75);
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        Vocabulary words = text.vocabulary();
        int boundary = words.size();
        Map<String, Integer> counts = new TreeMap<>();
        for (int sentence = 0; sentence < text.size(); sentence++) {
            int last = boundary;
            for (int word : text.sentence(sentence)) {
                counts.merge(last + " " + word, 1, Integer::sum);
                last = word;
            }
            counts.merge(last + " " + boundary, 1, Integer::sum);
        }
        // Id 0 is the unknown word, which has no spelling.
        Files.write(
                folder.resolve("words"),
                IntStream.range(1, boundary).mapToObj(words::word).toList());
        Files.write(
                folder.resolve("bigrams"),
                counts.keySet().stream().map(key -> key + " " + counts.get(key)).toList());
        job.note(counts.size() + " different bigrams");
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        Vocabulary words = new Vocabulary();
        Files.readAllLines(folder.resolve("words")).forEach(words::add);
        BigramModel model = new BigramModel(words, discount);
        for (String line : Files.readAllLines(folder.resolve("bigrams"))) {
            String[] fields = line.split(" ", 3);
            model.count(Integer.parseInt(fields[0]), Integer.parseInt(fields[1]), Integer.parseInt(fields[2]));
        }
        return model;
    }
}
