package bravo.mt.ibm.engine;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.List;

/** The score that an engine gives a path, and the factors that it names. */
final class Replay implements Scores {
    final List<String> labels = new ArrayList<>();
    double score;
    double named;

    Replay(Engine engine, List<String> input, List<Option> path) {
        Scoring scoring = engine.prepare(input, path);
        int[] state = new int[1 + scoring.stateSize()];
        scoring.start(state, 1);
        for (int option = 0; option < path.size(); option++) {
            scoring.alone(option, this);
            scoring.extend(option, state, 1, this);
        }
        scoring.finish(state, 1, this);
    }

    @Override
    public void add(int feature, double value) {
        score += value;
    }

    @Override
    public boolean explaining() {
        return true;
    }

    @Override
    public void factor(String label, double logProbability) {
        labels.add(label);
        named += logProbability;
    }
}
