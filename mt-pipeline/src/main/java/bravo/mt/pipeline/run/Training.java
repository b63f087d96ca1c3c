package bravo.mt.pipeline.run;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.model.Memories;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.model.StoredGlossaries;
import bravo.mt.pipeline.model.Tokenizers;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.pipeline.step.Trainee;
import bravo.mt.pipeline.tune.StoredWeights;
import bravo.mt.pipeline.tune.Tuning;
import bravo.mt.pipeline.tune.TuningSettings;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps from a recipe's corpus to its model folder. */
final class Training {
    private final ModelSettings settings;
    private final List<InputFile> glossaries;
    private final Steps steps;
    private final Site site;
    private final Step<?> text;
    private final Step<LanguageModel> languageModel;
    private final Step<AlignmentModel> alignment;
    private final Step<Memory> memory;
    /** The engines, the morphology and the scorers, each with its place in a model. */
    private final Map<Step<?>, Function<ModelFolder, Path>> parts = new LinkedHashMap<>();

    private final @Nullable Step<Map<String, Double>> tuning;

    Training(Recipe recipe, Steps steps, Site site) throws IOException {
        this.steps = steps;
        this.site = site;
        settings = recipe.model().withoutGlossary();
        glossaries = recipe.model().glossary();
        text = site.corpus();
        languageModel = steps.define(
                "language-model",
                List.of(text, site.extraInputs(), settings.languageModel()),
                site::trainLanguageModel,
                settings.languageModel()::load);
        alignment = steps.define(
                "aligner",
                List.of(text, settings.aligner()),
                (folder, job) -> site.train(new Trainee.OfAligner(settings.aligner()), null, folder, job),
                settings.aligner()::load);
        memory = steps.define("memory", site.memoryInputs(), site::createMemory, settings.memory()::open);
        for (EngineTrainer engine : settings.engines()) {
            parts.put(
                    steps.define(
                            "engine-" + Catalog.nameOf(engine),
                            List.of(alignment, engine),
                            aligned(new Trainee.OfEngine(engine)),
                            folder -> engine.load(folder, languageModel.get())),
                    model -> model.engine(engine));
        }
        Optional.ofNullable(settings.morphology()).ifPresent(this::defineMorphology);
        Map<ScorerTrainer, Integer> seen = new HashMap<>();
        for (int each = 0; each < settings.scorers().size(); each++) {
            int index = each;
            ScorerTrainer scorer = settings.scorers().get(index);
            // Equal scorers are different steps, since two threads must not write one folder.
            int copy = seen.merge(scorer, 1, Integer::sum);
            parts.put(
                    steps.define(
                            "scorer-" + Catalog.nameOf(scorer),
                            List.of(alignment, scorer, copy),
                            aligned(new Trainee.OfScorer(scorer)),
                            scorer::load),
                    model -> model.scorer(index, scorer));
        }
        tuning = recipe.task().wantedTuning().map(this::defineTuning).orElse(null);
    }

    /** The plugins that learn from the pairs' words. */
    static List<Trainee> trainees(ModelSettings settings) {
        List<Trainee> all = new ArrayList<>(List.of(
                new Trainee.OfLanguageModel(settings.languageModel()), new Trainee.OfAligner(settings.aligner())));
        settings.engines().forEach(engine -> all.add(new Trainee.OfEngine(engine)));
        Optional.ofNullable(settings.morphology())
                .ifPresent(morphology -> all.add(new Trainee.OfMorphology(
                        morphology, settings.languages().source())));
        settings.scorers().forEach(scorer -> all.add(new Trainee.OfScorer(scorer)));
        return all;
    }

    /** The steps, each after those that it needs. */
    List<Step<?>> steps() {
        List<Step<?>> all = trained();
        if (tuning != null) {
            all.add(tuning);
        }
        return all;
    }

    /** Runs the corpus step, leaves what it dropped in a run folder, and returns the test pairs that it held out. */
    Bitext prepare(Path runFolder) throws IOException {
        Path dropped = text.path().resolve(Preparation.DROPPED);
        Path copy = runFolder.resolve(Preparation.DROPPED);
        if (Files.exists(dropped)) {
            AtomicFiles.writeFile(copy, temporary -> Files.copy(dropped, temporary));
        } else {
            Files.deleteIfExists(copy);
        }
        return site.aside().test();
    }

    /** Runs the steps that are not yet done, puts their results together as a model, and returns its settings. */
    ModelSettings writeModel(Path folder, Job job) throws IOException {
        memory.complete();
        memory.release();
        languageModel.complete();
        alignment.complete();
        giveMemoryBack();
        site.complete(List.copyOf(parts.keySet()));
        trained().forEach(Step::release);
        ModelSettings tuned = tuning == null ? settings : settings.withWeights(tuning.get());
        Memories.replaceModel(folder, tuned, job, temporary -> {
            ModelFolder model = assemble(temporary);
            memory.duplicateTo(model.memory());
            StoredGlossaries.copy(glossaries, model);
            model.writeSettings(tuned);
        });
        steps().forEach(Step::release);
        giveMemoryBack();
        return tuned;
    }

    /** The folder of a memory that holds the training pairs and nothing else. */
    Path trainedMemory() throws IOException {
        return memory.path();
    }

    /**
     * Java shrinks its heap and unmaps files only in a full collection, which a heap full of room never needs. Without
     * one, what a stage maps would come on top of the most that any stage before it held.
     */
    private static void giveMemoryBack() {
        System.gc();
    }

    private List<Step<?>> trained() {
        List<Step<?>> all = new ArrayList<>(List.of(text, memory, languageModel, alignment));
        all.addAll(parts.keySet());
        return all;
    }

    private Step.Maker aligned(Trainee trainee) {
        return (folder, job) -> site.train(trainee, alignment, folder, job);
    }

    private void defineMorphology(MorphologyTrainer morphology) {
        String language = settings.languages().source();
        parts.put(
                steps.define(
                        "morphology",
                        List.of(alignment, morphology, language),
                        aligned(new Trainee.OfMorphology(morphology, language)),
                        folder -> morphology.load(language, folder)),
                model -> model.morphology(morphology));
    }

    private Step<Map<String, Double>> defineTuning(TuningSettings how) {
        return steps.define(
                "tuning",
                List.of(trained(), settings, how),
                (folder, job) -> AtomicFiles.withScratchFolder(folder, scratch -> {
                    ModelFolder untuned = assemble(scratch);
                    memory.copyTo(untuned.memory());
                    Bitext dev = site.aside().dev();
                    text.release();
                    giveMemoryBack();
                    StoredWeights.save(Tuning.weights(untuned, settings, how, dev, job), folder);
                }),
                StoredWeights::load);
    }

    private ModelFolder assemble(Path folder) throws IOException {
        ModelFolder model = new ModelFolder(folder);
        Tokenizers.copy(text.path(), folder);
        languageModel.copyTo(model.languageModel());
        alignment.copyTo(model.aligner());
        for (Map.Entry<Step<?>, Function<ModelFolder, Path>> part : parts.entrySet()) {
            part.getKey().copyTo(part.getValue().apply(model));
        }
        return model;
    }
}
