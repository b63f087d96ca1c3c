package bravo.mt.scorers.neural;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** The joint model of Devlin et al. (2014) and its variants, each a {@link JointNetwork} that one thread trains. */
@Plugin(
        name = "joint-model",
        description = "Small neural networks that score each word by its context in both languages")
public record JointModelTrainer(
        @Setting("The networks to train, each with its own feature; lexical alone also runs in the search")
        List<Variant> networks,

        @Setting(value = "Words before the predicted one that a network sees", min = 0, max = 10)
        int history,

        @Setting(value = "Words on each side of the affiliated word that a network sees", min = 0, max = 10)
        int window,

        @Setting(value = "Units in the hidden layer", min = 1, max = 1024)
        int hidden,

        @Setting(value = "Frequent words with weights of their own; the others have only their class's", min = 0)
        int vocabulary,

        @Setting(value = "The most passes over the corpus", min = 1)
        int rounds,

        @Setting(value = "About the most words that a network learns from, over all its rounds", min = 1)
        int examples,

        @Setting(value = "The first learning rate, which falls evenly to 0", min = 0, max = 1)
        double rate,

        @Setting(value = "The share of hidden units left out of each training step", min = 0, max = 0.9)
        double dropout,

        @Setting("Seeds the first weights, the dropout and the order of the examples")
        long seed)
        implements ScorerTrainer {
    private static final StoredFormat WORDS = new StoredFormat("joint-words", 1);
    private static final StoredFormat NETWORK = new StoredFormat("joint-network", 1);
    private static final String WORDS_FILE = "words.bin";

    public JointModelTrainer {
        networks = List.copyOf(networks);
        if (networks.isEmpty() || Set.copyOf(networks).size() < networks.size()) {
            throw new BadInputException("networks is empty or names one twice; give a list such as [left-to-right]");
        }
    }

    public JointModelTrainer() {
        this(List.of(Variant.values()), 3, 3, 96, 2000, 4, 2_000_000, 0.04, 0.3, 1);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        Corpus sample = sample(corpus);
        List<Text> sides = List.of(sample.source(), sample.target());
        List<EmbeddingIndex> words =
                Parallel.map(2, job.threads(), side -> EmbeddingIndex.learn(sides.get(side), vocabulary));
        List<AffiliatedPair> pairs = align(sample, alignment, job);
        int passes = (int) Math.max(
                1, Math.min(rounds, examples / Math.max(1, sample.target().tokens())));
        List<NetworkTraining.Result> results;
        try (Job.Progress progress = job.start("joint model", (long) passes * networks.size())) {
            NetworkTraining training = new NetworkTraining(this, passes, progress);
            results = Parallel.map(
                    networks.size(),
                    job.threads(),
                    each -> training.run(networks.get(each).layout(words, history, window), pairs));
        }
        WORDS.write(folder.resolve(WORDS_FILE), out -> {
            for (EmbeddingIndex side : words) {
                side.write(out);
            }
        });
        for (NetworkTraining.Result result : results) {
            Variant variant = result.network().layout().variant();
            for (int round = 0; round < passes; round++) {
                job.round(
                        variant.feature().name(),
                        round + 1,
                        result.perplexities().get(round));
            }
            NETWORK.write(file(folder, variant), result.network()::write);
        }
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        List<EmbeddingIndex> words =
                WORDS.read(folder.resolve(WORDS_FILE), in -> List.of(EmbeddingIndex.read(in), EmbeddingIndex.read(in)));
        List<JointNetwork> loaded = new ArrayList<>();
        for (Variant variant : networks) {
            loaded.add(NETWORK.read(file(folder, variant), in -> JointNetwork.read(in, variant, words)));
        }
        return new JointScorer(words.get(0).vocabulary(), words.get(1).vocabulary(), loaded);
    }

    /**
     * Subsamples a corpus that exceeds {@code examples}. New data helps more than a repeat, so rounds are cut first.
     */
    private Corpus sample(Corpus corpus) {
        double share = (double) examples / corpus.target().tokens();
        return share >= 1 ? corpus : corpus.filter(pair -> Math.ceil((pair + 1) * share) > Math.ceil(pair * share));
    }

    private static List<AffiliatedPair> align(Corpus corpus, AlignmentModel alignment, Job job) {
        CorpusAlignment links = alignment.over(corpus);
        IntFunction<AffiliatedPair> aligned = pair -> AffiliatedPair.of(
                corpus.source().sentence(pair), corpus.target().sentence(pair), links.links(pair));
        return Parallel.map(corpus.size(), job.threads(), aligned).stream()
                .filter(AffiliatedPair::hasLinks)
                .toList();
    }

    private static Path file(Path folder, Variant variant) {
        return folder.resolve(variant.feature().name() + ".bin");
    }
}
