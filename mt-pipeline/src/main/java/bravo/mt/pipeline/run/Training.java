package bravo.mt.pipeline.run;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.model.Tokenizers;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The steps from a recipe's corpus to its model folder. */
final class Training {
    private final ModelSettings settings;
    private final Step<TrainingText> text;
    private final Step<LanguageModel> languageModel;
    private final Step<AlignmentModel> alignment;
    private final Map<EngineTrainer, Step<Engine>> engines = new LinkedHashMap<>();

    Training(Recipe recipe, Steps steps) {
        settings = recipe.model();
        Task task = recipe.task();
        Preparation preparation = new Preparation(recipe);
        text = steps.define("corpus", preparation.inputs(), preparation::make, TrainingText::load);
        ExtraTarget extra = new ExtraTarget(task.corpus().extraTarget(), task.vocabulary());
        languageModel = steps.define(
                "language-model",
                List.of(text, extra, settings.languageModel()),
                (folder, job) -> {
                    Tokenizers tokenizers = Tokenizers.load(settings, text.get().folder());
                    Text target = extra.after(text.get().target(), tokenizers.target(), job);
                    settings.languageModel().train(target, text.get().heldOut().in(target.vocabulary()), folder, job);
                },
                settings.languageModel()::load);
        alignment = steps.define(
                "aligner",
                List.of(text, settings.aligner()),
                (folder, job) ->
                        settings.aligner().train(text.get().pairs(), job).save(folder),
                settings.aligner()::load);
        for (EngineTrainer engine : settings.engines()) {
            engines.put(
                    engine,
                    steps.define(
                            "engine-" + Catalog.nameOf(engine),
                            List.of(alignment, engine),
                            (folder, job) -> engine.train(text.get().pairs(), alignment.get(), folder, job),
                            folder -> engine.load(folder, languageModel.get())));
        }
    }

    /** The steps, each after those that it needs. */
    List<Step<?>> steps() {
        List<Step<?>> steps = new ArrayList<>(List.of(text, languageModel, alignment));
        steps.addAll(engines.values());
        return steps;
    }

    /** Runs the corpus step, leaves what it dropped in a run folder, and returns the test pairs that it held out. */
    Bitext prepare(Path runFolder) throws IOException {
        Path dropped = text.get().folder().resolve(Preparation.DROPPED);
        Path copy = runFolder.resolve(Preparation.DROPPED);
        if (Files.exists(dropped)) {
            AtomicFiles.writeFile(copy, temporary -> Files.copy(dropped, temporary));
        } else {
            Files.deleteIfExists(copy);
        }
        return text.get().test();
    }

    /** Runs the steps that are not yet done, and puts their results together as a model. */
    void writeModel(Path folder) throws IOException {
        for (Step<?> step : steps()) {
            step.complete();
        }
        AtomicFiles.writeFolder(folder, temporary -> {
            ModelFolder model = new ModelFolder(temporary);
            Tokenizers.copy(text.get().folder(), temporary);
            languageModel.copyTo(model.languageModel());
            alignment.copyTo(model.aligner());
            for (Map.Entry<EngineTrainer, Step<Engine>> engine : engines.entrySet()) {
                engine.getValue().copyTo(model.engine(engine.getKey()));
            }
            model.writeSettings(settings);
        });
        steps().forEach(Step::release);
    }
}
