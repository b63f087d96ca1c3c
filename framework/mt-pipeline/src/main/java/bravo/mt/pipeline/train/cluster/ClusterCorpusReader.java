package bravo.mt.pipeline.train.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.ClusterSettings;
import bravo.mt.cluster.ScatteredLines;
import bravo.mt.cluster.TextSource;
import bravo.mt.cluster.corpus.ShardedPairSelector;
import bravo.mt.cluster.corpus.TokenizedShards;
import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.cluster.corpus.WordCounts;
import bravo.mt.cluster.corpus.WordIdShards;
import bravo.mt.config.step.TrainablePlugin;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.plan.DatasetItem;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.pipeline.train.RawTrainingText;
import bravo.mt.pipeline.train.TokenizedTrainingText;
import bravo.mt.pipeline.train.TrainingSteps;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the training text into shards on a cluster, and gives a {@link CorpusPreparation} its stages there. */
record ClusterCorpusReader(SystemPlan plan, ClusterContext context) {
    /** The training text's part of the corpus step's cache key. */
    List<Object> inputs() throws IOException {
        return List.of(ClusterText.FORMAT, context.settings().shardPairs(), inputs(sources(), context), formats());
    }

    static List<Object> inputs(List<TextSource> sources, ClusterContext context) throws IOException {
        List<Object> inputs = new ArrayList<>();
        for (TextSource source : sources) {
            inputs.add(source.inputs(context.cluster()));
        }
        return inputs;
    }

    /** A reader whose text, once prepared, leaves its shards at an address and the rest in the step's folder. */
    RawTrainingText.Reader reader(String address) {
        ModelSettings settings = plan.model().withoutGlossary();
        return (limit, job) -> {
            try (ScatteredLines lines = ScatteredLines.of(context, sources(), settings.languages(), formats(), job)) {
                long size = Math.min(limit, lines.size());
                requireGatherable(settings, context.settings(), size);
                return new Raw(context, address, settings, new ShardedPairSelector(context, lines, size));
            }
        };
    }

    /** Refuses, in one message, all the plugins that would have to gather more pairs than is allowed. */
    static void requireGatherable(ModelSettings settings, ClusterSettings cluster, long pairs) {
        List<String> names = new ArrayList<>(TrainingSteps.trainablePlugins(settings).stream()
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

    private List<TextSource> sources() {
        return plan.train().origins().stream().map(DatasetItem::toSource).toList();
    }

    private List<CorpusFormat> formats() {
        return plan.train().origins().get(0).catalog().plugins(CorpusFormat.class).values().stream()
                .map(CorpusFormat.class::cast)
                .toList();
    }

    private record Raw(ClusterContext context, String address, ModelSettings settings, ShardedPairSelector selector)
            implements RawTrainingText {
        @Override
        public RawBitext head(int pairs) throws IOException {
            return selector.head(pairs);
        }

        @Override
        public TokenizedTrainingText<?> tokenize(Path folder, Job job) throws IOException {
            selector.trainTokenizers(settings, folder, job);
            TokenizedShards text = selector.tokenize(settings, folder, false);
            Vocabularies words = Vocabularies.empty();
            return new Tokenized(this, text, text.addTo(words), words);
        }

        @Override
        public void close() throws IOException {
            selector.close();
        }
    }

    private record Tokenized(Raw raw, TokenizedShards text, long size, Vocabularies vocabularies)
            implements TokenizedTrainingText<WordIdShards> {
        @Override
        public WordIdShards toIds(Vocabularies words, boolean coveredOnly) throws IOException {
            return text.in(words, coveredOnly);
        }

        @Override
        public WordCounts count(WordIdShards pairs) {
            return pairs.counts();
        }

        @Override
        public void save(
                Vocabularies words,
                WordIdShards pairs,
                WordIdShards allPairs,
                CorpusPreparation.HeldOut heldOut,
                Path folder)
                throws IOException {
            new ClusterText.Parts(text, words, pairs, allPairs)
                    .save(raw.context().cluster(), raw.address(), raw.selector().size(), heldOut, folder);
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
