package bravo.mt.lm.mixture;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A word or a sentence end of the held-out text: the cues before it, if any, and each model's probability of it. */
final class MixtureObservation {
    final double[] cues;
    final double[] probabilities;

    MixtureObservation(double[] cues, double[] probabilities) {
        this.cues = cues;
        this.probabilities = probabilities;
    }

    static List<MixtureObservation> of(Text heldOut, MixtureComponents panel, boolean contextual) {
        // The held-out text has lost the spelling of its unknown words, which a model with a text of its own may know.
        boolean unknownIsCertain = IntStream.range(1, panel.vocabulary().size())
                .mapToObj(panel.vocabulary()::word)
                .allMatch(word -> heldOut.vocabulary().id(word) != Vocabulary.UNKNOWN);
        Text text = heldOut.in(panel.vocabulary());
        List<MixtureObservation> observations = new ArrayList<>();
        int[] state = new int[panel.stateSize()];
        int[] scratch = new int[state.length];
        for (int sentence = 0; sentence < text.size(); sentence++) {
            panel.start(state, 0);
            for (int position = 0; position <= text.length(sentence); position++) {
                int word = position < text.length(sentence) ? text.word(sentence, position) : MixtureComponents.END;
                MixtureObservation seen =
                        new MixtureObservation(new double[contextual ? panel.size() : 0], new double[panel.size()]);
                panel.cues(state, 0, scratch, seen.cues);
                Arrays.setAll(seen.probabilities, model -> panel.predict(model, state, 0, word));
                boolean possible = Arrays.stream(seen.probabilities).sum() > 0;
                if (possible && (word != Vocabulary.UNKNOWN || unknownIsCertain)) {
                    observations.add(seen);
                }
            }
        }
        return observations;
    }
}
