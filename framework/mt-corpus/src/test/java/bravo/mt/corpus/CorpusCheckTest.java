package bravo.mt.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CorpusCheckTest {
    private static final TranslationDirection FRENCH_ENGLISH = new TranslationDirection("fr", "en");

    /** Sentences of random words, translated word for word. */
    static RawBitext invented(int pairs) {
        Random random = new Random(1);
        RawBitext text = new RawBitext(new ArrayList<>(), new ArrayList<>());
        for (int pair = 0; pair < pairs; pair++) {
            int[] words = random.ints(4 + random.nextInt(12), 0, 80).toArray();
            text.source()
                    .add(Arrays.stream(words).mapToObj(word -> "mot" + word).collect(Collectors.joining(" ")));
            text.target()
                    .add(Arrays.stream(words).mapToObj(word -> "word" + word).collect(Collectors.joining(" ")));
        }
        return text;
    }

    private static CorpusCheck check(RawBitext text) throws IOException {
        return CorpusCheck.of(text, null, FRENCH_ENGLISH, 2);
    }

    @Test
    void aCleanCorpusRaisesNoAlarm() throws IOException {
        CorpusCheck check = check(invented(1000));
        assertThat(check.slips()).isEmpty();
        assertThat(check.warnings()).isEmpty();
        assertThat(check.faults().values()).allMatch(finding -> finding.count() == 0);
    }

    @Test
    void aSlipAndItsEndAreFoundInSidesOfEqualLength() throws IOException {
        RawBitext text = invented(1000);
        text.source().remove(600);
        text.target().remove(300);
        assertThat(check(text).slips()).containsExactly(new LineShift(302, 301), new LineShift(601, 601));
    }

    @Test
    void aLongGapIsFoundInSidesOfUnequalLength() throws IOException {
        RawBitext text = invented(2000);
        text.source().subList(500, 800).clear();
        CorpusCheck check = check(text);
        assertThat(check.slips()).containsExactly(new LineShift(501, 801));
        assertThat(check.warnings()).singleElement().asString().contains("1700", "2000");
    }

    @Test
    void theSameFileTwiceAndFilesInTheWrongOrderAreSeen() throws IOException {
        List<String> french = Collections.nCopies(5, "Le chien est dans la maison et je ne le vois pas.");
        List<String> english = Collections.nCopies(5, "The dog is in the house and I do not see it.");
        assertThat(check(new RawBitext(french, english)).warnings()).isEmpty();
        assertThat(check(new RawBitext(english, french)).warnings())
                .singleElement()
                .asString()
                .contains("wrong order");
        assertThat(check(new RawBitext(french, french)).warnings())
                .singleElement()
                .asString()
                .contains("same file");
    }

    @Test
    void aTestSentenceIsFoundInTrainingWhateverItsCaseAndPunctuation() throws IOException {
        RawBitext train = new RawBitext(List.of("Il pleut.", "Bonjour !"), List.of("It rains.", "Hello!"));
        RawBitext test =
                new RawBitext(List.of("Il neige.", "bonjour", "Ça tombe."), List.of("It snows.", "Hi", "it rains"));
        assertThat(CorpusCheck.of(train, test, FRENCH_ENGLISH, 1).testInTraining())
                .isEqualTo(new CorpusCheck.Finding(2, List.of(2, 3)));
    }
}
