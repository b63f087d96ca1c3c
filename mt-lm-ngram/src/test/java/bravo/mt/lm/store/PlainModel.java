package bravo.mt.lm.store;

import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A random back-off model in a plain map, which answers by the definition. */
final class PlainModel {
    record Weights(float logProbability, float logBackOff) {}

    final Vocabulary vocabulary = new Vocabulary();
    final Map<List<Integer>, Weights> ngrams = new LinkedHashMap<>();
    final int order;
    private final Random random;

    /** Takes the n-grams of random sentences, and leaves out a share of them whatever their prefixes and suffixes. */
    PlainModel(long seed, int order, int words, int sentences, double leftOut) {
        this.order = order;
        random = new Random(seed);
        IntStream.range(0, words).forEach(i -> vocabulary.add("w" + i));
        ngrams.put(List.of(Vocabulary.UNKNOWN), new Weights(-12, 0));
        for (int i = 0; i < sentences; i++) {
            List<Integer> sentence = bounded(sentence());
            for (int from = 0; from < sentence.size(); from++) {
                for (int to = from + 1; to <= Math.min(sentence.size(), from + order); to++) {
                    float logBackOff = to - from == order || random.nextBoolean() ? 0 : 0.5f - 3 * random.nextFloat();
                    if (random.nextDouble() >= leftOut) {
                        ngrams.put(sentence.subList(from, to), new Weights(-10 * random.nextFloat(), logBackOff));
                    }
                }
            }
        }
    }

    /** Small ids are the likeliest, so that some histories have many followers and others few. */
    int[] sentence() {
        return IntStream.range(0, random.nextInt(12))
                .map(i -> (int) Math.pow(vocabulary.size() + 1, random.nextDouble()) - 1)
                .toArray();
    }

    List<Integer> bounded(int[] sentence) {
        List<Integer> words = new ArrayList<>(List.of(vocabulary.size() + 1));
        Arrays.stream(sentence).forEach(words::add);
        words.add(vocabulary.size());
        return words;
    }

    double logProbability(List<Integer> ngram) {
        if (ngram.isEmpty()) {
            return logProbability(List.of(Vocabulary.UNKNOWN));
        }
        Weights listed = ngrams.get(ngram);
        if (listed != null) {
            return listed.logProbability();
        }
        Weights history = ngrams.get(ngram.subList(0, ngram.size() - 1));
        return (history == null ? 0 : history.logBackOff()) + logProbability(ngram.subList(1, ngram.size()));
    }

    Path write(Path file, StorageOptions storage) throws IOException {
        UnsortedNgrams unsorted = new UnsortedNgrams(vocabulary, order);
        ngrams.forEach((ngram, weights) -> unsorted.add(
                ngram.stream().mapToInt(Integer::intValue).toArray(),
                ngram.size(),
                weights.logProbability(),
                weights.logBackOff()));
        unsorted.write(file, storage);
        return file;
    }
}
