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
import java.util.stream.IntStream;

/**
 * The options for a sentence. An arc that several engines propose is credited to them all, and scored by them all if
 * that is to its good. Most features are costs, so each engine's own scoring of it stays in the chart too: else an arc
 * would lose by being proposed twice.
 */
final class OptionCollection {
    private final List<Option> options = new ArrayList<>();
    private final List<Origin> credits = new ArrayList<>();

    /** The engines behind an arc, and an option whose note speaks for them all. */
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
            all.equalArcs(all.contested(proposed)).forEach(equal -> all.merge(equal, engines));
        }
        return all;
    }

    List<Option> options() {
        return options;
    }

    Origin origin(int option) {
        return credits.get(option);
    }

    /** Some more options of one engine, and then these. */
    OptionCollection withFirst(String engine, List<Option> more) {
        if (more.isEmpty()) {
            return this;
        }
        OptionCollection all = new OptionCollection();
        more.forEach(option -> all.add(engine, option));
        all.options.addAll(options);
        all.credits.addAll(credits);
        return all;
    }

    /** These options for a piece that starts at an offset, but for the positions that a user's glossary binds. */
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
                bound.add(options.get(index), credits.get(index));
            }
        }
        return bound;
    }

    /** The different arcs of a piece that starts at an offset, given the path that was selected. */
    List<ChartArc> arcs(int[] path, int offset) {
        List<ChartArc> arcs = new ArrayList<>();
        for (List<Integer> equal : equalArcs(IntStream.range(0, options.size()).toArray())) {
            Origin credit = credits.get(equal.get(0));
            arcs.add(new ChartArc(
                    credit.engines,
                    IntStream.of(credit.option.positions())
                            .mapToObj(at -> offset + at)
                            .toList(),
                    credit.option.words(),
                    IntStream.of(path).anyMatch(equal::contains)));
        }
        return arcs;
    }

    /** Those of the first options that may have an equal: some engine but the first ends an option where they end. */
    private int[] contested(int count) {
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
        SharedOption agreed = new SharedOption(names.stream().map(engines::get).toList(), List.copyOf(own.values()));
        Origin credit = new Origin(names, agreed);
        equal.forEach(index -> credits.set(index, credit));
        add(agreed, credit);
    }

    private String engineOf(int option) {
        return credits.get(option).engines.get(0);
    }

    private void add(String engine, Option option) {
        add(option, new Origin(List.of(engine), option));
    }

    private void add(Option option, Origin credit) {
        options.add(option);
        credits.add(credit);
    }

    private record Fixed(int[] positions, List<String> words) implements Option {}

    private record Copy(int[] positions, List<String> words) implements Option {}
}
