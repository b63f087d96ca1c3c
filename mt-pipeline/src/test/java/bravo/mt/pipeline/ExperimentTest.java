package bravo.mt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
    @TempDir
    Path folder;

    @Test
    void trainsAndTranslatesFromJavaAndKeepsMarkupAsText() throws IOException {
        Files.writeString(folder.resolve("a.fr"), "le chien\nle chat\nun chien\nun chat\nle <b>\nun <b>\n".repeat(5));
        Files.writeString(folder.resolve("a.en"), "the dog\nthe cat\na dog\na cat\nthe <b>\na <b>\n".repeat(5));
        Path file = Files.writeString(
                folder.resolve("a.yaml"), "languages: {source: fr, target: en}\ncorpus: {train: a, test: a}");
        Path out = folder.resolve("out");
        Map<String, Number> scores = Experiment.of(file)
                .with("tokenizer", "whitespace")
                .run(out, Job.silent(2))
                .get(out);
        assertThat(scores).containsEntry("exact", 100.0);
        Translator translator = Translator.load(out);
        assertThat(translator.translate("un chat")).isEqualTo("a cat");

        int number = translator.add("un chat", "One  tomcat");
        assertThat(translator.translate("un chat")).isEqualTo("One  tomcat");
        assertThat(translator.memoryMatches("un chat", 100, 1))
                .containsExactly(new MemoryMatch(number, "un chat", "One  tomcat", 100));
        translator.remove(number);
        assertThat(translator.translate("un chat")).isEqualTo("a cat");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("the \\u003cb")
                .doesNotContain("the <b>");
    }
}
