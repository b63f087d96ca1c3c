package bravo.mt.support.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The samples and tokens that the readers of text, corpora, glossaries and documents share. */
public final class Syntax {
    public static final String XML =
            "<¦>¦&¦&amp;¦&#0;¦&#x10FFFF;¦&#13;¦&a;¦<!---->¦<![CDATA[<]]>¦<?a ?>¦ a=\"b\"¦ xmlns=\"\"¦"
                    + "<!DOCTYPE a>¦<!DOCTYPE a [<!ENTITY a \"b\">]>¦1.1¦UTF-16¦ISO-2022-CN¦ xml:space=\"preserve\"¦";
    public static final String TABLE =
            "\t¦,¦;¦\"¦\"\"¦'=¦sep=;\n¦sep=\"\n¦fr¦English¦source¦target¦probability¦0,5¦...¦…¦a,b\n";

    public static final Samples PROSE = Samples.of(
                    "Qu’a-t-il dit à M. Roy ? « Rien ! » L'eau coûte 10 000,50 €…\r\nPEUT-ÊTRE.\n",
                    "I don't know: \"Tom's <b class=\"x\">R&D</b>\" is at www.example.test/a?b=(1), %1$s {0} 👩‍🔬.\n",
                    "¿Dándomelo? a@example.test 你好。再见！ ￭A ￭=L’ l' ￭202F eau ￭￭ dando +me +lo\n")
            .tokens("'¦l'¦-le¦-t-il¦.¦. ¦M. ¦1/¦1.¦1 000¦%¦%(¦{¦<a ¦&¦@¦://¦￭¦￭=¦￭_¦␣¦+lo¦»¦\u200d¦\ufe0f¦🇫")
            .nest("(", ")")
            .nest("{", "}");

    private Syntax() {}

    public static String document(String name) throws IOException {
        return Files.readString(Path.of("../../bench/samples", name));
    }

    public static Samples po() throws IOException {
        return Samples.of(document("messages.po"), """
                        msgid ""
                        msgstr "Language: fr\\nContent-Type: text/plain; charset=UTF-8\\n"
                        "Plural-Forms: nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;\\n"

                        #, fuzzy, c-format
                        msgid "%s has %d cat"
                        msgid_plural "%1$s has %2$d cats"
                        msgstr[0] "aucun"
                        msgstr[1] "%s a un caf\\303\\251"
                        msgstr[2] ""
                        """)
                .tokens("\"\" ¦\\¦\\n¦\\777¦\\xff¦%¦%s ¦%d¦%1$s¦%*d¦%%¦{¦{} ¦{0}¦$a¦_a ¦--a ¦#, fuzzy\n¦#, sh-format\n¦"
                        + "#, qt-format\n¦#~ ¦msgid \"\"\n¦msgstr[2] \"a\"\n¦msgctxt ¦Content-Type:¦UTF-16¦nplurals=9")
                .nest("{", "}");
    }

    public static Samples xliff() throws IOException {
        return Samples.of(document("version1.xlf"), document("version2.xlf"))
                .tokens(XML + "<x id=\"1\"/>¦<cp hex=\"110000\"/>¦<cp hex=\"D800\"/>¦<bx id=\"1\"/>¦<ex id=\"1\"/>¦"
                        + "<target state=\"new\"/>¦<source/>¦<mrk mtype=\"seg\" mid=\"1\">a</mrk>¦<g>a b</g> ¦%s ¦"
                        + "<mrk mtype=\"protected\">a</mrk>¦ translate=\"no\"")
                .nest("<g>", "</g>")
                .nest("<group>", "</group>")
                .nest("<mrk mtype=\"seg\">", "</mrk>");
    }
}
