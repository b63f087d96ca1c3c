package bravo.mt.shield.span;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpanTest {
    @Test
    void aWordIsFoundInTheSpellingInWhichItWasTyped() {
        String line = "Soeur, ﬁlle, voi\u00adture ﾃﾞｰﾀ sœur";
        assertThat(Span.ofWords(line, List.of("sœur", ",", "fille", ",", "voiture", "データ", "sœur")))
                .map(span -> span.in(line))
                .containsExactly("Soeur", ",", "ﬁlle", ",", "voi\u00adture", "ﾃﾞｰﾀ", "sœur");
    }
}
