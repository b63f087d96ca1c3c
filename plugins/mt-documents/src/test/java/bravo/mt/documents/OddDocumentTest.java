package bravo.mt.documents;

import static bravo.mt.support.fuzz.Fuzzer.assertModest;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.document.DocumentFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class OddDocumentTest {
    @Test
    void aSentenceWithThousandsOfTagsIsCheapAndKeepsThemAll() throws IOException {
        String page = "<p>" + "<b>a</b> b ".repeat(3_000);
        assertModest(
                page.length(),
                () -> assertThat(translate(SampleDocuments.HTML, page.getBytes(UTF_8))
                                .split("<b>a</b>", -1))
                        .hasSize(3_001));
    }

    @Test
    void aPageInUtf32IsNotTakenForUtf16() throws IOException {
        assertThat(translate(SampleDocuments.HTML, "<p>le thé</p>".getBytes(Charset.forName("UTF-32BE"))))
                .isEqualTo("<p>thé le</p>");
    }

    @Test
    void aMessageWithThousandsOfPlaceholdersIsCheap() throws IOException {
        String po = "#, python-brace-format\nmsgid \"a " + "{0}".repeat(13_000) + "\"\nmsgstr \"\"\n";
        assertModest(po.length(), () -> translate(SampleDocuments.PO, po.getBytes(UTF_8)));
    }

    private static String translate(DocumentFormat format, byte[] bytes) throws IOException {
        return new String(Backwards.translate(format, "document", bytes), UTF_8);
    }
}
