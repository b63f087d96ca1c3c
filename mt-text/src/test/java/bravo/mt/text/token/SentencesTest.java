package bravo.mt.text.token;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SentencesTest {
    @Test
    void abbreviationsAndInitialsEndNoSentence() {
        assertThat(Sentences.split("Mr. J. Smith paid 3.50. Did he? So did I. Yes\n\nNext", "en"))
                .containsExactly("Mr. J. Smith paid 3.50.", "Did he?", "So did I.", "Yes", "Next");
    }

    @Test
    void aSpacedQuoteStaysWithItsSentence() {
        assertThat(Sentences.split("« Viens ! » M. Roy part. «\u00a0Non.\u00a0» Il reste.", "fr"))
                .containsExactly("« Viens ! »", "M. Roy part.", "«\u00a0Non.\u00a0»", "Il reste.");
    }

    @Test
    void sentencesNeedNoSpaces() {
        assertThat(Sentences.split("你好。再见！", "zh")).containsExactly("你好。", "再见！");
        assertThat(Sentences.split(" \n", "")).isEmpty();
    }
}
