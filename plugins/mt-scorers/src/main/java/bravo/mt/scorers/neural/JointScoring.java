package bravo.mt.scorers.neural;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The lexical network scores each option alone. The others need the whole translation, so the state is the number of
 * the path so far, and they score the path when it is complete.
 */
final class JointScoring implements Scoring {
    private final Vocabulary target;
    private final int[] input;
    private final List<Option> options;
    private final boolean keepsPaths;
    private final List<CachedNetworkScorer> lexical = new ArrayList<>();
    private final List<CachedNetworkScorer> joint = new ArrayList<>();

    /** Path 0 is empty, and path {@code p} is {@code steps.get(p - 1)}. */
    private final List<Step> steps = new ArrayList<>();

    private final Map<Step, Integer> paths = new HashMap<>();

    private record Step(int before, int option) {}

    JointScoring(JointScorer scorer, int[] input, List<Option> options) {
        target = scorer.target();
        this.input = input;
        this.options = options;
        keepsPaths = scorer.rescoresOnly();
        for (int feature = 0; feature < scorer.networks().size(); feature++) {
            JointNetwork network = scorer.networks().get(feature);
            (network.layout().variant() == Variant.LEXICAL ? lexical : joint)
                    .add(new CachedNetworkScorer(network, feature));
        }
    }

    @Override
    public int stateSize() {
        return keepsPaths ? 1 : 0;
    }

    @Override
    public void alone(int index, Scores scores) {
        for (CachedNetworkScorer networkScorer : lexical) {
            Option option = options.get(index);
            int[] positions = option.positions();
            int[] words = target.ids(option.words());
            int[] translations = AffiliatedPair.middles(positions.length, option.links(), Link::source, Link::target);
            ContextLayout layout = networkScorer.layout();
            for (int i = 0; i < positions.length; i++) {
                networkScorer.score(
                        layout.example(input, positions[i], layout.predicted().at(words, translations[i])), scores);
            }
        }
    }

    @Override
    public void extend(int option, int[] state, int at, Scores scores) {
        if (keepsPaths) {
            state[at] = paths.computeIfAbsent(new Step(state[at], option), step -> {
                steps.add(step);
                return steps.size();
            });
        }
    }

    @Override
    public void finish(int[] state, int at, Scores scores) {
        if (keepsPaths) {
            AffiliatedPair pair = translation(state[at]);
            for (CachedNetworkScorer networkScorer : joint) {
                networkScorer.layout().examples(pair, example -> networkScorer.score(example, scores));
            }
        }
    }

    private AffiliatedPair translation(int path) {
        Deque<Option> chosen = new ArrayDeque<>();
        for (int rest = path; rest > 0; rest = steps.get(rest - 1).before()) {
            chosen.addFirst(options.get(steps.get(rest - 1).option()));
        }
        List<String> words = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Option option : chosen) {
            for (Link link : option.links()) {
                links.add(new Link(option.positions()[link.source()], words.size() + link.target()));
            }
            words.addAll(option.words());
        }
        return AffiliatedPair.of(input, target.ids(words), links);
    }
}
