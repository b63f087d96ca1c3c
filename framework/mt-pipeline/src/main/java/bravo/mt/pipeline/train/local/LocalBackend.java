package bravo.mt.pipeline.train.local;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.config.step.CachedAlignmentModel;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.StepCache;
import bravo.mt.config.step.TrainablePlugin;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.pipeline.train.ExtraTarget;
import bravo.mt.pipeline.train.TrainingBackend;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Trains in this process, with the corpus in memory. */
public final class LocalBackend implements TrainingBackend {
    private final ModelSettings settings;
    private final ExtraTarget extra;
    private final StepCache steps;
    private final Step<TrainingText> text;
    private @Nullable AlignmentModel cachedAlignment;

    public LocalBackend(SystemPlan plan, StepCache steps) {
        this.steps = steps;
        settings = plan.model().withoutGlossary();
        extra = new ExtraTarget(plan.task().corpus().extraTarget(), plan.task().vocabulary());
        CorpusPreparation preparation = new CorpusPreparation(plan);
        text = steps.define(
                "corpus",
                preparation.inputs(LocalRawText.inputs(plan)),
                (folder, job) -> preparation.run(LocalRawText.reader(plan), folder, job),
                TrainingText::load);
    }

    @Override
    public Step<?> corpus() {
        return text;
    }

    @Override
    public CorpusPreparation.HeldOut heldOutPairs() throws IOException {
        return new CorpusPreparation.HeldOut(text.get().dev(), text.get().test());
    }

    @Override
    public Object extraInputs() {
        return extra;
    }

    @Override
    public void trainLanguageModel(Path folder, Job job) throws IOException {
        Text target = extra.after(
                text.get().target(), Tokenizers.load(settings, text.path()).target(), job);
        settings.languageModel().train(target, text.get().heldOut().in(target.vocabulary()), folder, job);
    }

    @Override
    public List<Object> memoryInputs() {
        return List.of(text, settings.memory());
    }

    @Override
    public void createMemory(Path folder, Job job) throws IOException {
        RawTrainingPairs written = new RawTrainingPairs(text.path());
        Corpus words = extra.limits().keepAll()
                ? text.get().pairs()
                : Tokenizers.load(settings, text.path()).words(written);
        settings.memory().create(settings.languages().pair(), written, words, folder, job);
    }

    @Override
    public void train(TrainablePlugin trainable, @Nullable Step<AlignmentModel> alignment, Path folder, Job job)
            throws IOException {
        AlignmentModel model = alignment == null ? null : cachedAlignment(alignment);
        trainable.train(
                new TrainablePlugin.Material(text.get().pairs(), Text.of(), () -> Objects.requireNonNull(model)),
                folder,
                job);
    }

    @Override
    public void complete(List<Step<?>> parts) throws IOException {
        steps.completeAll(parts);
        cachedAlignment = null;
    }

    private synchronized AlignmentModel cachedAlignment(Step<AlignmentModel> alignment) throws IOException {
        if (cachedAlignment == null) {
            cachedAlignment =
                    new CachedAlignmentModel(alignment.get(), text.get().pairs());
        }
        return cachedAlignment;
    }
}
