package example;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Scores -(output length - ratio * input length)^2 / input length, with the ratio of the training text's words. */
@Plugin(name = "length-ratio", description = "Prefers output as long as the training text leads one to expect")
public record LengthRatio() implements ScorerTrainer {
    private static final StoredFormat FORMAT = new StoredFormat("length-ratio", 1);

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        double ratio =
                (double) corpus.target().tokens() / Math.max(1, corpus.source().tokens());
        FORMAT.write(folder.resolve("ratio"), out -> out.writeDouble(ratio));
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        return new Model(FORMAT.read(folder.resolve("ratio"), StoredInput::readDouble));
    }

    private record Model(double ratio) implements Scorer {
        @Override
        public List<Feature> features() {
            return List.of(new Feature("length-ratio", 1));
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {
                @Override
                public int stateSize() {
                    return 1; // The number of output words so far.
                }

                @Override
                public void extend(int option, int[] state, int at, Scores scores) {
                    state[at] += options.get(option).words().size();
                }

                @Override
                public void finish(int[] state, int at, Scores scores) {
                    double surplus = state[at] - ratio * input.size();
                    scores.add(0, -surplus * surplus / Math.max(1, input.size()));
                }
            };
        }
    }
}
