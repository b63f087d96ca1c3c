package bravo.mt.lm.arpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Text;
import bravo.mt.lm.NgramTrainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArpaFormatTest {
    private static final Job JOB = Job.silent(1);
    private static final String TRIGRAMS = """
            \\data\\
            ngram 1=5
            ngram 2=3
            ngram 3=1

            \\1-grams:
            -2\t<unk>\t0
            -99\t<s>\t-0.5
            -1\t</s>\t0
            -0.6\ta\t-0.3
            -0.7\tb\t-0.2

            \\2-grams:
            -0.25\t<s> a\t-0.1
            -0.4\ta b\t-0.05
            -0.15\tb </s>\t0

            \\3-grams:
            -0.125\t<s> a b

            \\end\\
            """;

    @TempDir
    private Path folder;

    private record PlainFile(Path path) implements InputFile {
        @Override
        public Stream<String> lines() throws IOException {
            return Files.readString(path).lines();
        }
    }

    @Test
    void theDialectsOfOtherToolsGiveTheSameScores() throws IOException {
        for (String dialect : List.of(
                TRIGRAMS,
                "made by a tool\n\n" + TRIGRAMS + "and a remark\n",
                TRIGRAMS.replace("\t", "  ").replace("\n", " \n"),
                TRIGRAMS.replace("\t0\n", "\n").replace("\n\n", "\n").strip(),
                TRIGRAMS.replace("ngram ", "ngram  ").replace("=", "=     "),
                TRIGRAMS.replace("-99", "-inf").replace("-0.125", "-1.25E-01").replace("-0.6", "-.6"),
                TRIGRAMS.replace("-0.7", "-0.70000000000000000000001"),
                TRIGRAMS.replace("3=1", "3=1\nngram 4=0"),
                TRIGRAMS.replace("<unk>", "<UNK>"))) {
            LanguageModel model = read(dialect);
            assertScore(model, "a b", -0.25 - 0.125 - 0.05 - 0.15);
            assertScore(model, "b a", -0.5 - 0.7 - 0.2 - 0.6 - 0.3 - 1);
            assertScore(model, "a z", -0.25 - 0.1 - 0.3 - 2 - 1);
        }
    }

    @Test
    void unigramsWithoutAnUnknownWordAreRead() throws IOException {
        LanguageModel model = read("\\data\\\nngram 1=2\n\\1-grams:\n-0.25 a\n-0.5 </s>\n\\end\\\n");
        assertScore(model, "a a", -1);
        assertScore(model, "z", -100.5);
    }

    @Test
    void missingLowerOrderEntriesAreBackedOffTo() throws IOException {
        String withoutPrefix = TRIGRAMS.replace("2=3", "2=2").replace("-0.25\t<s> a\t-0.1\n", "");
        assertScore(read(withoutPrefix), "a b", -0.5 - 0.6 - 0.125 - 0.05 - 0.15);
        String withoutSuffix = TRIGRAMS.replace("2=3", "2=2").replace("-0.4\ta b\t-0.05\n", "");
        assertScore(read(withoutSuffix), "a b", -0.25 - 0.125 - 0.15);
        String withoutWord = TRIGRAMS.replace("1=5", "1=4").replace("-0.7\tb\t-0.2\n", "");
        assertScore(read(withoutWord), "a b", -0.25 - 0.125 - 0.05 - 0.15);
    }

    @Test
    void aFileCutAnywhereIsRefusedWithALine() {
        for (int length = 0; length < TRIGRAMS.length() - 1; length++) {
            assertRefused(TRIGRAMS.substring(0, length), "(?s).*model.arpa:\\d+: .*cut short.*");
        }
    }

    @Test
    void faultsAreRefusedWithTheirLine() {
        assertRefused(TRIGRAMS.replace("2=3", "2=4"), ".*:18: the header says 'ngram 2=4', but there are 3.*");
        assertRefused(TRIGRAMS.replace("2=3", "2=2"), ".*:16: the header says 'ngram 2=2', but there are more.*");
        assertRefused(TRIGRAMS.replace("ngram 3=1\n", ""), ".*:17: by the header, .end. belongs here.*");
        assertRefused(TRIGRAMS.replace("-0.4", "-0,4"), ".*:15: '-0,4' stands where a number.*");
        assertRefused(TRIGRAMS.replace("-0.4", "NaN"), ".*:15: 'NaN' stands where a number.*");
        assertRefused(TRIGRAMS.replace("-0.7\tb", "-0.7\ta"), ".*:11: the word 'a' is listed twice.*");
        assertRefused(TRIGRAMS.replace("b </s>", "a b"), ".*model.arpa: .*twice.*");
        assertRefused("iARPA\n" + TRIGRAMS, ".*:1: .*compile-lm.*");
    }

    @Test
    void reservedSpellingsSurviveBothFormatsAsWords() throws IOException {
        Text text = Text.of("<s> a </s>", "<unk> \\<s> <UNK> a", "\\\\</s> \\end\\ <s> ||| NULL", "a é");
        NgramTrainer trainer = new NgramTrainer();
        Path trained = Files.createDirectory(folder.resolve("trained"));
        trainer.train(text, Text.of(), trained, JOB);
        LanguageModel original = trainer.load(trained);
        Path arpa = folder.resolve("written.arpa");
        new ArpaFormat().write(original, arpa, JOB);
        assertThat(Files.readString(arpa)).contains("\t<s> \\<s> a\n", "\t\\<unk> \\\\<s> \\<UNK>\n");
        Path binary = folder.resolve("written.lm");
        new BinaryFormat().write(new ArpaFormat().read(new PlainFile(arpa), JOB), binary, JOB);
        LanguageModel copy = new BinaryFormat().read(new PlainFile(binary), JOB);
        for (String sentence : List.of("<s> a </s>", "<unk> \\<s> <UNK>", "z \\\\</s> \\end\\ é")) {
            assertScore(copy, sentence, log10(original, sentence));
        }
    }

    private LanguageModel read(String arpa) throws IOException {
        return new ArpaFormat().read(new PlainFile(Files.writeString(folder.resolve("model.arpa"), arpa)), JOB);
    }

    private void assertRefused(String arpa, String message) {
        assertThatThrownBy(() -> read(arpa))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(message);
    }

    private static void assertScore(LanguageModel model, String sentence, double log10) {
        assertThat(log10(model, sentence)).as(sentence).isCloseTo(log10, within(1e-4));
    }

    private static double log10(LanguageModel model, String sentence) {
        return model.score(model.vocabulary().ids(List.of(sentence.split(" ", -1)))) / Math.log(10);
    }
}
