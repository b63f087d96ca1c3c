package bravo.mt.text.format.xml;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.xml.XmlText;
import bravo.mt.text.format.GlossaryRow;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a glossary as TermBase eXchange (ISO 30042:2008), a concept for each entry. */
public final class TbxWriter {
    private static final String HEAD = """
            <martif type="TBX" xml:lang="%s">
              <martifHeader>
                <fileDesc><sourceDesc><p>Drawn from parallel text by Bravo</p></sourceDesc></fileDesc>
              </martifHeader>
              <text><body>
            """;

    private TbxWriter() {}

    /** Writes the rows that have both sides. A character that XML forbids becomes U+FFFD. */
    public static void write(List<GlossaryRow> rows, LanguagePair languages, Writer out) throws IOException {
        LanguagePair tags = XmlText.tags(languages);
        out.write(XmlText.DECLARATION + HEAD.replace("%s", tags.source()));
        int id = 0;
        for (GlossaryRow row : rows) {
            if (!row.source().isEmpty() && !row.target().isEmpty()) {
                id++;
                out.write("    <termEntry id=\"c" + id + "\">\n      <note>probability " + row.probabilityText()
                        + ", count " + row.countText() + "</note>\n"
                        + language(tags.source(), row.source(), row.sourceExample())
                        + language(tags.target(), row.target(), row.targetExample()) + "    </termEntry>\n");
            }
        }
        out.write("  </body></text>\n</martif>\n");
    }

    private static String language(String tag, String term, String example) {
        return "      <langSet xml:lang=\"" + tag + "\"><tig><term>" + escape(term)
                + "</term><descrip type=\"context\">" + escape(example) + "</descrip></tig></langSet>\n";
    }

    private static String escape(String text) {
        return XmlText.escape(text, "\uFFFD");
    }
}
