package bravo.mt.pipeline.train.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.ScatteredLines;
import bravo.mt.cluster.TextSource;
import bravo.mt.cluster.corpus.ClusterCorpus;
import bravo.mt.cluster.corpus.ShardedPairSelector;
import bravo.mt.cluster.corpus.StoredAligner;
import bravo.mt.cluster.corpus.TokenizedShards;
import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.cluster.corpus.WordIdShards;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.StepCache;
import bravo.mt.config.step.TrainablePlugin;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.pipeline.train.ExtraTarget;
import bravo.mt.pipeline.train.TrainingBackend;
import bravo.mt.translator.model.ModelMemories;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trains on a cluster, one step at a time, since each may need all of an executor's memory. */
public final class ClusterBackend implements TrainingBackend {
    private final SystemPlan plan;
    private final ModelSettings settings;
    private final ClusterContext context;
    private final List<TextSource> extra;
    private final Step<ClusterText> text;

    public ClusterBackend(SystemPlan plan, StepCache steps, ClusterContext context) throws IOException {
        this.plan = plan;
        this.context = context;
        settings = plan.model().withoutGlossary();
        extra = plan.task().corpus().extraTarget().stream()
                .map(TextSource::target)
                .toList();
        CorpusPreparation preparation = new CorpusPreparation(plan);
        ClusterCorpusReader shards = new ClusterCorpusReader(plan, context);
        List<Object> inputs = preparation.inputs(shards.inputs());
        String address = ClusterConnection.join(context.address(), "corpus-" + steps.fingerprint(inputs));
        text = steps.define(
                "corpus",
                inputs,
                (folder, job) -> preparation.run(shards.reader(address), folder, job),
                folder -> ClusterText.load(context, address, settings, folder));
    }

    @Override
    public Step<?> corpus() {
        return text;
    }

    @Override
    public CorpusPreparation.HeldOut heldOutPairs() throws IOException {
        // A corpus step that is reused may have been made for other plugins.
        ClusterCorpusReader.requireGatherable(
                settings, context.settings(), text.get().read());
        return text.get().heldOutPairs();
    }

    @Override
    public Object extraInputs() throws IOException {
        return ClusterCorpusReader.inputs(extra, context);
    }

    @Override
    public void trainLanguageModel(Path folder, Job job) throws IOException {
        TrainablePlugin trainable = new TrainablePlugin.OfLanguageModel(settings.languageModel());
        ClusterCorpus target = text.get().target();
        if (extra.isEmpty()) {
            target.train(trainable, null, folder, job);
            return;
        }
        try (ScatteredLines lines = ScatteredLines.of(context, extra, settings.languages(), List.of(), job);
                ShardedPairSelector all = new ShardedPairSelector(context, lines, lines.size());
                TokenizedShards words = all.tokenize(settings, text.path(), true)) {
            if (trainable.needsWhole()) {
                ClusterCorpusReader.requireGatherable(
                        context.settings(), target.counts().pairs() + lines.size(), List.of(trainable.name()));
            }
            // The words go into a copy, since the aligner shares the target's vocabulary.
            Vocabularies grown = Vocabularies.load(target.file());
            if (plan.task().vocabulary().target() == 0) {
                words.addTo(grown);
            }
            WordIdShards more = words.in(grown, false);
            ExtraTarget.note(more.counts().pairs(), job);
            target.trainWith(more, grown, trainable, folder, job);
        }
    }

    @Override
    public List<Object> memoryInputs() {
        return List.of(text, settings.memory(), context.settings().fillMemory());
    }

    @Override
    public void createMemory(Path folder, Job job) throws IOException {
        if (context.settings().fillMemory()) {
            Path tokenizers = plan.task().vocabulary().keepAll() ? null : text.path();
            text.get().pairs().createMemory(settings, text.get().written(), tokenizers, folder, job);
        } else {
            ModelMemories.createEmpty(settings, folder, job);
        }
    }

    @Override
    public void train(TrainablePlugin trainable, @Nullable Step<AlignmentModel> alignment, Path folder, Job job)
            throws IOException {
        StoredAligner aligner = alignment == null ? null : new StoredAligner(settings.aligner(), alignment.path());
        text.get().pairs().train(trainable, aligner, folder, job);
    }

    @Override
    public void complete(List<Step<?>> parts) throws IOException {
        for (Step<?> part : parts) {
            part.complete();
            part.release();
        }
    }
}
