package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.MARKDOWN;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownDocumentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            '## Un chat **noir** ##'      ¦ A black cat        ¦ '## A **black** cat ##'
            Un [chat _noir_](a_b) dort    ¦ A black cat sleeps ¦ A [_black_ cat](a_b) sleeps
            Un chat `noir *x*`            ¦ A noir *x* cat     ¦ A `noir *x*` cat
            Un <kbd>chat</kbd> <i>noir</i>¦ A black chat       ¦ A <i>black</i> <kbd>chat</kbd>
            - [x] Un chat                 ¦ A cat              ¦ - [x] A cat
            ![Un chat](chat.png)          ¦ A [cat             ¦ ![A \\[cat](chat.png)
            Un chat [![](a)](b) ![](c)    ¦ A cat              ¦ A cat [![](a)](b) ![](c)
            Un chat                       ¦ 1. A *cat*         ¦ 1\\. A \\*cat\\*
            Un chat                       ¦ snake_case & 2 * 3 ¦ snake_case & 2 * 3
            '# Un chat'                   ¦ 1. A cat           ¦ '# 1. A cat'
            Un chat \\$                   ¦ A $ cat            ¦ A \\$ cat
            Un [chat](x)                  ¦ A!cat              ¦ A\\![cat](x)
            Un _chat_                     ¦ 猫,cat,猫          ¦ 猫,_cat_,猫
            """)
    void markupGoesWithItsWordsAndTypedTextStaysText(String markdown, String typed, String expected)
            throws IOException {
        assertThat(write(read(MARKDOWN, markdown), true, typed)).isEqualTo(expected);
    }

    @Test
    void emphasisThatMarkdownCannotExpressBecomesHtml() throws IOException {
        assertThat(write(read(MARKDOWN, "Un **`x.`** chat"), true, "猫x.猫")).isEqualTo("猫<strong>`x.`</strong>猫");
    }

    @Test
    void aLinkThatIsItsOwnLabelKeepsItsDefinition() throws IOException {
        String definitions = "\n\n[chat]: a\n[Java]: b\n[chien]: c\n";
        assertThat(write(read(MARKDOWN, "Un [chat] et [Java][] ![chien]" + definitions), true, "A cat and Java", "dog"))
                .isEqualTo("A [cat][chat] and [Java][] ![dog][chien]" + definitions);
    }

    @Test
    void aWrappedParagraphIsOneSentenceAndIsWrappedAgainInsideItsQuote() throws IOException {
        Document quote = read(MARKDOWN, "> - Un chat\r\n>   noir dort.  \r\n>   Un chien.\r\n");
        assertThat(sources(quote)).containsExactly("Un chat noir dort.", "Un chien.");
        assertThat(write(quote, true, "long ".repeat(11) + "- cat.", "A dog."))
                .isEqualTo("> - " + "long ".repeat(11) + "-\r\n>   cat.  \r\n>   A dog.\r\n");
    }

    @Test
    void codeFrontMatterAndDirectivesAreNotTranslated() throws IOException {
        String markdown =
                "---\ntitle: chat\n---\n\n    chat\n\n:::note\nUn chien\n:::\n\n$$\nchat\n$$\n\n<!-- chat -->\n";
        assertThat(sources(read(MARKDOWN, markdown))).containsExactly("Un chien");
    }

    @Test
    void howeverWordsMoveTheStructureStays() throws IOException {
        byte[] guide = Files.readAllBytes(SampleDocuments.FOLDER.resolve("guide.md"));
        String written = new String(Backwards.translate(MARKDOWN, "guide.md", guide), UTF_8);
        assertThat(elements(written)).isEqualTo(elements(new String(guide, UTF_8)));
        assertThat(written)
                .contains(
                        "# noir chat Le {#chat}",
                        "| chien le \\| chat Le | `a\\|b` ou *noir* |",
                        "\"dort chien Le\"",
                        "alt=\"chat petit Un\"");
    }

    @Test
    void endlessNestingIsRead() throws IOException {
        assertThat(sources(read(MARKDOWN, "> ".repeat(9_000) + "![".repeat(3_000) + "b" + "](x)".repeat(3_000))))
                .isNotEmpty();
    }

    private static List<String> elements(String markdown) {
        List<Extension> extensions =
                List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create());
        String html = HtmlRenderer.builder()
                .extensions(extensions)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown));
        return Pattern.compile("<code.*?</code>|</?\\w+|(href|src)=\"[^\"]*", Pattern.DOTALL)
                .matcher(html)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
