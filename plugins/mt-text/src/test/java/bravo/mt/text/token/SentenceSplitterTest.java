package bravo.mt.text.token;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SentenceSplitterTest {
    @Test
    void abbreviationsAndInitialsEndNoSentence() {
        assertThat(SentenceSplitter.split("Mr. J. Smith paid 3.50. Did he? So did I. Yes\n\nNext", "en"))
                .containsExactly("Mr. J. Smith paid 3.50.", "Did he?", "So did I.", "Yes", "Next");
    }

    @Test
    void aSpacedQuoteStaysWithItsSentence() {
        assertThat(SentenceSplitter.split("« Viens ! » M. Roy part. «\u00a0Non.\u00a0» Il reste.", "fr"))
                .containsExactly("« Viens ! »", "M. Roy part.", "«\u00a0Non.\u00a0»", "Il reste.");
    }

    @Test
    void noSentenceEndsInAnOpeningBracket() {
        assertThat(SentenceSplitter.split("Call super.{0} now. It sleeps.[1]", "en"))
                .containsExactly("Call super.{0} now.", "It sleeps.[1]");
    }

    @Test
    void sentencesNeedNoSpaces() {
        assertThat(SentenceSplitter.split("你好。再见！", "zh")).containsExactly("你好。", "再见！");
        assertThat(SentenceSplitter.split(" \n", "")).isEmpty();
    }
}
