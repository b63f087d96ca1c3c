package bravo.mt.pipeline.train.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.cluster.ReadLines;
import bravo.mt.pipeline.cluster.Source;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.cluster.corpus.Numbered;
import bravo.mt.pipeline.cluster.corpus.ShardedPairs;
import bravo.mt.pipeline.cluster.corpus.ShardedSelection;
import bravo.mt.pipeline.cluster.corpus.ShardedWords;
import bravo.mt.pipeline.cluster.corpus.StoredAligner;
import bravo.mt.pipeline.cluster.corpus.Vocabularies;
import bravo.mt.pipeline.model.Memories;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.step.Step;
import bravo.mt.pipeline.step.Steps;
import bravo.mt.pipeline.step.Trainee;
import bravo.mt.pipeline.train.ExtraTarget;
import bravo.mt.pipeline.train.Preparation;
import bravo.mt.pipeline.train.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trains on a cluster, one step at a time, since each may need all of an executor's memory. */
public final class ClusterSite implements Site {
    private final Plan plan;
    private final ModelSettings settings;
    private final Workplace workplace;
    private final List<Source> extra;
    private final Step<ClusterText> text;

    public ClusterSite(Plan plan, Steps steps, Workplace workplace) throws IOException {
        this.plan = plan;
        this.workplace = workplace;
        settings = plan.model().withoutGlossary();
        extra = plan.task().corpus().extraTarget().stream().map(Source::target).toList();
        ClusterPreparation preparation = new ClusterPreparation(plan, workplace);
        List<Object> inputs = preparation.inputs();
        String address = Connection.join(workplace.address(), "corpus-" + steps.fingerprint(inputs));
        text = steps.define(
                "corpus",
                inputs,
                (folder, job) -> preparation.make(address, folder, job),
                folder -> ClusterText.load(workplace, address, settings, folder));
    }

    @Override
    public Step<?> corpus() {
        return text;
    }

    @Override
    public Preparation.Aside aside() throws IOException {
        // A corpus step that is reused may have been made for other plugins.
        ClusterPreparation.requireGatherable(
                settings, workplace.settings(), text.get().read());
        return text.get().aside();
    }

    @Override
    public Object extraInputs() throws IOException {
        return ClusterPreparation.inputs(extra, workplace);
    }

    @Override
    public void trainLanguageModel(Path folder, Job job) throws IOException {
        Trainee trainee = new Trainee.OfLanguageModel(settings.languageModel());
        ShardedPairs target = text.get().target();
        if (extra.isEmpty()) {
            target.train(trainee, null, folder, job);
            return;
        }
        try (ReadLines lines = ReadLines.of(workplace, extra, settings.languages(), List.of(), job);
                ShardedSelection all = new ShardedSelection(workplace, lines, lines.size());
                ShardedWords words = all.tokenize(settings, text.path(), true)) {
            if (trainee.needsWhole()) {
                ClusterPreparation.requireGatherable(
                        workplace.settings(), target.counts().pairs() + lines.size(), List.of(trainee.name()));
            }
            // The words go into a copy, since the aligner shares the target's vocabulary.
            Vocabularies grown = Vocabularies.load(target.file());
            if (plan.task().vocabulary().target() == 0) {
                words.addTo(grown);
            }
            Numbered more = words.in(grown, false);
            ExtraTarget.note(more.counts().pairs(), job);
            target.trainWith(more, grown, trainee, folder, job);
        }
    }

    @Override
    public List<Object> memoryInputs() {
        return List.of(text, settings.memory(), workplace.settings().fillMemory());
    }

    @Override
    public void createMemory(Path folder, Job job) throws IOException {
        if (workplace.settings().fillMemory()) {
            Path tokenizers = plan.task().vocabulary().keepAll() ? null : text.path();
            text.get().pairs().createMemory(settings, text.get().written(), tokenizers, folder, job);
        } else {
            Memories.createEmpty(settings, folder, job);
        }
    }

    @Override
    public void train(Trainee trainee, @Nullable Step<AlignmentModel> alignment, Path folder, Job job)
            throws IOException {
        StoredAligner aligner = alignment == null ? null : new StoredAligner(settings.aligner(), alignment.path());
        text.get().pairs().train(trainee, aligner, folder, job);
    }

    @Override
    public void complete(List<Step<?>> parts) throws IOException {
        for (Step<?> part : parts) {
            part.complete();
            part.release();
        }
    }
}
