package bravo.mt.example.dictionary;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts what each source word is linked to, and which adjacent source words share one target word. */
final class LearnedEntries {
    private static final int LONGEST = 3;
    private static final double LEAST_PROBABILITY = 0.015;

    /** A use of an entry is the number of its source words, their ids, and the ids of its target words. */
    private final Object2IntLinkedOpenHashMap<IntArrayList> uses = new Object2IntLinkedOpenHashMap<>();

    private LearnedEntries() {}

    static List<Entry> of(Corpus corpus, CorpusAlignment alignment, Job job) {
        LearnedEntries counts = new LearnedEntries();
        Vocabulary lower = new Vocabulary();
        int[] lowered = new int[corpus.source().vocabulary().size()];
        for (int id = 1; id < lowered.length; id++) {
            lowered[id] = lower.add(corpus.source().vocabulary().word(id).toLowerCase(Locale.ROOT));
        }
        try (Job.Progress progress = job.start("Learning a dictionary", corpus.size())) {
            Parallel.stream(
                    IntStream.range(0, corpus.size()).iterator(),
                    job.threads(),
                    pair -> {
                        int[] source = corpus.source().sentence(pair);
                        Arrays.setAll(source, at -> lowered[source[at]]);
                        return usesIn(source, corpus.target().sentence(pair), alignment.links(pair));
                    },
                    found -> {
                        found.forEach(use -> counts.uses.addTo(use, 1));
                        progress.advance(1);
                    });
        }
        return counts.entries(lower, corpus.target().vocabulary());
    }

    private static List<IntArrayList> usesIn(int[] source, int[] target, List<Link> links) {
        List<IntArrayList> found = new ArrayList<>();
        if (links.isEmpty()) {
            return found;
        }
        BitSet[] targets = Stream.generate(BitSet::new).limit(source.length).toArray(BitSet[]::new);
        BitSet[] sources = Stream.generate(BitSet::new).limit(target.length).toArray(BitSet[]::new);
        for (Link link : links) {
            targets[link.source()].set(link.target());
            sources[link.target()].set(link.source());
        }
        for (int at = 0; at < source.length; at++) {
            BitSet linked = targets[at];
            if (linked.isEmpty() || isShortRun(linked)) {
                found.add(use(source, at, at + 1, target, Math.max(0, linked.nextSetBit(0)), linked.length()));
            } else {
                for (int each = linked.nextSetBit(0); each >= 0; each = linked.nextSetBit(each + 1)) {
                    found.add(use(source, at, at + 1, target, each, each + 1));
                }
            }
        }
        for (int at = 0; at < target.length; at++) {
            if (sources[at].cardinality() > 1 && isShortRun(sources[at])) {
                found.add(use(source, sources[at].nextSetBit(0), sources[at].length(), target, at, at + 1));
            }
        }
        found.removeIf(use -> use.contains(Vocabulary.UNKNOWN));
        return found;
    }

    private static boolean isShortRun(BitSet positions) {
        int count = positions.cardinality();
        return count <= LONGEST && positions.length() - positions.nextSetBit(0) == count;
    }

    private static IntArrayList use(int[] source, int from, int to, int[] target, int first, int end) {
        IntArrayList use = new IntArrayList(1 + to - from + end - first);
        use.add(to - from);
        use.addElements(1, source, from, to - from);
        use.addElements(use.size(), target, first, end - first);
        return use;
    }

    private List<Entry> entries(Vocabulary sourceWords, Vocabulary targetWords) {
        Object2IntOpenHashMap<IntList> sources = new Object2IntOpenHashMap<>();
        Object2IntOpenHashMap<IntList> targets = new Object2IntOpenHashMap<>();
        for (IntArrayList use : uses.keySet()) {
            sources.addTo(source(use), uses.getInt(use));
            targets.addTo(target(use), uses.getInt(use));
        }
        List<Entry> entries = new ArrayList<>();
        for (IntArrayList use : uses.keySet()) {
            int count = uses.getInt(use);
            // The added 1 keeps what was seen once from being certain.
            double direct = count / (sources.getInt(source(use)) + 1.0);
            double inverse = count / (targets.getInt(target(use)) + 1.0);
            if (direct >= LEAST_PROBABILITY && (count > 1 || source(use).size() == 1)) {
                entries.add(
                        new Entry(spell(source(use), sourceWords), spell(target(use), targetWords), direct, inverse));
            }
        }
        return entries;
    }

    private static IntList source(IntArrayList use) {
        return new IntArrayList(use.elements(), 1, use.getInt(0));
    }

    private static IntList target(IntArrayList use) {
        return new IntArrayList(use.elements(), 1 + use.getInt(0), use.size() - 1 - use.getInt(0));
    }

    private static List<String> spell(IntList ids, Vocabulary vocabulary) {
        return ids.intStream().mapToObj(vocabulary::word).toList();
    }
}
