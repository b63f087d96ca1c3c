package bravo.mt.pipeline.train.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.ClusterSettings;
import bravo.mt.cluster.ScatteredLines;
import bravo.mt.cluster.TextSource;
import bravo.mt.cluster.corpus.NumberedText;
import bravo.mt.cluster.corpus.ShardedSelection;
import bravo.mt.cluster.corpus.ShardedWords;
import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.config.step.TrainablePlugin;
import bravo.mt.corpus.CorpusCheck;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.plan.DatasetItem;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.plan.VocabularyLimits;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.pipeline.train.TrainingSteps;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The corpus step on a cluster. It selects, numbers and reports as a local run does. */
record ClusterPreparation(SystemPlan plan, ClusterContext workplace) {
    /** What the result depends on. */
    List<Object> inputs() throws IOException {
        return new CorpusPreparation(plan)
                .inputs(List.of(
                        ClusterText.FORMAT,
                        workplace.settings().shardPairs(),
                        inputs(sources(), workplace),
                        formats()));
    }

    static List<Object> inputs(List<TextSource> sources, ClusterContext workplace) throws IOException {
        List<Object> inputs = new ArrayList<>();
        for (TextSource source : sources) {
            inputs.add(source.inputs(workplace.cluster()));
        }
        return inputs;
    }

    /** Leaves the shards at an address, and the rest in a folder. */
    void make(String address, Path folder, Job job) throws IOException {
        ModelSettings settings = plan.model().withoutGlossary();
        RawBitext dev = plan.dev().read(settings.languages(), job);
        try (ScatteredLines lines = ScatteredLines.of(workplace, sources(), settings.languages(), formats(), job)) {
            int limit = plan.task().corpus().limit();
            long size = limit == 0 ? lines.size() : Math.min(limit, lines.size());
            requireGatherable(settings, workplace.settings(), size);
            try (ShardedSelection selection = new ShardedSelection(workplace, lines, size)) {
                CorpusCheck.mixUps(selection.head(CorpusCheck.SAMPLE), settings.languages())
                        .forEach(job::warn);
                CorpusPreparation preparation = new CorpusPreparation(plan);
                CorpusPreparation.Aside aside = preparation.selects()
                        ? preparation.select(selection, dev, folder, job)
                        : new CorpusPreparation.Aside(dev, RawBitext.empty());
                selection.trainTokenizers(settings, folder, job);
                try (ShardedWords text = selection.tokenize(settings, folder, false)) {
                    number(text, job).save(workplace.cluster(), address, size, aside, folder);
                }
            }
        }
    }

    /** Refuses, in one message, all the plugins that would have to gather more pairs than is allowed. */
    static void requireGatherable(ModelSettings settings, ClusterSettings cluster, long pairs) {
        List<String> names = new ArrayList<>(TrainingSteps.trainees(settings).stream()
                .filter(TrainablePlugin::needsWhole)
                .map(TrainablePlugin::name)
                .distinct()
                .toList());
        if (cluster.fillMemory()) {
            names.add(TrainablePlugin.name(MemoryStore.class, settings.memory())
                    + " (cluster.fill-memory=false leaves it empty)");
        }
        requireGatherable(cluster, pairs, names);
    }

    static void requireGatherable(ClusterSettings cluster, long pairs, List<String> names) {
        if (pairs > cluster.gatherPairs() && !names.isEmpty()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s cannot be trained in shards, and %,d pairs are more than the %,d that one executor may gather;"
                            + " leave out or replace %s, or raise cluster.gather-pairs and the executors' memory",
                    String.join(" and ", names),
                    pairs,
                    cluster.gatherPairs(),
                    names.size() == 1 ? "it" : "them"));
        }
    }

    private ClusterText.Parts number(ShardedWords text, Job job) throws IOException {
        VocabularyLimits limits = plan.task().vocabulary();
        Vocabularies words = Vocabularies.empty();
        long all = text.addTo(words);
        NumberedText pairs = text.in(words, false);
        long filled = pairs.counts().pairs();
        CorpusPreparation.noteEmpty(all - filled, all, job);
        if (limits.target() > 0) {
            words = new Vocabularies(
                    words.source(),
                    VocabularyLimits.commonest(words.target(), pairs.counts().target(), limits.target()));
            pairs = text.in(words, limits.covered());
        }
        if (limits.source() > 0) {
            words = new Vocabularies(
                    VocabularyLimits.commonest(words.source(), pairs.counts().source(), limits.source()),
                    words.target());
            pairs = text.in(words, limits.covered());
        }
        CorpusPreparation.noteSize(filled, pairs.counts().pairs(), job);
        return new ClusterText.Parts(
                text, words, pairs, pairs.counts().pairs() == filled ? pairs : text.in(words, false));
    }

    private List<TextSource> sources() {
        return plan.train().origins().stream().map(DatasetItem::toSource).toList();
    }

    private List<CorpusFormat> formats() {
        return plan.train().origins().get(0).catalog().plugins(CorpusFormat.class).values().stream()
                .map(CorpusFormat.class::cast)
                .toList();
    }
}
