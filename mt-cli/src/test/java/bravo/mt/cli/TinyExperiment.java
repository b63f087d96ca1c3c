package bravo.mt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An experiment that trains on the start of the bundled sample in about a second. */
final class TinyExperiment {
    private static final String YAML = """
            languages: {source: fr, target: en}
            corpus: {train: train, test: test}
            tokenizer: {type: standard}
            language-model: {type: ngram, order: 2, smoothing: jelinek-mercer}
            aligner: {type: ibm, distortion: {type: absolute}}
            engines: [{type: word}]
            decoder: {type: stack, beam: 50}
            """;

    private TinyExperiment() {}

    /** Writes the corpus and the experiment, with more lines at its end, and returns the experiment. */
    static Path in(Path folder, String... moreLines) throws IOException {
        for (String language : List.of("fr", "en")) {
            List<String> lines = Files.readAllLines(Cli.SAMPLE.resolve("train." + language));
            Files.write(folder.resolve("train." + language), lines.subList(0, 300));
            Files.write(folder.resolve("test." + language), lines.subList(295, 305));
        }
        return Files.writeString(folder.resolve("tiny.yaml"), YAML + String.join("\n", moreLines));
    }
}
