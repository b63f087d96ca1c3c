package bravo.mt.corpus;

import bravo.mt.api.Parallel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Evidence from up to 64 pairs of a frequent source word and a frequent target word that are correlated in the text
 * itself. Each line is kept as a {@code long}, with a bit for each word pair whose word it contains.
 */
final class CommonWordEvidence implements TranslationEvidence {
    private static final int SAMPLE = 20_000;
    private static final int COMMON = 300;
    /** The least number of lines that two words must share. */
    private static final int SUPPORT = 8;

    private final long[] sources;
    private final long[] targets;
    /**
     * {@code weights[pair][c]} is the log likelihood ratio when the source line (c = 1), the target line (2) or both
     * (3) have their word of the pair, minus {@code weights[pair][0]}, which is the ratio when neither has.
     */
    private final double[][] weights = new double[Long.SIZE][4];

    private double neither;

    private record WordPair(int source, int target, int both, double strength) {}

    /** Learns from the lines that go together according to {@code partners}, a target line for each source line. */
    CommonWordEvidence(RawBitext text, int[] partners, int threads) {
        int stride = 1 + partners.length / SAMPLE;
        int[] sample = IntStream.range(0, partners.length)
                .filter(line -> line % stride == 0
                        && partners[line] >= 0
                        && partners[line] < text.target().size())
                .toArray();
        List<FrequentWords> sides = List.of(
                new FrequentWords(
                        Arrays.stream(sample).mapToObj(text.source()::get).toList()),
                new FrequentWords(Arrays.stream(sample)
                        .mapToObj(line -> text.target().get(partners[line]))
                        .toList()));
        List<Long2IntMap> bits = List.of(new Long2IntOpenHashMap(), new Long2IntOpenHashMap());
        for (WordPair wordPair : wordPairs(sides.get(0), sides.get(1), sample.length)) {
            long source = sides.get(0).words[wordPair.source()];
            long target = sides.get(1).words[wordPair.target()];
            int bit = bits.get(0).size();
            if (bit < Long.SIZE
                    && !bits.get(0).containsKey(source)
                    && !bits.get(1).containsKey(target)) {
                bits.get(0).put(source, bit);
                bits.get(1).put(target, bit);
                weigh(
                        bit,
                        sides.get(0).count(wordPair.source()),
                        sides.get(1).count(wordPair.target()),
                        wordPair.both(),
                        sample.length);
            }
        }
        List<long[]> marks = Parallel.map(2, threads, side -> marks(text.sides().get(side), bits.get(side)));
        sources = marks.get(0);
        targets = marks.get(1);
    }

    @Override
    public double of(int source, int target) {
        double sum = neither;
        for (long left = sources[source] | targets[target]; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            sum += weights[bit][(int) ((sources[source] >>> bit & 1) | (targets[target] >>> bit & 1) << 1)];
        }
        return Math.max(-4, Math.min(6, sum));
    }

    private void weigh(int bit, int source, int target, int both, int lines) {
        int[] counts = {lines - source - target + both, source - both, target - both, both};
        for (int cell = 0; cell < 4; cell++) {
            double chance = (double) ((cell & 1) != 0 ? source : lines - source)
                    * ((cell & 2) != 0 ? target : lines - target)
                    / lines;
            weights[bit][cell] = Math.log((counts[cell] + 1) / (chance + 1)) - (cell == 0 ? 0 : weights[bit][0]);
        }
        neither += weights[bit][0];
    }

    /** The word pairs with a high phi coefficient over the lines, the strongest first. */
    private static List<WordPair> wordPairs(FrequentWords source, FrequentWords target, int lines) {
        List<WordPair> wordPairs = new ArrayList<>();
        for (int one = 0; one < source.words.length; one++) {
            for (int other = 0; other < target.words.length; other++) {
                BitSet shared = (BitSet) source.lines[one].clone();
                shared.and(target.lines[other]);
                int both = shared.cardinality();
                double a = source.count(one);
                double b = target.count(other);
                double phi = ((double) both * lines - a * b) / Math.sqrt(a * b * (lines - a) * (lines - b));
                if (both >= SUPPORT && phi > 0.4) {
                    wordPairs.add(new WordPair(one, other, both, phi * phi * Math.sqrt(both)));
                }
            }
        }
        wordPairs.sort(Comparator.comparingDouble(WordPair::strength).reversed());
        return wordPairs;
    }

    private static long[] marks(List<String> lines, Long2IntMap bits) {
        long[] marks = new long[lines.size()];
        for (int line = 0; line < marks.length; line++) {
            int at = line;
            forEachWord(lines.get(line), word -> marks[at] |= bits.containsKey(word) ? 1L << bits.get(word) : 0);
        }
        return marks;
    }

    /** Hashes each run of letters, and each punctuation mark. */
    private static void forEachWord(String line, LongConsumer words) {
        long word = 0;
        for (int at = 0; at <= line.length(); at++) {
            char character = at < line.length() ? line.charAt(at) : ' ';
            if (LineProfiles.isSpelling(character) && !Character.isIdeographic(character)) {
                word = LineProfiles.mix(word, Character.toLowerCase(character));
                continue;
            }
            if (word != 0) {
                words.accept(word);
            }
            if (character != ' ') {
                words.accept(character);
            }
            word = 0;
        }
    }

    /** The commonest words of some lines, and the lines that have each. */
    private static final class FrequentWords {
        final long[] words;
        final BitSet[] lines;

        FrequentWords(List<String> text) {
            Long2ObjectMap<IntList> places = new Long2ObjectLinkedOpenHashMap<>();
            IntStream.range(0, text.size())
                    .forEach(line -> forEachWord(
                            text.get(line),
                            word -> places.computeIfAbsent(word, unseen -> new IntArrayList())
                                    .add(line)));
            List<Long2ObjectMap.Entry<IntList>> commonest = places.long2ObjectEntrySet().stream()
                    .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                    .limit(COMMON)
                    .toList();
            words = commonest.stream()
                    .mapToLong(Long2ObjectMap.Entry::getLongKey)
                    .toArray();
            lines = commonest.stream()
                    .map(entry -> entry.getValue().intStream().collect(BitSet::new, BitSet::set, BitSet::or))
                    .toArray(BitSet[]::new);
        }

        int count(int word) {
            return lines[word].cardinality();
        }
    }
}
