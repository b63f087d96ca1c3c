package bravo.mt.scorers.lexical;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Counts common source words without a link, common target words without one, and pairs of lengths, in that order. */
record SparseScorer(Vocabulary sourceWords, Vocabulary targetWords, int longest) implements Scorer {
    @Override
    public List<Feature> features() {
        List<String> names = new ArrayList<>();
        IntStream.range(1, sourceWords.size()).forEach(id -> names.add("delete:" + sourceWords.word(id)));
        IntStream.range(1, targetWords.size()).forEach(id -> names.add("insert:" + targetWords.word(id)));
        for (int source = 0; source <= longest; source++) {
            for (int target = 0; target <= longest; target++) {
                names.add("lengths:" + source + "-" + target);
            }
        }
        return names.stream().map(name -> new Feature(name, 0)).toList();
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        int[] inputIds = sourceWords.ids(input);
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                count(options.get(option), inputIds, scores);
            }
        };
    }

    private void count(Option option, int[] inputIds, Scores scores) {
        int[] positions = option.positions();
        List<String> words = option.words();
        boolean[] sourceLinked = new boolean[positions.length];
        boolean[] targetLinked = new boolean[words.size()];
        for (Link link : option.links()) {
            sourceLinked[link.source()] = true;
            targetLinked[link.target()] = true;
        }
        int insertions = sourceWords.size() - 1;
        int lengths = insertions + targetWords.size() - 1;
        for (int source = 0; source < positions.length; source++) {
            if (!sourceLinked[source]) {
                countWord(0, inputIds[positions[source]], scores);
            }
        }
        for (int target = 0; target < words.size(); target++) {
            if (!targetLinked[target]) {
                countWord(insertions, targetWords.id(words.get(target)), scores);
            }
        }
        scores.add(lengths + Math.min(positions.length, longest) * (longest + 1) + Math.min(words.size(), longest), 1);
    }

    private static void countWord(int firstFeature, int id, Scores scores) {
        if (id != Vocabulary.UNKNOWN) {
            scores.add(firstFeature + id - 1, 1);
        }
    }
}
