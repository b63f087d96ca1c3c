package bravo.mt.pipeline.train;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.StepCache;
import bravo.mt.config.step.TrainablePlugin;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.tune.StoredWeights;
import bravo.mt.pipeline.tune.Tuning;
import bravo.mt.pipeline.tune.TuningSettings;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.memory.ExampleFactory;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelMemories;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.StoredGlossaries;
import bravo.mt.translator.model.Tokenizers;
import bravo.mt.translator.model.TrainedParts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Defines and runs the cached steps from a system's corpus to its model folder. A {@link TrainingBackend} does the
 * work.
 */
public final class TrainingSteps {
    private final ModelSettings settings;
    private final List<InputFile> glossaries;
    private final StepCache steps;
    private final TrainingBackend backend;
    private final Step<?> text;
    private final Step<LanguageModel> languageModel;
    private final Step<AlignmentModel> alignment;
    private final Step<Memory> memory;
    private final Map<String, Step<Engine>> engines = new LinkedHashMap<>();
    private final @Nullable Step<Morphology> morphology;
    private final List<Step<Scorer>> scorers = new ArrayList<>();

    /** The engines, the morphology and the scorers, each with its place in a model. */
    private final Map<Step<?>, Function<ModelFolder, Path>> places = new LinkedHashMap<>();

    private final @Nullable Step<Map<String, Double>> tuning;
    private @Nullable Tokenizers tokenizers;

    public TrainingSteps(SystemPlan plan, StepCache steps, TrainingBackend backend) throws IOException {
        this.steps = steps;
        this.backend = backend;
        settings = plan.model().withoutGlossary();
        glossaries = plan.model().glossary();
        text = backend.corpus();
        languageModel = steps.define(
                "language-model",
                List.of(text, backend.extraInputs(), settings.languageModel()),
                backend::trainLanguageModel,
                settings.languageModel()::load);
        alignment = steps.define(
                "aligner",
                List.of(text, settings.aligner()),
                (folder, job) -> backend.train(new TrainablePlugin.OfAligner(settings.aligner()), null, folder, job),
                settings.aligner()::load);
        memory = steps.define("memory", backend.memoryInputs(), backend::createMemory, settings.memory()::open);
        settings.engines().forEach(this::defineEngine);
        morphology = Optional.ofNullable(settings.morphology())
                .map(this::defineMorphology)
                .orElse(null);
        settings.scorers().forEach(this::defineScorer);
        tuning = plan.task().wantedTuning().map(this::defineTuning).orElse(null);
    }

    /** The plugins that learn from the pairs' words. */
    public static List<TrainablePlugin> trainablePlugins(ModelSettings settings) {
        List<TrainablePlugin> all = new ArrayList<>(List.of(
                new TrainablePlugin.OfLanguageModel(settings.languageModel()),
                new TrainablePlugin.OfAligner(settings.aligner())));
        settings.engines().forEach(engine -> all.add(new TrainablePlugin.OfEngine(engine)));
        Optional.ofNullable(settings.morphology())
                .ifPresent(morphology -> all.add(new TrainablePlugin.OfMorphology(
                        morphology, settings.languages().source())));
        settings.scorers().forEach(scorer -> all.add(new TrainablePlugin.OfScorer(scorer)));
        return all;
    }

    /** The steps, each after those that it needs. */
    public List<Step<?>> steps() {
        List<Step<?>> all = trained();
        if (tuning != null) {
            all.add(tuning);
        }
        return all;
    }

    /** Runs the corpus step, leaves what it dropped in a run folder, and returns the test pairs that it held out. */
    public RawBitext prepare(Path runFolder) throws IOException {
        Path dropped = text.path().resolve(CorpusPreparation.DROPPED);
        Path copy = runFolder.resolve(CorpusPreparation.DROPPED);
        if (Files.exists(dropped)) {
            AtomicFiles.writeFile(copy, temporary -> Files.copy(dropped, temporary));
        } else {
            Files.deleteIfExists(copy);
        }
        return backend.heldOutPairs().test();
    }

    /** Runs the steps that are not yet done, puts their results together as a model, and returns its settings. */
    public ModelSettings writeModel(Path folder, Job job) throws IOException {
        memory.complete();
        memory.release();
        languageModel.complete();
        alignment.complete();
        releaseHeap();
        backend.complete(List.copyOf(places.keySet()));
        text.release();
        alignment.release();
        ModelSettings tuned = tuning == null ? settings : settings.withWeights(tuning.get());
        ModelMemories.replaceModel(folder, tuned, job, temporary -> {
            ModelFolder model = assemble(temporary);
            memory.duplicateTo(model.memory());
            StoredGlossaries.copy(glossaries, model);
            model.writeSettings(tuned);
        });
        text.release();
        releaseHeap();
        return tuned;
    }

