package bravo.mt.translator.search;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.translator.glossary.TermMatches;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The options that all engines propose for a sentence. When several engines propose the same arc, a
 * {@link SharedOption} is added that gets the features of them all. Most features are costs, so each engine's own
 * option stays too; else an arc would score worse for being proposed twice.
 */
final class OptionCollection {
    private final List<Option> options = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    /** The engines that proposed an arc, and the option whose note an explanation shows for it. */
    record Origin(List<String> engines, Option option) {}

    private record Key(IntList positions, List<String> words) {
        Key(Option option) {
            this(IntList.of(option.positions()), option.words());
        }
    }

    private OptionCollection() {}

    /** Asks each engine. A word that none of them translates alone is copied, so that every chart has a path. */
    static OptionCollection of(Map<String, Engine> engines, List<String> input) {
        OptionCollection all = new OptionCollection();
        engines.forEach((name, engine) -> {
            List<String> names = List.of(name);
            engine.propose(input).forEach(option -> all.add(option, new Origin(names, option)));
        });
        int proposed = all.options.size();
        BitSet covered = new BitSet();
        for (Option option : all.options) {
            if (option.positions().length == 1) {
                covered.set(option.positions()[0]);
            }
        }
        for (int at = covered.nextClearBit(0); at < input.size(); at = covered.nextClearBit(at + 1)) {
            all.add("copy", new Copy(new int[] {at}, List.of(input.get(at))));
        }
        if (proposed > 0 && !all.engineOf(0).equals(all.engineOf(proposed - 1))) {
            all.equalArcs(all.possibleDuplicates(proposed)).forEach(equal -> all.merge(equal, engines));
        }
        return all;
    }

    List<Option> options() {
        return options;
    }

    Origin origin(int option) {
        return origins.get(option);
    }

    /** A collection with some more options of one engine in front of these. */
    OptionCollection withFirst(String engine, List<Option> more) {
        if (more.isEmpty()) {
            return this;
        }
        OptionCollection all = new OptionCollection();
        more.forEach(option -> all.add(engine, option));
        all.options.addAll(options);
        all.origins.addAll(origins);
        return all;
    }

    /**
     * The options that pass a test of them and their engine's name, for a piece of {@code length} words. A position
     * that is left with no option of its own gets one with the word that {@code copy} gives.
     */
    OptionCollection retaining(BiPredicate<Option, String> test, int length, IntFunction<String> copy) {
        OptionCollection kept = new OptionCollection();
        BitSet covered = new BitSet();
        for (int index = 0; index < options.size(); index++) {
            Option option = options.get(index);
            if (test.test(option, engineOf(index))) {
                kept.add(option, origins.get(index));
                if (option.positions().length == 1) {
                    covered.set(option.positions()[0]);
                }
            }
        }
        for (int at = covered.nextClearBit(0); at < length; at = covered.nextClearBit(at + 1)) {
            kept.add("copy", new Copy(new int[] {at}, List.of(copy.apply(at))));
        }
        return kept;
    }

    /**
     * These options with a user's glossary applied: those that touch a position of a glossary term are replaced by the
     * term's own. The piece starts at {@code offset} in the sentence.
     */
    OptionCollection constrainedBy(TermMatches matches, int offset, int length) {
        if (matches.isEmpty()) {
            return this;
        }
        OptionCollection bound = new OptionCollection();
        for (int at = 0; at < length; at++) {
            int[] position = {at};
            matches.wordsAt(offset + at).ifPresent(words -> bound.add(TermMatches.ENGINE, new Fixed(position, words)));
        }
        for (int index = 0; index < options.size(); index++) {
            if (IntStream.of(options.get(index).positions())
                    .allMatch(at -> matches.wordsAt(offset + at).isEmpty())) {
                bound.add(options.get(index), origins.get(index));
            }
        }
        return bound;
    }

    /** The different arcs of a piece that starts at an offset, given the path that was selected. */
    List<ChartArc> arcs(int[] path, int offset) {
        List<ChartArc> arcs = new ArrayList<>();
        for (List<Integer> equal : equalArcs(IntStream.range(0, options.size()).toArray())) {
            Origin origin = origins.get(equal.get(0));
            arcs.add(new ChartArc(
                    origin.engines,
                    IntStream.of(origin.option.positions())
                            .mapToObj(at -> offset + at)
                            .toList(),
                    origin.option.words(),
                    IntStream.of(path).anyMatch(equal::contains)));
        }
        return arcs;
    }

    /**
     * The indexes, among the first {@code count} options, that two engines may share. It is a quick filter: an engine
     * other than the first must have an option that ends at the same position.
     */
    private int[] possibleDuplicates(int count) {
        BitSet ends = new BitSet();
        for (int index = count - 1; !engineOf(index).equals(engineOf(0)); index--) {
            ends.set(endOf(index));
        }
        return IntStream.range(0, count).filter(index -> ends.get(endOf(index))).toArray();
    }

    private int endOf(int option) {
        int[] positions = options.get(option).positions();
        return positions.length == 0 ? 0 : positions[positions.length - 1] + 1;
    }

    /** The indexes of some options, in groups with the same positions and words. */
    private Collection<List<Integer>> equalArcs(int[] indexes) {
        Map<Key, List<Integer>> groups = new LinkedHashMap<>();
        for (int index : indexes) {
            groups.computeIfAbsent(new Key(options.get(index)), key -> new ArrayList<>(1))
                    .add(index);
        }
        return groups.values();
    }

    private void merge(List<Integer> equal, Map<String, Engine> engines) {
        if (engineOf(equal.get(0)).equals(engineOf(equal.get(equal.size() - 1)))) {
            return;
        }
        Map<String, Option> own = new LinkedHashMap<>();
        equal.forEach(index -> own.putIfAbsent(engineOf(index), options.get(index)));
        List<String> names = List.copyOf(own.keySet());
        SharedOption shared = new SharedOption(names.stream().map(engines::get).toList(), List.copyOf(own.values()));
        Origin origin = new Origin(names, shared);
        equal.forEach(index -> origins.set(index, origin));
        add(shared, origin);
    }

    private String engineOf(int option) {
        return origins.get(option).engines.get(0);
    }

    private void add(String engine, Option option) {
        add(option, new Origin(List.of(engine), option));
    }

    private void add(Option option, Origin origin) {
        options.add(option);
        origins.add(origin);
    }

    private record Fixed(int[] positions, List<String> words) implements Option {}

    private record Copy(int[] positions, List<String> words) implements Option {}
}
