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
 * A cache language model, estimated from the target sides of the pairs retrieved for one sentence. A word's gain is
 * ln(1 + a Pcache / Pmodel), where a is {@link #INTERPOLATION} and Pmodel is the main language model's probability.
 * That is what interpolating the two models would add: much for a new term, and next to nothing for "of the". A state
 * is the number of the longest cached n-gram that ends the output so far.
 */
final class CacheLanguageModel {
    /** The empty history. */
    static final int START = 0;

    private static final List<LearnerFeature> ORDERS =
            List.of(LearnerFeature.UNIGRAM, LearnerFeature.BIGRAM, LearnerFeature.TRIGRAM, LearnerFeature.FOURGRAM);
    private static final double INTERPOLATION = 0.5;
    /** Pseudo-counts that a history reserves for backing off. The empty history has {@link #UNIGRAM_SMOOTHING}. */
    private static final double SMOOTHING = 4;

    private static final double UNIGRAM_SMOOTHING = 2000;
    private static final double MAX_GAIN = 6;

    private final TargetWordStatistics targetStatistics;
    /** Only the words that some option has are numbered, from 1. */
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

    private final int[][] optionWords;
    private final List<Ngram> ngrams = new ArrayList<>();
    private final Long2ObjectOpenHashMap<Ngram> successors = new Long2ObjectOpenHashMap<>();
    private final Ngram empty = new Ngram(START, List.of(), null, null);

    private static final class Ngram {
        final int number;
        final List<String> words;
        /** This n-gram without its last word; {@link #suffix} is without its first. */
        final Ngram history;

        final Ngram suffix;
        double count;
        double relevantCount;
        double gain = Double.NaN;
        double relevantGain;
        double cohesion;
        double backoff = Double.NaN;
        /** The greatest closeness, and below the greatest freshness, of the retrieved pairs that have this n-gram. */
        double closeness;

        double freshness;

        Ngram(int number, List<String> words, @Nullable Ngram history, @Nullable Ngram suffix) {
            this.number = number;
            this.words = words;
            this.history = history == null ? this : history;
            this.suffix = suffix == null ? this : suffix;
        }

        /** The log back-off weight of this n-gram as a history. */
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
                    : (own + SMOOTHING * suffix.probability(counts)) / (all + SMOOTHING);
        }
    }

    CacheLanguageModel(
            List<RetrievedPair> retrievedPairs, List<Option> options, TargetWordStatistics targetStatistics) {
        this.targetStatistics = targetStatistics;
        ngrams.add(empty);
        optionWords = new int[options.size()][];
        Arrays.setAll(
                optionWords,
                option -> options.get(option).words().stream()
                        .mapToInt(word -> ids.computeIfAbsent(word, unused -> ids.size() + 1))
                        .toArray());
        retrievedPairs.forEach(this::count);
    }

    /** Gives the features of an option's words after a state, and returns the next state. */
    int extend(int state, int option, Scores scores) {
        Ngram ngram = ngrams.get(state);
        for (int word : optionWords[option]) {
            Ngram next = successors.get(key(ngram, word));
            while (next == null && ngram.number != START) {
                LearnerFeature.BACKOFF.add(scores, ngram.backoff());
                ngram = ngram.suffix;
                next = successors.get(key(ngram, word));
            }
            if (next != null) {
                score(next, scores);
                ngram = next.words.size() == ORDERS.size() ? next.suffix : next;
            }
        }
        return ngram.number;
    }

    private void score(Ngram ngram, Scores scores) {
        if (Double.isNaN(ngram.gain)) {
            double model = Math.max(Double.MIN_NORMAL, Math.exp(targetStatistics.logProbabilityOfLast(ngram.words)));
            ngram.gain = gain(ngram.probability(each -> each.count) / model);
            ngram.relevantGain = gain(ngram.probability(each -> each.relevantCount) / model);
            Ngram last = ngram;
            while (last.words.size() > 1) {
                last = last.suffix;
            }
            ngram.cohesion = Math.log(ngram.probability(each -> each.count) / last.probability(each -> each.count));
        }
        LearnerFeature.CACHE.add(scores, ngram.gain);
        LearnerFeature.CACHE_RELEVANT.add(scores, ngram.relevantGain);
        LearnerFeature.COHESION.add(scores, ngram.cohesion);
        LearnerFeature.CLOSE_NGRAM.add(scores, ngram.closeness * (ngram.words.size() - 1));
        LearnerFeature.FRESH_NGRAM.add(scores, ngram.freshness * ngram.gain);
        ORDERS.get(ngram.words.size() - 1).add(scores, 1);
    }

    private static double gain(double ratio) {
        return Math.min(MAX_GAIN, Math.log1p(INTERPOLATION * ratio));
    }

    private void count(RetrievedPair retrieved) {
        List<String> words = retrieved.pair().example().targetWords();
        double relevance = 4 * retrieved.relevance() * retrieved.relevance();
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
                Ngram ngram = successors.get(key(history, word));
                if (ngram == null) {
                    ngram = new Ngram(ngrams.size(), words.subList(at + 1 - n, at + 1), history, ending[n - 1]);
                    ngrams.add(ngram);
                    successors.put(key(history, word), ngram);
                }
                ngram.count++;
                ngram.closeness = Math.max(ngram.closeness, retrieved.closeness());
                ngram.freshness = Math.max(ngram.freshness, retrieved.freshness());
                ngram.relevantCount += relevance;
                history = ending[n];
                ending[n] = ngram;
            }
        }
    }

    private static long key(Ngram history, int word) {
        return (long) history.number << 32 | word;
    }
}
