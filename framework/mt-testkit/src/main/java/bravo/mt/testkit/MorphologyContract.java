package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.forms.Loan;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.forms.Relative;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link MorphologyTrainer} and its {@link Morphology} on French: related forms ({@link Relative}) are other
 * words of the training text, the translations taken from them ({@link Loan}) have words and probabilities, both come
 * best first, and a common word gets no such translation.
 */
public abstract class MorphologyContract extends TrainerContract<MorphologyTrainer, Morphology> {
    private static final List<String> INPUT =
            ToyGrammar.split("le chien chiens renards noirs lents lentes chienchat a " + ToyGrammar.UNSEEN);

    /** For a subclass, which JUnit makes. */
    protected MorphologyContract() {
        super(MorphologyTrainer.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        plugin().train("fr", corpus, Samples.alignment(), folder, job);
    }

    @Override
    final Morphology load(Path folder) throws IOException {
        return plugin().load("fr", folder);
    }

    @Override
    final RecordedAnswers ask(Morphology morphology) {
        RecordedAnswers answers = new RecordedAnswers();
        for (int at = 0; at < INPUT.size(); at++) {
            String word = INPUT.get(at);
            morphology
                    .relatives(word)
                    .forEach(other -> answers.add(word, other.word()).add(word, other.closeness()));
            morphology
                    .loans(INPUT, at)
                    .forEach(loan -> answers.add(word, loan.words()).add(word, loan.probability()));
        }
        return answers;
    }

    @Test
    void relativesAreOtherWordsOfTheTextClosestFirst() throws IOException {
        Morphology morphology = trained();
        Text text = Samples.corpus().source();
        int[] frequencies = text.frequencies();
        for (String word : INPUT) {
            List<Relative> relatives = morphology.relatives(word);
            require(
                    Checks.descends(relatives.stream().mapToDouble(Relative::closeness))
                            && relatives.stream().allMatch(other -> other.closeness() > 0 && other.closeness() <= 1),
                    "'%s' has %s; put the closest first, with a closeness above 0 and at most 1",
                    word,
                    relatives);
            for (Relative other : relatives) {
                int count = frequencies[text.vocabulary().id(other.word())];
                require(
                        !other.word().equals(word) && count > 0 && other.count() == count,
                        "'%s' has %s, which stands %d times in the text; give other words of it, with their counts",
                        word,
                        other,
                        count);
            }
        }
    }

    @Test
    void loansHaveWordsAndComeMostProbableFirst() throws IOException {
        Morphology morphology = trained();
        for (int at = 0; at < INPUT.size(); at++) {
            List<Loan> loans = morphology.loans(INPUT, at);
            require(
                    Checks.descends(loans.stream().mapToDouble(Loan::probability))
                            && loans.stream()
                                    .allMatch(loan -> !loan.words().isEmpty()
                                            && loan.probability() > 0
                                            && loan.probability() <= 1),
                    "'%s' borrows %s; put the most probable first, each with words and a probability in (0, 1]",
                    INPUT.get(at),
                    loans);
        }
    }

    @Test
    void aCommonWordBorrowsNothing() throws IOException {
        List<Loan> loans = trained().loans(INPUT, INPUT.indexOf("chien"));
        require(loans.isEmpty(), "the commonest noun borrows %s; lend only to rare and unseen words", loans);
    }
}
