package bravo.mt.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.pipeline.Experiment;
import bravo.mt.pipeline.Translator;
import bravo.mt.server.workbench.store.DraftSentence;
import bravo.mt.server.workbench.store.OriginalFile;
import bravo.mt.server.workbench.store.Workbench;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Fills a folder with a new fixture. */
final class Making {
    static final Path RECIPES = Path.of("src/test/resources/stored/recipes").toAbsolutePath();

    private static final Map<String, String> ALIGNERS = Map.of(
            "model1", "{type: model1}",
            "model2", "{type: model2, max-length: 8}",
            "relative", "{type: ibm, distortion: relative, max-length: 8, max-fertility: 3}",
            "chain", "{type: chain, stages: [hmm, {type: model4, classes: 2, max-length: 8, max-fertility: 3}]}");

    private Making() {}

    /** A run folder whose memory has merged some additions and removals, and still has others in its log. */
    static void run(Path folder) throws IOException {
        Path data = Folders.copy(RECIPES, folder.resolve("data"));
        Experiment.of(data.resolve("run.yaml")).withData(data).run(folder, Job.silent(1));
        Translator translator = Translator.load(folder);
        int mistaken = translator.add("le cheval dort .", "the house sleeps .");
        translator.add("le cheval mange .", "the horse eats .");
        translator.remove(mistaken);
        translator.add("elle boit du lait .", "she drinks milk .");
        translator.remove(1);
        AtomicFiles.delete(folder.resolve("steps"));
        Files.delete(folder.resolve("report.html"));
        for (Path file : Folders.files(data)) {
            if (!file.getFileName().toString().matches("(train|test|terms)\\..*")) {
                Files.delete(file);
            }
        }
        Path experiment = folder.resolve("experiment.yaml");
        Files.writeString(experiment, Files.readString(experiment).replace(data.toString(), "data"));
    }

    static void model(String recipe, Path folder) throws IOException {
        Path run = folder.resolveSibling(folder.getFileName() + "-run");
        // A relative path keeps this machine's folders out of the model's settings.
        Shell.succeed(RECIPES, "run " + recipe + " --out " + run);
        Folders.copy(run.resolve("model"), folder);
    }

    static void aligners(Path folder) throws IOException {
        for (Map.Entry<String, String> each : ALIGNERS.entrySet()) {
            Shell.succeed(
                    RECIPES,
                    "align --source train.fr --target train.en --set aligner=" + each.getValue() + " --save "
                            + folder.resolve(each.getKey()));
        }
    }

    static void languageModels(Path folder) throws IOException {
        Shell.succeed(RECIPES, "lm train train.en --order 3 --out " + folder.resolve("trigrams.bin"));
        Shell.succeed(
                RECIPES,
                "lm train train.en --out " + folder.resolve("mixture") + " --set language-model={type: mixture, parts: "
                        + "[{model: {type: ngram, order: 2}}, {model: {type: class, classes: 4, model: {order: 2}}}]}");
    }

    /** The verdicts are model-labelled. One is changed later, and one withdrawn. */
    static void verdicts(Path folder) throws IOException {
        new VerdictStore(folder.resolve("store"))
                .add(List.of(
                        new Verdict("le thé est chaud .", "the tea is warm .", Category.WRONG, "", "model-a"),
                        new Verdict("le thé est chaud .", "the tea is warm .", Category.ALTERNATE, "", "model-a"),
                        new Verdict("le chat dort .", "cat the .", Category.UNGRAMMATICAL, "the cat sleeps .", ""),
                        new Verdict("le chien dort .", "the cat sleeps .", Category.DIFFERENT, "", "model-b"),
                        new Verdict("le chien dort .", "the cat sleeps .", Category.UNJUDGED, "", "model-b")));
    }

    static void drafts(Path folder) throws IOException {
        byte[] text = "Le thé est chaud. Elle voit %d chiens. Le chat dort.\n".getBytes(UTF_8);
        new Workbench(folder)
                .add(
                        new OriginalFile("thé.txt", new LanguagePair("fr", "en"), text),
                        List.of(
                                new DraftSentence(
                                        "Le thé est chaud.",
                                        List.of(),
                                        "The tea is hot.",
                                        true,
                                        4,
                                        false,
                                        "The tea is hot."),
                                new DraftSentence(
                                        "Elle voit %d chiens.", List.of("%d"), "She se", false, 6, false, "", 3),
                                new DraftSentence("Le chat dort.", List.of(), "The cat sleeps.", true, 0, true, "")));
    }
}
