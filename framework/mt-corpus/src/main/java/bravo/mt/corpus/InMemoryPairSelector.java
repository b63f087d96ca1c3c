package bravo.mt.corpus;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Selects among pairs in memory, which are a whole corpus or one shard of it. */
public final class InMemoryPairSelector extends PairSelector {
    private final RawBitext text;
    private final LineProfiles source;
    private final LineProfiles target;
    private final BitSet kept = new BitSet();
    private final Int2ObjectSortedMap<PairFault> dropped = new Int2ObjectAVLTreeMap<>();

    /** Starts with every pair kept for training. */
    public InMemoryPairSelector(RawBitext text, int threads) {
        super(text.size());
        this.text = text;
        List<LineProfiles> sides = LineProfiles.both(text, threads);
        source = sides.get(0);
        target = sides.get(1);
        kept.set(0, text.size());
    }

    @Override
    public void clean(Cleaning rules, RawBitext devAndTest) {
        drop(rules.faults(source, target, devAndTest));
    }

    /** Cleans one shard, given what the rules need to know of the whole corpus. */
    public void clean(Cleaning rules, Cleaning.Whole whole) {
        drop(rules.faults(source, target, whole));
    }

    @Override
    public int countDistinctLines(int limit) {
        return text.sides().stream()
                .mapToInt(side -> (int) kept.stream()
                        .mapToObj(side::get)
                        .distinct()
                        .limit(limit)
                        .count())
                .min()
                .orElseThrow();
    }

    @Override
    protected HeldOutSampler.RandomOrder randomOrder(long seed) {
        int[] numbers = kept.stream().toArray();
        int[] order = HeldOutSampler.permutation(numbers.length, seed);
        Arrays.setAll(order, position -> numbers[order[position]]);
        LongSet sources = repeatedSentences(source);
        LongSet targets = repeatedSentences(target);
        IntPredicate isShared =
                pair -> sources.contains(source.sentence[pair]) || targets.contains(target.sentence[pair]);
        return new HeldOutSampler.RandomOrder() {
            @Override
            public int size() {
                return order.length;
            }

            @Override
            public long sharedCount() {
                return Arrays.stream(numbers).filter(isShared).count();
            }

            @Override
            public List<HeldOutSampler.Candidate> between(int from, int to, boolean shared) {
                return Arrays.stream(order, from, to)
                        .filter(shared ? isShared : isShared.negate())
                        .mapToObj(pair -> candidate(pair, 0))
                        .toList();
            }
        };
    }

    @Override
    protected void remove(List<HeldOutSampler.Candidate> heldOut) {
        BitSet numbers = new BitSet();
        heldOut.forEach(candidate -> numbers.set((int) candidate.pair()));
        removeHeldOut(numbers::get, HeldOutSampler.sentences(heldOut));
    }

    @Override
    public long keptCount() {
        return kept.cardinality();
    }

    @Override
    protected RawBitext pairsAt(long[] numbers) {
        return text.at(Arrays.stream(numbers).mapToInt(Math::toIntExact).toArray());
    }

    /** Takes out the pairs that were drawn, and drops the others that have one of the sentences taken. */
    public void removeHeldOut(IntPredicate drawn, SentenceSet taken) {
        for (int pair : kept.stream().toArray()) {
            if (drawn.test(pair)) {
                kept.clear(pair);
            } else if (taken.shares(source.sentence[pair], target.sentence[pair])) {
                drop(pair, PairFault.OVERLAP);
            }
        }
    }

    /** The pairs that are neither dropped nor held out. */
    public RawBitext train() {
        return text.filter(kept::get);
    }

    /** The numbers of the kept pairs, ascending. */
    public IntStream kept() {
        return kept.stream();
    }

    /** The numbers of characters and of non-blank lines, for the source and then the target. */
    public List<Cleaning.Length> lengths() {
        return List.of(source.length(), target.length());
    }

    /** A hash that is equal for duplicate pairs; none for a pair with an empty side. */
    public OptionalLong hash(int pair) {
        return Cleaning.isEmpty(source, target, pair)
                ? OptionalLong.empty()
                : OptionalLong.of(Cleaning.hash(source, target, pair));
    }

    /** A pair as a candidate for holding out, in a shard that starts at pair {@code first} of the corpus. */
    public HeldOutSampler.Candidate candidate(int pair, long first) {
        return new HeldOutSampler.Candidate(first + pair, source.sentence[pair], target.sentence[pair]);
    }

    @Override
    public Map<PairFault, Long> droppedCounts() {
        Map<PairFault, Long> counts = new EnumMap<>(PairFault.class);
        dropped.values().forEach(fault -> counts.merge(fault, 1L, Long::sum));
        return counts;
    }

    @Override
    protected void writeDroppedRows(Writer out) throws IOException {
        writeRows(out, 0);
    }

    /** Writes the rows of the dropped pairs, in a shard that starts at pair {@code first} of the corpus. */
    public void writeRows(Writer out, long first) throws IOException {
        for (Int2ObjectMap.Entry<PairFault> entry : dropped.int2ObjectEntrySet()) {
            int pair = entry.getIntKey();
            out.write((first + pair + 1) + "\t" + entry.getValue().key() + "\t"
                    + cell(text.source().get(pair)) + "\t" + cell(text.target().get(pair)) + "\n");
        }
    }

    /** An apostrophe keeps a spreadsheet from reading text as a formula or a quoted field. */
    private static String cell(String line) {
        String text =
                line.replace('\t', ' ').replace('\r', ' ').replace('\n', ' ').strip();
        return !text.isEmpty() && "=+-@\"".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private void drop(Map<PairFault, BitSet> faults) {
        faults.forEach((fault, pairs) -> pairs.stream().forEach(pair -> drop(pair, fault)));
    }

    private void drop(int pair, PairFault fault) {
        if (kept.get(pair)) {
            kept.clear(pair);
            dropped.put(pair, fault);
        }
    }

    private LongSet repeatedSentences(LineProfiles side) {
        LongSet seen = new LongOpenHashSet(kept.cardinality());
        LongSet repeated = new LongOpenHashSet();
        kept.stream().mapToLong(pair -> side.sentence[pair]).forEach(sentence -> {
            if (!seen.add(sentence)) {
                repeated.add(sentence);
            }
        });
        return repeated;
    }
}
