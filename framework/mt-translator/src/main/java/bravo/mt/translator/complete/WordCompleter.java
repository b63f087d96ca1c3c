package bravo.mt.translator.complete;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses the word that is being typed from the language model's vocabulary and the source. Safe for many threads. */
final class WordCompleter {
    private static final int GUESSES = 6;

    /** How many words the language model is asked about. */
    private static final int CANDIDATES = 1000;

    /** The costs of taking the typed letters as a word outside the vocabulary, and of copying a source word. */
    private static final double UNKNOWN = -12;

    private static final double COPY = -2;

    private record Entry(String folded, int id, double frequency) {}

    private record Guess(int id, double score) {}

    private final LanguageModel model;
    private final Map<String, int[]> byInitial = new ConcurrentHashMap<>();
    private Entry @Nullable [] dictionary;

    WordCompleter(LanguageModel model) {
        this.model = model;
    }

    /** Words that may come next, with a cost each: the language model's likeliest, the source's, and the tail's own. */
    Map<String, Double> guesses(TypedPrefix typed, List<String> input) {
        Map<String, Double> guesses = new LinkedHashMap<>();
        List<String> words = typed.tailWords();

        int[] state = new int[model.stateSize()];
        model.start(state, 0);
        typed.head().forEach(word -> model.advance(state, 0, model.vocabulary().id(word)));
        likeliest(typed.tail(), state).forEach(word -> guesses.put(word, 0.0));
        if (words.isEmpty()) {
            return guesses;
        }
        for (String word : words.subList(0, words.size() - 1)) {
            guesses.putIfAbsent(word, cost(word));
            model.advance(state, 0, model.vocabulary().id(word));
        }
        String last = words.get(words.size() - 1);
        String begun = TypedTextRules.fold(last);
        if (words.size() > 1) {
            likeliest(begun, state).forEach(word -> guesses.put(word, 0.0));
        }
        input.stream()
                .filter(word -> TypedTextRules.fold(word).startsWith(begun))
                .forEach(word -> guesses.putIfAbsent(word, COPY));
        guesses.putIfAbsent(last, cost(last));
        return guesses;
    }

    private double cost(String word) {
        return model.vocabulary().id(word) == Vocabulary.UNKNOWN ? UNKNOWN : 0;
    }

    /** A word's unigram log probability. */
    double frequency(String word) {
        return frequency(model.vocabulary().id(word));
    }

    private double frequency(int id) {
        int[] state = new int[model.stateSize()];
        model.startAnywhere(state, 0);
        return model.advance(state, 0, id);
    }

    private List<String> likeliest(String begun, int[] state) {
        PriorityQueue<Guess> best = new PriorityQueue<>(Comparator.comparingDouble(Guess::score));
        int[] scratch = new int[state.length];
        for (int id : candidates(begun)) {
            System.arraycopy(state, 0, scratch, 0, state.length);
            double score = model.advance(scratch, 0, id);
            if (best.size() < GUESSES || score > best.element().score) {
                best.add(new Guess(id, score));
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

    /** The commonest words that start with some folded letters. */
    private int[] candidates(String begun) {
        return begun.length() > 1 ? commonest(begun) : byInitial.computeIfAbsent(begun, this::commonest);
    }

    private int[] commonest(String begun) {
        Entry[] sorted = dictionary();
        int first = -1 - Arrays.binarySearch(sorted, new Entry(begun, Vocabulary.UNKNOWN, 0), WordCompleter::compare);
        return Arrays.stream(sorted, first, sorted.length)
                .takeWhile(entry -> entry.folded.startsWith(begun))
                .sorted(Comparator.comparingDouble(Entry::frequency).reversed())
                .limit(CANDIDATES)
                .mapToInt(Entry::id)
                .toArray();
    }

    private synchronized Entry[] dictionary() {
        if (dictionary == null) {
            dictionary = IntStream.range(1, model.vocabulary().size())
                    .mapToObj(id ->
                            new Entry(TypedTextRules.fold(model.vocabulary().word(id)), id, frequency(id)))
                    .sorted(WordCompleter::compare)
                    .toArray(Entry[]::new);
        }
        return dictionary;
    }

    private static int compare(Entry one, Entry other) {
        int order = one.folded.compareTo(other.folded);
        return order == 0 ? Integer.compare(one.id, other.id) : order;
    }
}
