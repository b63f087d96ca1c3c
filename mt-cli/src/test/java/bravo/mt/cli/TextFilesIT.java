package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesIT {
    @TempDir
    Path folder;

    @Test
    void aTurkishLocaleAndAnAccentedPathMakeNoDifference() throws IOException {
        Path reference = Files.writeString(folder.resolve("ref"), "it is in a café in paris\n");
        Files.write(folder.resolve("hyp"), Zstd.compress("IT IS IN A CAFÉ IN ROME\r\n".getBytes(UTF_16LE)));
        ProcessBuilder command = Cli.command("eval", "--lowercase", "--ref", reference, "--hyp");
        // The shell makes the name, which this test's own Java may be unable to spell in its locale.
        String script = "f=$(printf 'd\\303\\251j\\303\\240 vu'); cp hyp \"$f\"; \"$@\" \"$f\"; rm \"$f\"";
        command.command(Stream.concat(Stream.of("sh", "-c", script, "sh"), command.command().stream())
                .toList());
        command.environment().put("LC_ALL", "tr_TR.ISO-8859-9");
        command.environment().merge("BRAVO_JAVA_OPTS", " -Duser.language=tr -Duser.country=TR", String::concat);
        Process process = command.directory(folder.toFile()).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo(Cli.piped("it is in a café in rome\n", "eval", "--lowercase", "--ref", reference)
                        .text());
    }

    @Test
    void aCodePageIsRefusedUntilTheFlagNamesIt() throws IOException {
        Path pairs = Files.writeString(folder.resolve("pairs"), "привет ||| hello\n", Charset.forName("KOI8-R"));
        assertThat(bravo("align", pairs).refusal()).contains("pairs:1: ", "--encoding");
        assertThat(bravo("align", pairs, "--encoding", "koi8-r").lines()).hasSize(1);
        assertThat(bravo("align", pairs, "--encoding", "koi9").refusal()).contains("no encoding is called 'koi9'");
    }

    @Test
    void aBadLineDoesNotStopATranslation() throws IOException {
        bravo("run", TinyExperiment.in(folder), "--out", folder.resolve("out")).text();
        Path text = Files.writeString(folder.resolve("text"), "Ã©tÃ©\nchien ÿ\n12345\n", ISO_8859_1);
        Cli.Result result = bravo("translate", text, "--model", folder.resolve("out/model"));
        assertThat(result.lines()).hasSize(3).endsWith("12345");
        assertThat(result.err()).contains("warning", "text:2: ");
    }

    @ParameterizedTest
    @CsvSource({
        "'sweep:\n\tdecoder.beam: [1]', tiny.yaml:9, spaces",
        "'decoder: {type: stack}', tiny.yaml:8, decoder",
        "'languageModel: {order: 3}', tiny.yaml:8, language-model"
    })
    void aMistakeInYamlNamesItsLineAndRemedy(String more, String place, String remedy) throws IOException {
        assertThat(bravo("run", TinyExperiment.in(folder, more), "--out", folder.resolve("out"))
                        .refusal())
                .contains(place, remedy);
    }

    @Test
    void noIsNorwegianEvenInUtf16() throws IOException {
        Path experiment = TinyExperiment.in(folder);
        Files.writeString(experiment, Files.readString(experiment).replace("source: fr", "source: no"), UTF_16LE);
        Files.move(folder.resolve("train.fr"), folder.resolve("train.no"));
        Files.move(folder.resolve("test.fr"), folder.resolve("test.no"));
        assertThat(bravo("run", experiment, "--out", folder.resolve("out")).text())
                .contains("bleu");
    }
}
