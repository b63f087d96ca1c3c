package bravo.mt.lm;

import bravo.mt.api.Job;
import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Wraps a smoothing, and interpolates with its shares by scanning the training text for every count. */
final class BruteForce implements Smoothing {
    private static final int START = -2;
    private static final int END = -1;

    private final List<List<Integer>> sentences;
    private final int vocabularySize;
    private final int order;
    private final Smoothing smoothing;
    private final List<Integer> prune;
    private final Map<List<Integer>, List<Integer>> scanned = new HashMap<>();
    private Shares shares;

    BruteForce(Text text, int order, Smoothing smoothing, List<Integer> prune) {
        sentences = IntStream.range(0, text.size())
                .mapToObj(i -> padded(text.sentence(i)))
                .toList();
        vocabularySize = text.vocabulary().size();
        this.order = order;
        this.smoothing = smoothing;
        this.prune = prune;
    }

    @Override
    public Shares fit(NgramStatistics statistics, Job job) {
        shares = smoothing.fit(statistics, job);
        return shares;
    }

    @Override
    public boolean usesContinuationCounts() {
        return smoothing.usesContinuationCounts();
    }

    double score(int[] sentence) {
        List<Integer> words = padded(sentence);
        return IntStream.range(1, words.size())
                .mapToDouble(i -> Math.log(probability(words.subList(Math.max(0, i - order + 1), i), words.get(i))))
                .sum();
    }

    private double probability(List<Integer> history, int word) {
        int[] counts = IntStream.range(END, vocabularySize)
                .map(next -> count(history, next))
                .toArray();
        int total = Arrays.stream(counts).sum();
        int followers = (int) Arrays.stream(counts).filter(count -> count > 0).count();
        int threshold = prune.isEmpty() ? 0 : prune.get(Math.min(history.size(), prune.size() - 1));
        double[] own = IntStream.range(END, vocabularySize)
                .mapToDouble(next -> wordsBefore(history, next).size() <= threshold
                        ? 0
                        : shares.share(history.size() + 1, counts[next - END], total, followers))
                .toArray();
        double lower = history.isEmpty() ? 1.0 / counts.length : probability(history.subList(1, history.size()), word);
        return own[word - END] + (1 - Arrays.stream(own).sum()) * lower;
    }

    private int count(List<Integer> history, int word) {
        List<Integer> before = wordsBefore(history, word);
        boolean distinct = usesContinuationCounts() && history.size() + 1 < order && !history.contains(START);
        return distinct ? Set.copyOf(before).size() : before.size();
    }

    /** One word for each occurrence of the n-gram. */
    private List<Integer> wordsBefore(List<Integer> history, int word) {
        List<Integer> ngram = new ArrayList<>(history);
        ngram.add(word);
        return scanned.computeIfAbsent(ngram, this::scan);
    }

    private List<Integer> scan(List<Integer> ngram) {
        List<Integer> before = new ArrayList<>();
        for (List<Integer> sentence : sentences) {
            for (int i = 0; i + ngram.size() <= sentence.size(); i++) {
                if (sentence.subList(i, i + ngram.size()).equals(ngram)) {
                    before.add(sentence.get(Math.max(0, i - 1)));
                }
            }
        }
        return before;
    }

    private static List<Integer> padded(int[] sentence) {
        List<Integer> words = new ArrayList<>(List.of(START));
        Arrays.stream(sentence).forEach(words::add);
        words.add(END);
        return words;
    }
}
