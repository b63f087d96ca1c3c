package bravo.mt.corpus;

import bravo.mt.support.AtomicFiles;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Selects among pairs in memory, which are a whole corpus or one shard of it. */
public final class InMemoryPairSelector implements PairSelector {
    /** The first line of the table of dropped pairs. */
    public static final String HEADER = "pair\treason\tsource\ttarget\n";

    private final RawBitext text;
    private final LineProfiles source;
    private final LineProfiles target;
    private final BitSet kept = new BitSet();
    private final Int2ObjectSortedMap<PairFault> dropped = new Int2ObjectAVLTreeMap<>();

    /** Starts with every pair kept for training. */
    public InMemoryPairSelector(RawBitext text, int threads) {
        this.text = text;
        List<LineProfiles> sides = LineProfiles.both(text, threads);
        source = sides.get(0);
        target = sides.get(1);
        kept.set(0, text.size());
    }

    @Override
    public void clean(Cleaning rules, RawBitext heldOut) {
        drop(rules.faults(source, target, heldOut));
    }

    /** Cleans a shard. */
    public void clean(Cleaning rules, Cleaning.Whole whole) {
        drop(rules.faults(source, target, whole));
    }

    @Override
    public int different(int most) {
        return text.sides().stream()
                .mapToInt(side -> (int)
                        kept.stream().mapToObj(side::get).distinct().limit(most).count())
                .min()
                .orElseThrow();
    }

    @Override
    public List<RawBitext> holdOut(List<Integer> sizes, long seed) {
        if (sizes.stream().allMatch(size -> size == 0)) {
            return Collections.nCopies(sizes.size(), RawBitext.empty());
        }
        int available = kept.cardinality();
        List<RawBitext> texts = new ArrayList<>();
        List<HeldOutSampler.Candidate> drawn = new ArrayList<>();
        BitSet held = new BitSet();
        for (List<HeldOutSampler.Candidate> set : HeldOutSampler.sets(
                sizes, candidates(seed).mapToObj(pair -> candidate(pair, 0)).iterator())) {
            BitSet pairs = new BitSet();
            set.forEach(candidate -> pairs.set((int) candidate.pair()));
            texts.add(text.filter(pairs::get));
            held.or(pairs);
            drawn.addAll(set);
        }
        setAside(held::get, HeldOutSampler.sentences(drawn));
        if (kept.isEmpty()) {
            throw HeldOutSampler.leavesNothing(sizes, available);
        }
        return texts;
    }

    /** Takes out the pairs that were drawn, and drops the others that have one of the sentences taken. */
    public void setAside(IntPredicate drawn, SentenceSet taken) {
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

    /** Their numbers. */
    public IntStream kept() {
        return kept.stream();
    }

    /** The length of the source side, and of the target side. */
    public List<Cleaning.Length> lengths() {
        return List.of(source.length(), target.length());
    }

    /** What a pair shares with its duplicates, unless it has an empty side. */
    public OptionalLong hash(int pair) {
        return Cleaning.isEmpty(source, target, pair)
                ? OptionalLong.empty()
                : OptionalLong.of(Cleaning.hash(source, target, pair));
    }

    /** A pair as it is drawn, if {@code first} pairs of the corpus come before these. */
    public HeldOutSampler.Candidate candidate(int pair, long first) {
        return new HeldOutSampler.Candidate(first + pair, source.sentence[pair], target.sentence[pair]);
    }

    /** How many pairs were dropped for each fault. */
    public Map<PairFault, Long> dropped() {
        Map<PairFault, Long> counts = new EnumMap<>(PairFault.class);
        dropped.values().forEach(fault -> counts.merge(fault, 1L, Long::sum));
        return counts;
    }

    @Override
    public Optional<String> summary() {
        return summary(dropped(), text.size());
    }

    /** A line that says what was dropped of so many pairs, if anything was. */
    public static Optional<String> summary(Map<PairFault, Long> dropped, long pairs) {
        String reasons = dropped.entrySet().stream()
                .map(count -> String.format(
                        Locale.ROOT, "%,d %s", count.getValue(), count.getKey().description()))
                .collect(Collectors.joining(", "));
        long all = dropped.values().stream().mapToLong(count -> count).sum();
        return Optional.of(String.format(Locale.ROOT, "dropped %,d of %,d pairs: %s", all, pairs, reasons))
                .filter(line -> all > 0);
    }

    @Override
    public void writeDropped(Path file) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                out.write(HEADER);
                writeRows(out, 0);
            }
        });
    }

    /** Writes the rows of the dropped pairs, if {@code first} pairs of the corpus come before these. */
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

    private IntStream candidates(long seed) {
        int[] order = IntArrays.shuffle(kept.stream().toArray(), new Random(seed));
        LongSet sources = repeated(source);
        LongSet targets = repeated(target);
        IntPredicate shared =
                pair -> sources.contains(source.sentence[pair]) || targets.contains(target.sentence[pair]);
        return IntStream.concat(
                Arrays.stream(order).filter(shared.negate()),
                Arrays.stream(order).filter(shared));
    }

    private LongSet repeated(LineProfiles side) {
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
