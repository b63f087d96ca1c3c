package bravo.mt.translator.model;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.memory.Memory;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/**
 * Tells apart the languages of some models: naive Bayes on the letter trigrams of a sample of their training pairs.
 * Safe for many threads once it has learned.
 */
public final class LanguageDetector {
    private static final int SAMPLE_PAIRS = 5_000;
    private static final int SAMPLE_CHARACTERS = 5_000;
    private static final double SMOOTHING = 0.5;
    private static final double TRIGRAM_TYPES = 10_000;
    private static final int LETTER_BITS = 21;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}]+");

    /** Each letter is in three trigrams, so their product counts its evidence three times. */
    private static final double OVERLAP = 3;

    private final Map<String, Profile> profiles = new LinkedHashMap<>();

    /**
     * A language that a text may be in.
     *
     * @param confidence its probability among the known languages, times the share of the text's trigrams seen
     *     in it; in percent
     */
    public record Guess(String language, double confidence) {}

    private static final class Profile {
        final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        long total;

        void add(long trigram) {
            counts.addTo(trigram, 1);
            total++;
        }

        double logProbability(long trigram) {
            return Math.log((counts.get(trigram) + SMOOTHING) / (total + SMOOTHING * TRIGRAM_TYPES));
        }
    }

    /** Learns both languages of a memory, from pairs spread evenly over its training. */
    public void learn(LanguagePair languages, Memory memory) {
        Profile source = profiles.computeIfAbsent(languages.source(), code -> new Profile());
        Profile target = profiles.computeIfAbsent(languages.target(), code -> new Profile());
        for (int number = 0; number < memory.trained(); number += Math.max(1, memory.trained() / SAMPLE_PAIRS)) {
            memory.example(number).ifPresent(example -> {
                trigrams(example.source(), source::add);
                trigrams(example.target(), target::add);
            });
        }
    }

    /** Every known language, the likeliest for the start of a text first. */
    public List<Guess> detect(String text) {
        LongArrayList trigrams = new LongArrayList();
        trigrams(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)), trigrams::add);
        Map<String, Double> scores = new LinkedHashMap<>();
        profiles.forEach((language, profile) -> scores.put(
                language,
                trigrams.longStream().mapToDouble(profile::logProbability).sum()));
        return profiles.entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> -scores.getOrDefault(each.getKey(), 0.0)))
                .map(each -> {
                    double own = scores.getOrDefault(each.getKey(), 0.0);
                    double odds = scores.values().stream()
                            .mapToDouble(other -> Math.exp((other - own) / OVERLAP))
                            .sum();
                    long seen = trigrams.longStream()
                            .filter(each.getValue().counts::containsKey)
                            .count();
                    return new Guess(each.getKey(), Math.rint(100.0 * seen / Math.max(1, trigrams.size()) / odds));
                })
                .toList();
    }

    /** Each trigram of a text's words, with a space on both sides of each, as three code points in a long. */
    private static void trigrams(String text, LongConsumer action) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        int[] letters = BETWEEN_WORDS
                .matcher(" " + plain + " ")
                .replaceAll(" ")
                .codePoints()
                .toArray();
        for (int at = 2; at < letters.length; at++) {
            action.accept(((long) letters[at - 2] << (2 * LETTER_BITS))
                    | ((long) letters[at - 1] << LETTER_BITS)
                    | letters[at]);
        }
    }
}
