package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.SRT;
import static bravo.mt.documents.SampleDocuments.VTT;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class SubtitleDocumentTest {
    private static final String CUE = "1\n00:00:01,000 --> 00:00:03,500\n";

    @Test
    void theLinesOfACueAreOneSentenceAndAreWrappedAgain() throws IOException {
        Document film = read(SRT, CUE + "<i>Il a une voiture\n<b>rouge</b></i>\n\n10\n");
        assertThat(sources(film)).containsExactly("Il a une voiture rouge");
        assertThat(write(read(SRT, CUE + "Il a une voiture\n<b>rouge</b>\n\n10\n"), true, "He now has a red car"))
                .isEqualTo(CUE + "He now has\na <b>red</b> car\n\n10\n");
    }

    @Test
    void eachSpeakerKeepsALineAndADash() throws IOException {
        Document film = read(SRT, CUE + "{\\an8}<i>-\u00a0Tu viens ?\n-Non.</i>\n");
        assertThat(sources(film)).containsExactly("Tu viens ?", "Non.");
        assertThat(write(film, true, "Coming?", "No.")).isEqualTo(CUE + "{\\an8}<i>-\u00a0Coming?\n-No.</i>\n");
    }

    @Test
    void aLongLineBecomesTwoAndTheByteOrderMarkAndLineEndsStay() throws IOException {
        String cue = "\uFEFF" + CUE.replace("\n", "\r\n");
        assertThat(write(read(SRT, cue + "Un chat\r\n"), true, "If you really want to know, the black cat sleeps here"))
                .isEqualTo(cue + "If you really want to know,\r\nthe black cat sleeps here\r\n");
    }

    @Test
    void japaneseLinesAreJoinedAndBrokenWithoutSpaces() throws IOException {
        Document film = read(SRT, CUE + "猫が\n寝る\n");
        assertThat(sources(film)).containsExactly("猫が寝る");
        assertThat(write(film, true, "黑猫睡觉")).isEqualTo(CUE + "黑猫\n睡觉\n");
    }

    @Test
    void aCueMayFollowAnotherWithNoEmptyLine() throws IOException {
        assertThat(sources(read(SRT, CUE + "Un chat\n" + CUE + "Un chien\n\nIl dort")))
                .containsExactly("Un chat", "Un chien", "Il dort");
    }

    @Test
    void webVttKeepsAllButTheTextOfItsCues() throws IOException {
        String film = Files.readString(SampleDocuments.FOLDER.resolve("film.vtt"));
        Document read = read(VTT, film);
        assertThat(sources(read))
                .containsExactly("Il a acheté une voiture rouge hier.", "Le café & le thé sont chauds.");
        assertThat(write(read, true, "He bought a red car --> <yesterday>", ""))
                .isEqualTo(film.replace(
                        "Il a acheté une voiture\n<c.fort>rouge</c> hier.",
                        "He bought a <c.fort>red</c>\ncar --&gt; &lt;yesterday&gt;"));
    }

    @Test
    void aFileWithBadTimesOrNoHeaderIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read(SRT, CUE + "Un chat\n\n2\n00:00:04,000 -> 00:00:05,000\nUn chien"))
                .hasMessageContainingAll("sample:6", "00:01:02,500 --> ");
        assertThatThrownBy(() -> read(SRT, "Un chat dort.")).hasMessageContaining("sample:1");
        assertThatThrownBy(() -> read(VTT, CUE + "Un chat")).hasMessageContainingAll("sample:1", "WEBVTT");
    }
}
