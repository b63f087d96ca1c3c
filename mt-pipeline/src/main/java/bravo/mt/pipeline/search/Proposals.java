package bravo.mt.pipeline.search;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.pipeline.glossary.Matches;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The options for a sentence, and beside each the name of its engine. */
record Proposals(List<Option> options, List<String> engines) {
    /** Asks each engine. A word that none of them translates alone is copied, so that every chart has a path. */
    static Proposals of(Map<String, Engine> engines, List<String> input) {
        Proposals all = new Proposals(new ArrayList<>(), new ArrayList<>());
        engines.forEach((name, engine) -> engine.propose(input).forEach(option -> all.add(name, option)));
        BitSet covered = new BitSet();
        for (Option option : all.options) {
            if (option.positions().length == 1) {
                covered.set(option.positions()[0]);
            }
        }
        for (int at = covered.nextClearBit(0); at < input.size(); at = covered.nextClearBit(at + 1)) {
            all.add("copy", new Copy(new int[] {at}, List.of(input.get(at))));
        }
        return all;
    }

    /** These options for a piece that starts at an offset, but for the positions that a user's glossary binds. */
    Proposals boundBy(Matches matches, int offset, int length) {
        if (matches.isEmpty()) {
            return this;
        }
        Proposals bound = new Proposals(new ArrayList<>(), new ArrayList<>());
        for (int index = 0; index < options.size(); index++) {
            if (IntStream.of(options.get(index).positions())
                    .allMatch(at -> matches.wordsAt(offset + at).isEmpty())) {
                bound.add(engines.get(index), options.get(index));
            }
        }
        for (int at = 0; at < length; at++) {
            int[] position = {at};
            matches.wordsAt(offset + at).ifPresent(words -> bound.add(Matches.ENGINE, new Fixed(position, words)));
        }
        return bound;
    }

    private void add(String engine, Option option) {
        options.add(option);
        engines.add(engine);
    }

    private record Fixed(int[] positions, List<String> words) implements Option {}

    private record Copy(int[] positions, List<String> words) implements Option {}
}
