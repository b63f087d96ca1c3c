package bravo.mt.pipeline.corpus;

import bravo.mt.api.BadInputException;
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
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the pairs of a corpus into those to train on, those to hold out and those to drop. */
public final class Selection {
    private final Bitext text;
    private final Side source;
    private final Side target;
    private final BitSet kept = new BitSet();
    private final Int2ObjectSortedMap<Fault> dropped = new Int2ObjectAVLTreeMap<>();

    /** Starts with every pair kept for training. */
    public Selection(Bitext text, int threads) {
        this.text = text;
        List<Side> sides = Side.both(text, threads);
        source = sides.get(0);
        target = sides.get(1);
        kept.set(0, text.size());
    }

    /** Drops the pairs that break a rule, each for its first fault. A pair with an empty side always does. */
    public void clean(Cleaning rules, Bitext heldOut) {
        rules.faults(source, target, heldOut)
                .forEach((fault, pairs) -> pairs.stream().forEach(pair -> drop(pair, fault)));
    }

    /**
     * Takes sets of these sizes out of the training text, such that no two of them, nor one of them and what is left,
     * share a sentence. Pairs whose sentences stand nowhere else are drawn first, as they cost no other pair its place.
     */
    public List<Bitext> holdOut(List<Integer> sizes, long seed) {
        long wanted = sizes.stream().mapToLong(size -> size).sum();
        if (wanted == 0) {
            return Collections.nCopies(sizes.size(), Bitext.empty());
        }
        int available = kept.cardinality();
        PrimitiveIterator.OfInt candidates = candidates(seed).iterator();
        SentenceSet taken = new SentenceSet();
        List<Bitext> sets = new ArrayList<>();
        for (int size : sizes) {
            BitSet set = new BitSet();
            for (int left = size; left > 0 && candidates.hasNext(); ) {
                int pair = candidates.nextInt();
                if (!taken.shares(source, target, pair)) {
                    taken.add(source, target, pair);
                    set.set(pair);
                    left--;
                }
            }
            kept.andNot(set);
            sets.add(text.filter(set::get));
        }
        for (int pair : kept.stream().toArray()) {
            if (taken.shares(source, target, pair)) {
                drop(pair, Fault.OVERLAP);
            }
        }
        if (kept.isEmpty()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "holding out %,d of %,d pairs leaves no other sentence to train on; ask for a smaller dev and test",
                    wanted,
                    available));
        }
        return sets;
    }

    /** The pairs that are neither dropped nor held out. */
    public Bitext train() {
        return text.filter(kept::get);
    }

    /** A line that says what was dropped, if anything was. */
    public Optional<String> summary() {
        Map<Fault, Integer> counts = new EnumMap<>(Fault.class);
        dropped.values().forEach(fault -> counts.merge(fault, 1, Integer::sum));
        String reasons = counts.entrySet().stream()
                .map(count -> String.format(
                        Locale.ROOT, "%,d %s", count.getValue(), count.getKey().description()))
                .collect(Collectors.joining(", "));
        return Optional.of(String.format(
                        Locale.ROOT, "dropped %,d of %,d pairs: %s", dropped.size(), text.size(), reasons))
                .filter(line -> !dropped.isEmpty());
    }

    /** Writes the dropped pairs as TSV, each with its number, counted from 1, and its reason. */
    public void writeDropped(Path file) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                out.write("pair\treason\tsource\ttarget\n");
                for (Int2ObjectMap.Entry<Fault> entry : dropped.int2ObjectEntrySet()) {
                    int pair = entry.getIntKey();
                    out.write((pair + 1) + "\t" + entry.getValue().key() + "\t"
                            + cell(text.source().get(pair)) + "\t"
                            + cell(text.target().get(pair)) + "\n");
                }
            }
        });
    }

    /** An apostrophe keeps a spreadsheet from reading text as a formula or a quoted field. */
    private static String cell(String line) {
        String text =
                line.replace('\t', ' ').replace('\r', ' ').replace('\n', ' ').strip();
        return !text.isEmpty() && "=+-@\"".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private void drop(int pair, Fault fault) {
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

    private LongSet repeated(Side side) {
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
