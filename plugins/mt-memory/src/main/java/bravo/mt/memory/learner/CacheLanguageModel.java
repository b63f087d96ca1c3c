package bravo.mt.memory.learner;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache language model over the target sides of one sentence's witnesses. A word gains ln(1 + a Pcache / Pmodel),
 * which is what interpolating the two models would add: much for a new term, and next to nothing for "of the".
 * A state is the number of the longest n-gram that ends the output so far.
 */
final class CacheLanguageModel {
    /** The empty history. */
    static final int START = 0;

    private static final List<LearnerFeature> ORDERS =
            List.of(LearnerFeature.UNIGRAM, LearnerFeature.BIGRAM, LearnerFeature.TRIGRAM, LearnerFeature.FOURGRAM);
    private static final double INTERPOLATION = 0.5;
    /** The counts that a history, and the empty one, set aside for the words not seen after it. */
    private static final double SMOOTHING = 4;

    private static final double UNIGRAM_SMOOTHING = 2000;
    private static final double MOST_GAIN = 6;

    private final TargetWordStatistics familiarity;
    /** Only the words that some option has are numbered, from 1. */
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

    private final int[][] optionWords;
    private final List<Ngram> grams = new ArrayList<>();
    private final Long2ObjectOpenHashMap<Ngram> successors = new Long2ObjectOpenHashMap<>();
    private final Ngram empty = new Ngram(START, List.of(), null, null);

    private static final class Ngram {
        final int number;
        final List<String> words;
        /** Without the last word, and without the first. */
        final Ngram history;

        final Ngram shorter;
        double count;
        double relevantCount;
        double gain = Double.NaN;
        double relevantGain;
        double cohesion;
        double backoff = Double.NaN;
        /** The greatest among the witnesses that have it. */
        double closeness;

        double freshness;

        Ngram(int number, List<String> words, @Nullable Ngram history, @Nullable Ngram shorter) {
            this.number = number;
            this.words = words;
            this.history = history == null ? this : history;
            this.shorter = shorter == null ? this : shorter;
        }

        /** The logarithm of what is set aside for the words not seen after it. */
        double backoff() {
            if (Double.isNaN(backoff)) {
                backoff = Math.log(SMOOTHING / (count + SMOOTHING));
            }
            return backoff;
        }

        double probability(ToDoubleFunction<Ngram> counts) {
            double own = counts.applyAsDouble(this);
            double all = counts.applyAsDouble(history);
            return words.size() == 1
                    ? own / (all + UNIGRAM_SMOOTHING)
                    : (own + SMOOTHING * shorter.probability(counts)) / (all + SMOOTHING);
        }
    }

    CacheLanguageModel(List<RetrievedPair> witnesses, List<Option> options, TargetWordStatistics familiarity) {
        this.familiarity = familiarity;
        grams.add(empty);
        optionWords = new int[options.size()][];
        Arrays.setAll(
                optionWords,
                option -> options.get(option).words().stream()
                        .mapToInt(word -> ids.computeIfAbsent(word, unused -> ids.size() + 1))
                        .toArray());
        witnesses.forEach(this::count);
    }

    /** Gives the features of an option's words after a state, and returns the next state. */
    int extend(int state, int option, Scores scores) {
        Ngram gram = grams.get(state);
        for (int word : optionWords[option]) {
            Ngram next = successors.get(key(gram, word));
            while (next == null && gram.number != START) {
                LearnerFeature.BACKOFF.add(scores, gram.backoff());
                gram = gram.shorter;
                next = successors.get(key(gram, word));
            }
            if (next != null) {
                score(next, scores);
                gram = next.words.size() == ORDERS.size() ? next.shorter : next;
            }
        }
        return gram.number;
    }

    private void score(Ngram gram, Scores scores) {
        if (Double.isNaN(gram.gain)) {
            double model = Math.max(Double.MIN_NORMAL, Math.exp(familiarity.ofLast(gram.words)));
            gram.gain = gain(gram.probability(each -> each.count) / model);
            gram.relevantGain = gain(gram.probability(each -> each.relevantCount) / model);
            Ngram last = gram;
            while (last.words.size() > 1) {
                last = last.shorter;
            }
            gram.cohesion = Math.log(gram.probability(each -> each.count) / last.probability(each -> each.count));
        }
        LearnerFeature.CACHE.add(scores, gram.gain);
        LearnerFeature.CACHE_RELEVANT.add(scores, gram.relevantGain);
        LearnerFeature.COHESION.add(scores, gram.cohesion);
        LearnerFeature.CLOSE_NGRAM.add(scores, gram.closeness * (gram.words.size() - 1));
        LearnerFeature.FRESH_NGRAM.add(scores, gram.freshness * gram.gain);
        ORDERS.get(gram.words.size() - 1).add(scores, 1);
    }

    private static double gain(double ratio) {
        return Math.min(MOST_GAIN, Math.log1p(INTERPOLATION * ratio));
    }

    private void count(RetrievedPair witness) {
        List<String> words = witness.precedent().example().targetWords();
        double relevance = 4 * witness.relevance() * witness.relevance();
        empty.count += words.size();
        empty.relevantCount += relevance * words.size();
        // ending[n] is the n-gram that ends before the present word, for n up to length.
        Ngram[] ending = new Ngram[ORDERS.size() + 1];
        ending[0] = empty;
        int length = 0;
        for (int at = 0; at < words.size(); at++) {
            int word = ids.getInt(words.get(at));
            length = word == 0 ? 0 : Math.min(length + 1, ORDERS.size());
            Ngram history = empty;
            for (int n = 1; n <= length; n++) {
                Ngram gram = successors.get(key(history, word));
                if (gram == null) {
                    gram = new Ngram(grams.size(), words.subList(at + 1 - n, at + 1), history, ending[n - 1]);
                    grams.add(gram);
                    successors.put(key(history, word), gram);
                }
                gram.count++;
                gram.closeness = Math.max(gram.closeness, witness.closeness());
                gram.freshness = Math.max(gram.freshness, witness.freshness());
                gram.relevantCount += relevance;
                history = ending[n];
                ending[n] = gram;
            }
        }
    }

    private static long key(Ngram history, int word) {
        return (long) history.number << 32 | word;
    }
}
