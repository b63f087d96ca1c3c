package bravo.mt.pipeline.complete;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses the word that is being typed, apart from what the engines propose. Safe for many threads. */
final class Speller {
    private static final int GUESSES = Tune.i("guesses", 6);

    /** What it costs to take the letters typed for a word that nobody knows, and to copy a source word. */
    private static final double UNKNOWN = Tune.d("unknown", -12);

    private static final double COPY = Tune.d("copy", -2);

    private record Entry(String folded, int id) {}

    private record Guess(int id, double score) {}

    private final LanguageModel model;
    private Entry @Nullable [] dictionary;

    Speller(LanguageModel model) {
        this.model = model;
    }

    /** Words that the tail may start, with a cost each: the language model's likeliest, the source's, and itself. */
    Map<String, Double> guesses(Typed typed, List<String> input) {
        Map<String, Double> guesses = new LinkedHashMap<>();
        List<String> words = typed.tailWords();
        if (words.isEmpty()) {
            return guesses;
        }
        int[] state = new int[model.stateSize()];
        model.start(state, 0);
        typed.head().forEach(word -> model.advance(state, 0, model.vocabulary().id(word)));
        likeliest(typed.tail(), state).forEach(word -> guesses.put(word, 0.0));
        for (String word : words.subList(0, words.size() - 1)) {
            guesses.putIfAbsent(word, cost(word));
            model.advance(state, 0, model.vocabulary().id(word));
        }
        String last = words.get(words.size() - 1);
        String begun = Typing.fold(last);
        if (words.size() > 1) {
            likeliest(begun, state).forEach(word -> guesses.put(word, 0.0));
        }
        input.stream()
                .filter(word -> Typing.fold(word).startsWith(begun))
                .forEach(word -> guesses.putIfAbsent(word, COPY));
        guesses.putIfAbsent(last, cost(last));
        return guesses;
    }

    private double cost(String word) {
        return model.vocabulary().id(word) == Vocabulary.UNKNOWN ? UNKNOWN : 0;
    }

    private List<String> likeliest(String begun, int[] state) {
        Entry[] sorted = dictionary();
        int first = -1 - Arrays.binarySearch(sorted, new Entry(begun, Vocabulary.UNKNOWN), Speller::compare);
        PriorityQueue<Guess> best = new PriorityQueue<>(Comparator.comparingDouble(Guess::score));
        int[] scratch = new int[state.length];
        for (int at = first; at < sorted.length && sorted[at].folded.startsWith(begun); at++) {
            System.arraycopy(state, 0, scratch, 0, state.length);
            double score = model.advance(scratch, 0, sorted[at].id);
            if (best.size() < GUESSES || score > best.element().score) {
                best.add(new Guess(sorted[at].id, score));
            }
            if (best.size() > GUESSES) {
                best.remove();
            }
        }
        return best.stream()
                .map(guess -> model.vocabulary().word(guess.id))
                .sorted()
                .toList();
    }

    private synchronized Entry[] dictionary() {
        if (dictionary == null) {
            dictionary = IntStream.range(1, model.vocabulary().size())
                    .mapToObj(id -> new Entry(Typing.fold(model.vocabulary().word(id)), id))
                    .sorted(Speller::compare)
                    .toArray(Entry[]::new);
        }
        return dictionary;
    }

    private static int compare(Entry one, Entry other) {
        int order = one.folded.compareTo(other.folded);
        return order == 0 ? Integer.compare(one.id, other.id) : order;
    }
}
