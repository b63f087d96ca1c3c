package bravo.mt.glossary.generation;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import bravo.mt.words.WordRoles;
import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Counts where the words of a locution stand together in a text, whether or not they act as one there. */
final class LocutionConcordance {
    private static final int LONGEST_GAP = PositionModel.PLACED.maxDistance;
    private static final int SAMPLE_SENTENCES = 5_000;

    private final Text text;
    private final int[] frequencies;
    /** For each word, the sentences that hold it. */
    private final IntArrayList[] sentences;

    private final Role[] roles;
    private final Map<Locution, Uses> uses = new HashMap<>();

    LocutionConcordance(Text text) {
        this.text = text;
        frequencies = text.frequencies();
        WordRoles known = new WordRoles(IntStream.range(0, Math.min(SAMPLE_SENTENCES, text.size()))
                .mapToObj(text::words)
                .flatMap(List::stream)
                .toList());
        roles = new Role[frequencies.length];
        Arrays.setAll(
                roles,
                word -> word == 0 ? Role.SYMBOL : known.of(text.vocabulary().word(word)));
        sentences = new IntArrayList[frequencies.length];
        Arrays.setAll(sentences, word -> new IntArrayList());
        for (int sentence = 0; sentence < text.size(); sentence++) {
            for (int word : text.sentence(sentence)) {
                if (sentences[word].isEmpty() || sentences[word].topInt() != sentence) {
                    sentences[word].add(sentence);
                }
            }
        }
    }

    /** A word's share of the text. */
    double share(String word) {
        return (double) frequencies[text.vocabulary().id(word)] / text.tokens();
    }

    Role role(String word) {
        return roles[text.vocabulary().id(word)];
    }

    int count(Locution locution) {
        return uses(locution).count();
    }

    /** How a locution is used in the text. */
    Uses uses(Locution locution) {
        return uses.computeIfAbsent(locution, this::search);
    }

    /**
     * How often a locution occurs, and whether it looks like a fragment.
     *
     * @param continuedShare the greatest share of the occurrences that have the same content word or hyphen just before
     *     them, or just after them
     */
    record Uses(int count, double continuedShare) {}

    private Uses search(Locution locution) {
        int[][] runs = locution.runs().stream().map(text.vocabulary()::ids).toArray(int[][]::new);
        int rarest = Arrays.stream(runs)
                .flatMapToInt(Arrays::stream)
                .reduce((one, other) -> frequencies[one] <= frequencies[other] ? one : other)
                .orElseThrow();
        Int2IntOpenHashMap before = new Int2IntOpenHashMap();
        Int2IntOpenHashMap after = new Int2IntOpenHashMap();
        int count = 0;
        for (int sentence : sentences[rarest].toIntArray()) {
            int[] words = text.sentence(sentence);
            for (int start = 0; start < words.length; start++) {
                if (words[start] == runs[0][0] && matches(words, start, runs, 0)) {
                    count++;
                    countNeighbour(before, words, start - 1);
                    countNeighbour(after, words, runs.length == 1 ? start + runs[0].length : -1);
                }
            }
        }
        int commonest = IntStream.concat(
                        before.values().intStream(), after.values().intStream())
                .max()
                .orElse(0);
        return new Uses(count, (double) commonest / Math.max(1, count));
    }

    private void countNeighbour(Int2IntOpenHashMap neighbours, int[] words, int at) {
        if (at >= 0 && at < words.length && (roles[words[at]] == Role.CONTENT || roles[words[at]] == Role.HYPHEN)) {
            neighbours.addTo(words[at], 1);
        }
    }

    private static boolean matches(int[] words, int start, int[][] runs, int run) {
        int end = start + runs[run].length;
        return end <= words.length
                && Arrays.equals(words, start, end, runs[run], 0, runs[run].length)
                && (run == runs.length - 1
                        || IntStream.rangeClosed(1, LONGEST_GAP)
                                .anyMatch(gap -> matches(words, end + gap, runs, run + 1)));
    }
}
