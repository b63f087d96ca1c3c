package bravo.mt.pipeline.fuzz;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.example.dictionary.StoredDictionary;
import bravo.mt.io.TextFile;
import bravo.mt.memory.classes.EquivalenceClasses;
import bravo.mt.text.token.StandardTokenizer;
import bravo.mt.translator.glossary.UserGlossary;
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

    @Test
    void aDamagedDictionaryIsReadOrRefused() throws Exception {
        Corpus corpus = new Corpus(Text.of("thé"), Text.of("tea"));
        new Fuzzer(
                        folder.resolve("dictionary"),
                        file -> StoredDictionary.of(new TextFile(file), corpus, null, Job.silent(1)))
                .run(
                        150,
                        Samples.of("# Words\nsource\ttarget\nthé\tTea\t0,5\n\"ne ... pas\"\tnot\t1e-3\n")
                                .tokens(Syntax.TABLE));
    }

    @Test
    void aDamagedTableOfClassesIsReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("classes"), file -> EquivalenceClasses.of(LANGUAGES, new TextFile(file)))
                .run(
                        150,
                        Samples.of("# Months\nclass\tfr\ten\nmonth\tmai|=Mai\tMay\nmonth\taoût|~aout\tAugust|Aug.\n")
                                .tokens(Syntax.TABLE + "¦|¦=¦~¦#"));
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
