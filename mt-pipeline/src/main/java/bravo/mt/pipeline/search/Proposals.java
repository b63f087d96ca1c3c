package bravo.mt.pipeline.search;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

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

    private void add(String engine, Option option) {
        options.add(option);
        engines.add(engine);
    }

    private record Copy(int[] positions, List<String> words) implements Option {}
}
