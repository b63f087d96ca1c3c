package bravo.mt.server.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.document.Document;
import bravo.mt.translator.document.DownloadCheck;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SentenceMatchTest {
    private final SentenceMatch match = new SentenceMatch(
            List.of("oui", "locked", "oui", "noire rouge", "fin"), List.of("oui", "oui", "rouge", "fin", "header"));

    @Test
    void translationsFollowTheirSentencesWhenTheFileIsReadOtherwise() {
        List<Document.Target> targets = Stream.of("yes", "shut", "aye", "red", "end")
                .map(text -> new Document.Target(text, true))
                .toList();
        assertThat(match.inFile(targets)).map(Document.Target::text).containsExactly("yes", "aye", "red", "end", "");
    }

    @Test
    void aCheckNamesTheDraftsSentencesAndThoseThatHaveNoPlace() {
        assertThat(match.inDraft(new DownloadCheck(List.of(3), List.of(1, 4))))
                .isEqualTo(new DownloadCheck(List.of(1, 4), List.of(2)));
    }
}
