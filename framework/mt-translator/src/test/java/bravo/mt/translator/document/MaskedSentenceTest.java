package bravo.mt.translator.document;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.memory.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class MaskedSentenceTest {
    @Test
    void aModelNeverSeesCodeAndCannotLoseIt() {
        MaskedSentence sentence = new MaskedSentence("chat {0} noir", List.of(new Span(0, 4), new Span(9, 13)));
        assertThat(sentence.translate(masked -> masked.equals("{1} {0} {2}") ? "{2} {0}" : ""))
                .isEqualTo("noir {0} chat");
    }
}