    /** The trained parts, with a memory of the training pairs alone. Tuning and testing share one opening of each. */
    public TrainedParts parts() throws IOException {
        Map<String, Engine> openEngines = new LinkedHashMap<>();
        for (Map.Entry<String, Step<Engine>> engine : engines.entrySet()) {
            openEngines.put(engine.getKey(), engine.getValue().get());
        }
        List<Scorer> openScorers = new ArrayList<>();
        for (Step<Scorer> scorer : scorers) {
            openScorers.add(scorer.get());
        }
        if (tokenizers == null) {
            tokenizers = Tokenizers.load(settings, text.path());
        }
        ExampleFactory examples = new ExampleFactory(
                tokenizers.source(), tokenizers.target(), settings.languages().target(), alignment::get);
        return new TrainedParts(
                tokenizers,
                new TranslationMemory(memory.get(), memory.path(), memory.path(), examples),
                languageModel.get(),
                openEngines,
                morphology == null ? null : morphology.get(),
                openScorers);
    }

    /** The folder of a memory that holds the training pairs and nothing else. */
    public Path trainedMemory() throws IOException {
        return memory.path();
    }

    /**
     * Java shrinks its heap and unmaps files only in a full garbage collection, which may never come if the heap has
     * room. Without one, the files that a stage maps would add to the peak heap of all earlier stages.
     */
    private static void releaseHeap() {
        System.gc();
    }

    private List<Step<?>> trained() {
        List<Step<?>> all = new ArrayList<>(List.of(text, memory, languageModel, alignment));
        all.addAll(places.keySet());
        return all;
    }

    private Step.Maker aligned(TrainablePlugin trainable) {
        return (folder, job) -> backend.train(trainable, alignment, folder, job);
    }

    private void defineEngine(EngineTrainer engine) {
        String name = PluginCatalog.nameOf(engine);
        Step<Engine> step = steps.define(
                "engine-" + name,
                List.of(alignment, engine),
                aligned(new TrainablePlugin.OfEngine(engine)),
                folder -> engine.load(folder, languageModel.get()));
        engines.put(name, step);
        places.put(step, model -> model.engine(engine));
    }

    private Step<Morphology> defineMorphology(MorphologyTrainer trainer) {
        String language = settings.languages().source();
        Step<Morphology> step = steps.define(
                "morphology",
                List.of(alignment, trainer, language),
                aligned(new TrainablePlugin.OfMorphology(trainer, language)),
                folder -> trainer.load(language, folder));
        places.put(step, model -> model.morphology(trainer));
        return step;
    }

    private void defineScorer(ScorerTrainer scorer) {
        int index = scorers.size();
        // Equal scorers are different steps, since two threads must not write one folder.
        int copy = Collections.frequency(settings.scorers().subList(0, index + 1), scorer);
        Step<Scorer> step = steps.define(
                "scorer-" + PluginCatalog.nameOf(scorer),
                List.of(alignment, scorer, copy),
                aligned(new TrainablePlugin.OfScorer(scorer)),
                scorer::load);
        scorers.add(step);
        places.put(step, model -> model.scorer(index, scorer));
    }

    private Step<Map<String, Double>> defineTuning(TuningSettings how) {
        return steps.define(
                "tuning",
                List.of(trained(), settings, how),
                (folder, job) -> {
                    RawBitext dev = backend.heldOutPairs().dev();
                    text.release();
                    releaseHeap();
                    Model untuned = new Model(parts(), settings, List.of());
                    StoredWeights.save(Tuning.weights(untuned, settings.weights(), how, dev, job), folder);
                },
                StoredWeights::load);
    }

    private ModelFolder assemble(Path folder) throws IOException {
        ModelFolder model = new ModelFolder(folder);
        Tokenizers.copy(text.path(), folder);
        languageModel.copyTo(model.languageModel());
        alignment.copyTo(model.aligner());
        for (Map.Entry<Step<?>, Function<ModelFolder, Path>> part : places.entrySet()) {
            part.getKey().copyTo(part.getValue().apply(model));
        }
        return model;
    }
}
