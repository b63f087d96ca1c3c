package bravo.mt.example.dictionary;

import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Verbatim;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Proposes each entry whose source stands in the input. */
record DictionaryEngine(StoredDictionary lexicon, int limit) implements Engine {
    private static final List<Feature> FEATURES = List.of(
            new Feature("dictionary-direct", 0.6),
            new Feature("dictionary-inverse", 0.4),
            new Feature("dictionary-entries", 0),
            new Feature("dictionary-joined", 0),
            new Feature("dictionary-dropped", -1));

    @Override
    public List<Feature> features() {
        return FEATURES;
    }

    @Override
    public List<Option> propose(List<String> input) {
        List<Option> options = new ArrayList<>();
        for (int at = 0; at < input.size(); at++) {
            Object2IntOpenHashMap<List<String>> taken = new Object2IntOpenHashMap<>();
            for (Entry entry : lexicon.entries(input.get(at))) {
                if (!Verbatim.is(input.get(at))
                        && entry.standsAt(input, at)
                        && taken.addTo(entry.source(), 1) < limit) {
                    options.add(new Lookup(
                            IntStream.range(at, at + entry.source().size()).toArray(), entry));
                }
            }
        }
        return options;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                if (options.get(option) instanceof Lookup lookup) {
                    score(lookup.entry(), scores);
                }
            }
        };
    }

    private static void score(Entry entry, Scores scores) {
        double[] values = {
            Math.log(entry.direct()),
            Math.log(entry.inverse()),
            1,
            entry.source().size() - 1,
            entry.target().isEmpty() ? 1 : 0
        };
        for (int feature = 0; feature < values.length; feature++) {
            scores.add(feature, values[feature]);
        }
        if (scores.explaining()) {
            String target = entry.target().isEmpty() ? "<null>" : String.join(" ", entry.target());
            scores.factor("Pr(" + target + " | " + String.join(" ", entry.source()) + ")", values[0]);
        }
    }

    private record Lookup(int[] positions, Entry entry) implements Option {
        @Override
        public List<String> words() {
            return entry.target();
        }
    }
}
