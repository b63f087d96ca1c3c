package bravo.mt.lm.mixture;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A word or sentence end of the held-out text: the {@linkplain MixtureComponents#features features} of its history, if
 * the weights are contextual, and each component's probability of it.
 */
final class MixtureObservation {
    final double[] features;
    final double[] probabilities;

    MixtureObservation(double[] features, double[] probabilities) {
        this.features = features;
        this.probabilities = probabilities;
    }

    static List<MixtureObservation> of(Text heldOut, MixtureComponents components, boolean contextual) {
        // The held-out text has lost the spelling of its unknown words, which a model with a text of its own may know.
        boolean unknownIsCertain = IntStream.range(1, components.vocabulary().size())
                .mapToObj(components.vocabulary()::word)
                .allMatch(word -> heldOut.vocabulary().id(word) != Vocabulary.UNKNOWN);
        Text text = heldOut.in(components.vocabulary());
        List<MixtureObservation> observations = new ArrayList<>();
        int[] state = new int[components.stateSize()];
        int[] scratch = new int[state.length];
        for (int sentence = 0; sentence < text.size(); sentence++) {
            components.start(state, 0);
            for (int position = 0; position <= text.length(sentence); position++) {
                int word = position < text.length(sentence) ? text.word(sentence, position) : MixtureComponents.END;
                MixtureObservation seen = new MixtureObservation(
                        new double[contextual ? components.size() : 0], new double[components.size()]);
                components.features(state, 0, scratch, seen.features);
                Arrays.setAll(seen.probabilities, model -> components.predict(model, state, 0, word));
                boolean possible = Arrays.stream(seen.probabilities).sum() > 0;
                if (possible && (word != Vocabulary.UNKNOWN || unknownIsCertain)) {
                    observations.add(seen);
                }
            }
        }
        return observations;
    }
}
