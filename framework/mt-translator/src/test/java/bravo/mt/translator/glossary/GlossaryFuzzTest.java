package bravo.mt.translator.glossary;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import bravo.mt.text.token.StandardTokenizer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlossaryFuzzTest {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");

    @TempDir
    Path folder;

    @Test
    void aDamagedTableOfTermsIsReadOrRefused() throws Exception {
        fuzz(
                "terms.txt",
                Samples.of("""
                                Terms
                                French term\tEnglish\tprobability
                                thé\ttea\t0.5
                                ne ... pas\tnot\t1
                                thé\tchai\t0,7
                                """, "1,l'eau,water\n2,\"ne … que\",\"only, just\"\n")
                        .tokens(Syntax.TABLE));
    }

    @Test
    void aDamagedTbxFileIsReadOrRefused() throws Exception {
        fuzz(
                "terms.tbx",
                Samples.of("""
                        <?xml version="1.0"?>
                        <martif type="TBX"><text><body><termEntry id="1"><note>probability 0.5, count 2</note>
                        <langSet xml:lang="fr"><tig><term>le thé</term></tig></langSet>
                        <langSet xml:lang="en"><tig><term>chai</term><termNote>deprecated</termNote></tig>
                        <tig><term>tea</term></tig></langSet></termEntry></body></text></martif>
                        """)
                        .tokens(Syntax.XML + "<term/>¦<termEntry/>¦<termNote>preferred</termNote>¦<langSet/>¦ ... ")
                        .nest("<hi>", "</hi>"));
    }

    private void fuzz(String name, Samples samples) throws Exception {
        Tokenizer french = new StandardTokenizer().untrained("fr");
        Tokenizer english = new StandardTokenizer().untrained("en");
        new Fuzzer(
                        folder.resolve(name),
                        file -> UserGlossary.empty()
                                .with(List.of(new TextFile(file)), LANGUAGES, french, english)
                                .matches(french.tokenize("Le thé ne coûte pas que l'eau."))
                                .list())
                .run(200, samples);
    }
}
