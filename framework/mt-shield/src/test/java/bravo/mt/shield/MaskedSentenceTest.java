package bravo.mt.shield;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.shield.span.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class MaskedSentenceTest {
    @Test
    void aModelNeverSeesCodeAndCannotLoseIt() {
        MaskedSentence sentence = new MaskedSentence("chat {0} noir", List.of(new Span(0, 4), new Span(9, 13)));
        assertThat(sentence.text()).isEqualTo("{1} {0} {2}");
        assertThat(sentence.restore("{2} {0}")).isEqualTo(new TargetSentence("noir {0} chat", List.of(9, 0)));
    }
}
