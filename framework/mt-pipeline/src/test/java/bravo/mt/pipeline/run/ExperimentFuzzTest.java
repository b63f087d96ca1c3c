package bravo.mt.pipeline.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentFuzzTest {
    private static final String TOKENS =
            ": ¦- ¦{¦}¦[¦]¦,¦.¦.a¦.0¦[0]¦=¦~¦'¦#¦&a ¦*a¦!!int ¦!!binary ¦!¦? ¦|\n¦---\n¦%¦<<: ¦"
                    + "type¦sweep.¦weights.¦.inf¦auto¦true¦\"\\0\"¦\"\\UFFFFFFFF\"¦\"\"¦[]¦{}";
    private static final String SMALL = "languages: {source: fr, target: en}\ncorpus: {train: text, dev: text}\n";
    private static final String FULL = """
            data: .
            languages: {source: fr, target: en}
            corpus:
              train: [text, {source: text.fr, target: text.en, encoding: utf-8}]
              dev: 10
            clean: true
            tokenizer: whitespace
            language-model: {type: ngram, order: 2, smoothing: jelinek-mercer}
            aligner: {type: ibm, distortion: {type: absolute}}
            engines:
              - {type: word}
            metrics: [exact, "bleu"]
            sweep:
              language-model.order: [2, 3]
            """;

    private final PluginCatalog catalog = new PluginCatalog(List.of());

    @TempDir
    Path folder;

    ExperimentFuzzTest() throws IOException {}

    @BeforeEach
    void writeCorpus() throws IOException {
        Files.writeString(folder.resolve("text.fr"), "le thé\n");
        Files.writeString(folder.resolve("text.en"), "tea\n");
    }

    @Test
    void aDamagedExperimentIsReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("experiment.yaml"), file -> {
                    if (staysInFolder(file)) {
                        new ExperimentFile(file, null, List.of(), catalog, Job.silent(1)).close();
                    }
                })
                .run(300, yaml(FULL, SMALL + "recipe: fast\n"));
    }

    @Test
    void aDamagedAssignmentIsMadeOrRefused() throws Exception {
        Path experiment = Files.writeString(folder.resolve("experiment.yaml"), FULL);
        Samples assignments = yaml(
                "language-model.order=3",
                "recipe=fast",
                "engines[0].type=phrase",
                "metrics=[bleu, {type: chrf}]",
                "sweep.aligner.distortion.type=[absolute, relative]",
                "corpus.train.1.encoding=utf-8");
        new Fuzzer(folder.resolve("assignment"), file -> {
                    String assignment = new String(Files.readAllBytes(file), UTF_8);
                    try {
                        if (staysInFolder(file)) {
                            new ExperimentFile(experiment, null, List.of(assignment), catalog, Job.silent(1)).close();
                        }
                    } catch (BadInputException e) {
                        // The place of this fault is the flag, or the line of the experiment that it does not suit.
                        if (!e.getMessage().startsWith("--set")
                                && !e.getMessage().contains("experiment.yaml")) {
                            throw e;
                        }
                    }
                })
                .run(300, assignments);
    }

    private static Samples yaml(String... texts) {
        return Samples.of(texts).tokens(TOKENS).nest("[", "]").nest("{a: ", "}");
    }

    /** An experiment names things to read. With no slash and no parent folder, none is an address or far away. */
    private static boolean staysInFolder(Path file) throws IOException {
        String text = Files.readString(file, ISO_8859_1).replace("\0", "");
        return !text.contains("/") && !text.contains("..");
    }
}
