package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.HTML;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlDocumentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Un chat <b>noir</b> dort.              | A black cat sleeps.   | A <b>black</b> cat sleeps.
            Un <a>chat <i>noir</i></a> dort.       | A black cat sleeps.   | A <a><i>black</i> cat</a> sleeps.
            <b>Un chat dort.</b>                   | So a cat sleeps now   | <b>So a cat sleeps now</b>
            Un chat<img> noir dort.                | A black cat sleeps.   | A black cat<img> sleeps.
            Un <img> chat dort.                    | A cat sleeps.         | A <img> cat sleeps.
            Un <a>minou</a> dort.                  | A kitty sleeps.       | A <a>kitty</a> sleeps.
            Un 1<sup>er</sup> chat                 | A 1st cat             | A 1<sup>st</sup> cat
            Un chat <code>n&#111;ir</code> dort.   | A noir cat sleeps.    | A <code>n&#111;ir</code> cat sleeps.
            Un chat <code>x</code>                 | A cat                 | A cat <code>x</code>
            Un chat                                | <script>&             | &lt;script&gt;&amp;
            <img alt=chat>                         | a "cat"               | <img alt="a &quot;cat&quot;">
            """)
    void tagsGoWithTheirWordsAndTypedTextStaysText(String html, String typed, String expected) throws IOException {
        assertThat(write(read(HTML, html), true, typed)).isEqualTo(expected);
    }

    @Test
    void segmentsAreTheSentencesThatAReaderSees() throws IOException {
        assertThat(sources(read(HTML, Files.readString(SampleDocuments.FOLDER.resolve("page.html")))))
                .contains(
                        "La maison",
                        "Voir le jardin",
                        "Elle a un chat noir et un chien.",
                        "Le café & le thé sont très chauds.",
                        "Un petit chat",
                        "Envoyer")
                .noneMatch(source -> source.contains("dort") || source.contains("alert") || source.contains("color"));
    }

    @Test
    void whatIsNotTranslatedIsUnchangedButForTheLanguage() throws IOException {
        String page = Files.readString(SampleDocuments.FOLDER.resolve("page.html"));
        assertThat(write(read(HTML, page), false, Map.of()))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(page.replaceAll("lang=\"?fr\"?", "lang=\"en\""));
    }

    @Test
    void translateYesHoldsInsideTranslateNo() throws IOException {
        assertThat(sources(read(
                        HTML,
                        "<div translate=no>chat<p translate=yes>chien</p>noir</div>"
                                + "<ul><li translate=no>un<li>rouge</ul>")))
                .containsExactly("chien", "rouge");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p translate=no>un <button>chat</button> noir<p>chien                 | chien
            <p class=notranslate>un <my-icon></my-icon> chat<br>noir<div>chien    | chien
            <p translate=no><b>un<p>chien                                         | chien
            <ul><li translate=no><p>un<ul><li>chat</ul><li>chien</ul>             | chien
            <table><thead translate=no><tr><th>un<tbody><tr><td>chien</table>     | chien
            <select><optgroup translate=no><option>un<optgroup><option>chien      | chien
            <div translate=no>un<p translate="">chien                             | chien
            <span translate=no>un <b translate=yes>chien</b></span>               | chien
            <p lang=de title=Katze>Katze<p lang=fr-CA>chien                       | chien
            <div lang=de>Katze<p lang=fr>chien</div>                              | chien
            <html lang=en><p lang=en>chien                                        | chien
            <p>Un <button>chat</button> <my-icon></my-icon> dort                  | Un chat;dort
            <p>Un <my-icon></my-icon> chat <button>noir</button> dort             | Un chat noir dort
            <button>Oui</button> <button>Non</button>                             | Oui;Non
            """)
    void onlyTextThatIsMeantToBeTranslatedIsFound(String html, String expected) throws IOException {
        assertThat(String.join(";", sources(read(HTML, html)))).isEqualTo(expected);
    }

    @Test
    void aSpanInAnotherLanguageIsCopied() throws IOException {
        Document page = read(HTML, "Un chat <i lang=de>die Tage</i> dort.");
        assertThat(page.literals(0)).containsExactly("die Tage");
        assertThat(write(page, true, "A die Tage cat sleeps.")).isEqualTo("A <i lang=de>die Tage</i> cat sleeps.");
    }

    @Test
    void rubyReadingsGoWithTheTextThatIsReplaced() throws IOException {
        String read = "<p><ruby>画像<rt>がぞう</ruby>を<ruby>開<rp>(</rp><rt>ひら</rt><rp>)</rp></ruby></p>";
        Document page = read(HTML, read + read);
        assertThat(sources(page)).containsExactly("画像を開", "画像を開");
        assertThat(write(page, true, "Open", "")).isEqualTo("<p>Open</p>" + read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html dir=ltr><p dir=LTR>chat<input dir=ltr> | <html dir="rtl"><p dir="rtl">cat<input dir=ltr>
            <html><p dir=auto>chat<pre dir=ltr>          | <html dir="rtl"><p dir=auto>cat<pre dir=ltr>
            """)
    void aPageTakesTheDirectionOfItsNewLanguage(String html, String expected) throws IOException {
        assertThat(write(read(HTML, html.getBytes(StandardCharsets.UTF_8), "ar"), true, "cat"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html><head><title>chat</title>   | <html><head><meta charset="utf-8"/><title>é</title>
            <!DOCTYPE html><header>chat       | <!DOCTYPE html><meta charset="utf-8"/><header>é
            <html><p>th&eacute;               | <html><p>&#233;
            '\uFEFF<html><p>thé'              | '\uFEFF<html><p>é'
            <p>chat                           | <p>é
            """)
    void aBrowserCanTellTheCharsetOfAPage(String html, String expected) throws IOException {
        assertThat(write(read(HTML, html), true, "é")).isEqualTo(expected);
    }

    @Test
    void aPageInLatin1ComesOutAsUtf8AndSaysSo() throws IOException {
        Document page = read(HTML, "<meta charset=iso-8859-1><p>été".getBytes(StandardCharsets.ISO_8859_1), "en");
        assertThat(sources(page)).containsExactly("été");
        assertThat(write(page, false, "夏")).isEqualTo("<meta charset=utf-8><p>夏");
    }

    @Test
    void plainTextKeepsItsBreaksAndSpaces() throws IOException {
        Document text = read(SampleDocuments.TEXT, "  Un chat.  Il dort.\r\n\r\n12\r\nUn chien\r\n");
        assertThat(text.segments()).extracting(Document.Segment::paragraph).containsExactly(0, 0, 1);
        assertThat(write(text, false, "A cat.", "", "A\ndog")).isEqualTo("  A cat.  Il dort.\r\n\r\n12\r\nA dog\r\n");
    }

    @Test
    void noBreakSpacesBetweenSentencesAreKept() throws IOException {
        assertThat(write(read(HTML, "&nbsp;Un chat.&nbsp;Il dort."), false, "A cat.", "It sleeps."))
                .isEqualTo("&#160;A cat.&#160;It sleeps.");
    }

    @Test
    void howeverWordsMoveEveryTagComesOnceAndNests() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            String html = "un " + fragment(random, 0);
            Document document = read(HTML, html);
            String[] shuffled = sources(document).stream()
                    .map(source -> {
                        List<String> words = new ArrayList<>(List.of(source.split(" ", -1)));
                        words.add("more");
                        Collections.shuffle(words, random);
                        return String.join(" ", words.subList(1, words.size()));
                    })
                    .toArray(String[]::new);
            String written = write(document, false, shuffled);
            assertThat(tags(written)).as(html).isEqualTo(tags(html));
            String rest = written.replaceAll("<img>|(?<=>|^)[^<]+", "");
            for (int depth = 0; depth < 5; depth++) {
                rest = rest.replaceAll("<(\\w+)></\\1>", "");
            }
            assertThat(rest).as(written).isEmpty();
        }
    }

    private static String fragment(Random random, int depth) {
        StringBuilder html = new StringBuilder();
        for (int count = random.nextInt(6); count > 0; count--) {
            String tag = List.of("a", "b", "i").get(random.nextInt(3));
            html.append(
                    switch (random.nextInt(depth < 3 ? 8 : 6)) {
                        case 0 -> "<img>";
                        case 1 -> "<code>c " + random.nextInt(3) + "</code>";
                        case 2 -> ". W";
                        case 3, 4, 5 -> "w" + random.nextInt(30) + (random.nextInt(4) > 0 ? " " : "");
                        default -> "<" + tag + ">" + fragment(random, depth + 1) + "</" + tag + ">";
                    });
        }
        return html.toString();
    }

    private static List<String> tags(String html) {
        return Pattern.compile("<code>.*?</code>|<[^>]+>")
                .matcher(html)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
