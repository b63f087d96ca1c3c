package bravo.mt.scorers.neural;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Vocabulary;
import java.util.List;

/** Trained networks, with a feature each. */
record JointScorer(Vocabulary source, Vocabulary target, List<JointNetwork> networks) implements Scorer {
    @Override
    public List<Feature> features() {
        return networks.stream()
                .map(network -> network.layout().variant().feature())
                .toList();
    }

    @Override
    public boolean rescoresOnly() {
        return networks.stream().anyMatch(network -> network.layout().variant() != Variant.LEXICAL);
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new JointScoring(this, source.ids(input), options);
    }
}
