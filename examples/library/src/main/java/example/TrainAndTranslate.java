package example;

import bravo.mt.api.Job;
import bravo.mt.pipeline.Experiment;
import bravo.mt.pipeline.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Trains on train.fr and train.en of one folder, and puts the model and its translation of test.fr in another. */
public final class TrainAndTranslate {
    private TrainAndTranslate() {}

    public static void main(String[] arguments) throws IOException {
        Path data = Path.of(arguments[0]);
        Path out = Path.of(arguments[1]);
        Job job = Job.silent(Runtime.getRuntime().availableProcessors());
        Experiment.ofFiles(data.resolve("train.fr"), data.resolve("train.en"), "fr", "en")
                .with("recipe", "fast")
                .train(out.resolve("model"), job);

        Translator translator = Translator.load(out.resolve("model"));
        List<String> french = Files.readAllLines(data.resolve("test.fr"));
        Files.write(out.resolve("test.en"), translator.translate(french, job));
    }
}
