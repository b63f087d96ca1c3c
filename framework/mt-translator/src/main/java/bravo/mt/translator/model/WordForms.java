package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.forms.Loan;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.forms.Relative;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** The related forms of one word, and the translations borrowed from them, according to a model's morphology. */
public record WordForms(List<Relative> relatives, List<Loan> loans) {
    /** Asks a model's morphology, without opening its other parts. */
    public static WordForms of(String word, ModelFolder folder, ModelSettings settings) throws IOException {
        List<String> words = WhitespaceWords.of(
                Normalizer.normalize(word, Normalizer.Form.NFC).replace('’', '\''));
        if (words.size() != 1) {
            throw new BadInputException("'" + word + "' is not one word; give one word of the input language");
        }
        Morphology morphology = open(folder, settings)
                .orElseThrow(() -> new BadInputException(
                        folder.path() + " has no morphology; train it with --set morphology=learned"));
        // The word is put in mid-sentence, where its case tells whether it is a name.
        return new WordForms(morphology.relatives(words.get(0)), morphology.loans(List.of(",", words.get(0)), 1));
    }

    static Optional<Morphology> open(ModelFolder folder, ModelSettings settings) throws IOException {
        MorphologyTrainer trainer = settings.morphology();
        return trainer == null
                ? Optional.empty()
                : Optional.of(trainer.load(settings.languages().source(), folder.morphology(trainer)));
    }
}
