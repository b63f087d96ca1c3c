package bravo.mt.ibm.engine;

import static java.lang.StrictMath.log;

import bravo.mt.api.search.Scores;
import bravo.mt.ibm.model3.Model3Parameters;

/** Names the factors of an alignment's probability as section 3 of Brown et al. 1990 does. */
record Model3Explainer(InputSentence input, Scores scores) {
    private static final String NULL_WORD = "<null>";

    /** Reports an option's fertility and translation probabilities. */
    void production(WordOption option) {
        Model3Parameters model = input.model();
        String producer = option.isNull() ? NULL_WORD : option.words().get(0);
        if (!option.isNull()) {
            int fertility = option.positions().length;
            double probability = model.fertilities().probability(fertility, option.target());
            fertility(fertility, producer, probability);
            if (fertility > 1 && !model.distortions().chained() && probability > 0) {
                scores.factor(fertility + "!", log(model.fertilityFactor(fertility, option.target()) / probability));
            }
        }
        for (int position : option.positions()) {
            String label = "Pr(" + input.word(position) + " | " + producer + ")";
            scores.factor(label, log(input.translation(position, option.target())));
        }
    }

    /**
     * Reports its distortion probabilities: of position i among l input words, given the producer's position j or, if
     * chained, the previous word or centre.
     */
    void placement(WordOption option, int firstAnchor) {
        boolean chained = input.model().distortions().chained();
        int[] positions = option.positions();
        for (int each = 0; each < positions.length; each++) {
            boolean first = each == 0 || !chained;
            int anchor = first ? firstAnchor : positions[each - 1] + 1;
            String given = (!chained ? "j" : first ? "previous centre" : "previous i") + " = " + anchor;
            String label = "Pr(i = " + (positions[each] + 1) + " | " + given + ", l = " + input.length() + ")";
            scores.factor(label, input.logDistortion(positions[each], anchor, first));
        }
    }

    /** How many words the null word produces. */
    void nullFertility(int fertility) {
        fertility(fertility, NULL_WORD, input.model().nullFertility(fertility, input.length()));
    }

    private void fertility(int fertility, String producer, double probability) {
        scores.factor("Pr(fertility = " + fertility + " | " + producer + ")", log(probability));
    }
}
