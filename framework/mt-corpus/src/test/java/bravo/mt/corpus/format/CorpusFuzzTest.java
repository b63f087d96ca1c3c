package bravo.mt.corpus.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Packing;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusFuzzTest {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");

    private final Corpora corpora = new Corpora(new PluginCatalog(List.of()), Job.silent(1));

    @TempDir
    Path folder;

    CorpusFuzzTest() throws IOException {}

    @Test
    void aDamagedPoFileIsReadOrRefused() throws Exception {
        fuzz("a.po", Syntax.po());
    }

    @Test
    void aDamagedMoFileIsReadOrRefused() throws Exception {
        fuzz("a.mo", Samples.of(List.of(mo(ByteOrder.LITTLE_ENDIAN), mo(ByteOrder.BIG_ENDIAN))));
    }

    @Test
    void aDamagedTmxFileIsReadOrRefused() throws Exception {
        fuzz(
                "a.tmx",
                Samples.of("""
                        <?xml version="1.0" encoding="UTF-8"?>
                        <tmx version="1.4"><header srclang="fr"/><body>
                        <tu><tuv xml:lang="fr-CA"><seg>Le <bpt i="1">&lt;b></bpt>thé<ph type="x-char-0001"/></seg></tuv>
                        <tuv xml:lang="EN"><seg><hi>Tea</hi><ph>&lt;br><sub>note</sub></ph></seg></tuv></tu>
                        </body></tmx>
                        """)
                        .tokens(Syntax.XML + "<tu/>¦<seg>a</seg>¦<tuv xml:lang=\"de\"/>¦<ph type=\"lb\"/>¦<sub/>")
                        .nest("<hi>", "</hi>")
                        .nest("<ph><sub>", "</sub></ph>"));
    }

    @Test
    void aDamagedXliffFileIsReadOrRefused() throws Exception {
        fuzz("a.xlf", Syntax.xliff());
    }

    @Test
    void aDamagedTsvFileIsReadOrRefused() throws Exception {
        fuzz(
                "a.tsv",
                Samples.of(
                                "Title\n\nid\tFrench (Canada)\ten\n1\tthé\ttea\n2\t\"\"\"a\"\"\"\t'=b\n",
                                "thé\ttea\nchat\tcat\n",
                                "\"fr\"\t\"en\"\n\"thé\"\t\"tea\"\n")
                        .tokens(Syntax.TABLE));
    }

    @Test
    void aDamagedCsvFileIsReadOrRefused() throws Exception {
        fuzz(
                "a.csv",
                Samples.of("fr,en\r\n\"le thé, \"\"noir\"\"\",\"black\ntea\"\r\n", "sep=;\nthé;tea\nchat;cat\n")
                        .tokens(Syntax.TABLE));
    }

    @Test
    void damagedLinesWithBarsAreReadOrRefused() throws Exception {
        fuzz("bars", Samples.of("le thé ||| tea\n\nun chat ||| a cat\n").tokens("|¦|||¦ ||| "));
    }

    @Test
    void aDamagedZipOfCorporaIsReadOrRefused() throws Exception {
        byte[] line = "thé\ttea\n".getBytes(UTF_8);
        fuzz("a.zip", Samples.of(List.of(Packing.zip(Map.of("x/é.fr", line, "x/é.en", line, "b.tsv", line)))));
    }

    @Test
    void aDamagedSideOfParallelFilesIsReadOrRefused() throws Exception {
        Path english = Files.writeString(folder.resolve("a.en"), "tea\na cat\n");
        new Fuzzer(
                        folder.resolve("a.fr"),
                        file -> corpora.read(file, english, LANGUAGES).toList())
                .run(100, Samples.of("le thé\r\nun chat\r\n\r\n"));
    }

    /** With the languages given, and with those that the file names. */
    private void fuzz(String name, Samples samples) throws Exception {
        new Fuzzer(folder.resolve(name), file -> {
                    corpora.read(file, LANGUAGES).toList();
                    corpora.read(file, name.endsWith(".zip") ? LANGUAGES : LanguagePair.of(null, "en"))
                            .toList();
                })
                .run(150, samples);
    }

    /** A header, a plural with a context, and a message with a macro, laid out as in the manual of GNU gettext. */
    private static byte[] mo(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(300).order(order);
        for (int number : new int[] {0x950412de, 1, 2, 48, 64, 0, 0, 1, 80, 1, 88, 88}) {
            file.putInt(number);
        }
        int text = 112;
        for (String string : List.of(
                "",
                "x\4cat\0cats",
                "Language: fr\nContent-Type: text/plain; charset=UTF-8\n",
                "chat\0chats",
                "PRIu64")) {
            file.putInt(string.length()).putInt(text).put(text, string.getBytes(UTF_8));
            text += string.length() + 1;
        }
        file.putInt(92).putInt(text).putInt(1).putInt(0).putInt(2).putInt(-1);
        return file.put(text, "%s".getBytes(UTF_8)).array();
    }
}
