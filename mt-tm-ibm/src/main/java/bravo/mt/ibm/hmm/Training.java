package bravo.mt.ibm.hmm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs rounds of EM for both directions at once. Shards are summed in order, so threads change no bit of a model. */
final class Training {
    private static final int PAIRS_IN_SHARD = 2048;

    private final boolean agree;
    private final Job job;
    private final int[] pairs;
    private final Language source;
    private final Language target;
    private final Bitext bitext;

    Training(Corpus corpus, int stemLength, int maxLength, boolean agree, Job job) {
        this.agree = agree;
        this.job = job;
        pairs = usablePairs(corpus, maxLength, job);
        List<Text> sides = List.of(corpus.source(), corpus.target());
        List<Language> languages =
                Parallel.map(2, job.threads(), side -> Language.of(sides.get(side), pairs, stemLength));
        source = languages.get(0);
        target = languages.get(1);
        bitext = Bitext.of(corpus, source, target);
    }

    /** The model that knows only which stems meet more often than by chance. */
    Parameters start() {
        PairTable stems = Association.count(bitext, pairs, source, target, job.threads());
        return Parameters.estimate(source, target, Counts.of(source, target, stems));
    }

    /** The model that the links of another give. */
    Parameters start(AlignmentModel previous) {
        CorpusAlignment links = previous.over(bitext.corpus());
        Counts counts = Counts.of(source, target, new PairTable(0));
        sum(
                "Counting the links of the model before",
                counts,
                () -> (shard, pair) ->
                        shard.count(links.probabilities(pair), bitext.source(pair), bitext.target(pair)));
        return Parameters.estimate(source, target, counts);
    }

    /** Improves a model. A round reports the perplexity, over the words of both sides, that it starts from. */
    Parameters train(Stage stage, int rounds, Parameters start) {
        Parameters model = start;
        for (int round = 1; round <= rounds; round++) {
            Emissions emissions = new Emissions(model);
            Counts counts =
                    Counts.of(source, target, new PairTable(model.stems().size()));
            double logLikelihood = sum(stage.title + ", round " + round + " of " + rounds, counts, () -> {
                Inference inference = new Inference(emissions, false);
                return (shard, pair) -> shard.count(inference, stage, bitext.source(pair), bitext.target(pair));
            });
            logLikelihood += source.unigramLogLikelihood() + target.unigramLogLikelihood();
            job.round(stage.title, round, Math.exp(-logLikelihood / (source.tokens() + target.tokens())));
            model = Parameters.estimate(source, target, counts);
        }
        return model;
    }

    /** Counts every pair, with a counter for each thread, and returns the log likelihood. */
    private double sum(String task, Counts total, Supplier<ObjIntConsumer<Shard>> counters) {
        double[] logLikelihoods = new double[(pairs.length + PAIRS_IN_SHARD - 1) / PAIRS_IN_SHARD];
        try (Job.Progress progress = job.start(task, pairs.length)) {
            Parallel.ordered(logLikelihoods.length, job.threads(), () -> new Parallel.Worker() {
                private final Shard shard = new Shard(source, target, agree);
                private final ObjIntConsumer<Shard> counter = counters.get();

                @Override
                public void compute(int block) {
                    int first = block * PAIRS_IN_SHARD;
                    int count = Math.min(PAIRS_IN_SHARD, pairs.length - first);
                    for (int each = first; each < first + count; each++) {
                        counter.accept(shard, pairs[each]);
                    }
                    progress.advance(count);
                }

                @Override
                public void commit(int block) {
                    logLikelihoods[block] = shard.drainTo(total);
                }
            });
        }
        return Arrays.stream(logLikelihoods).sum();
    }

    private static int[] usablePairs(Corpus corpus, int maxLength, Job job) {
        int[] usable = IntStream.range(0, corpus.size())
                .filter(pair -> HmmModel.admits(
                        corpus.source().length(pair), corpus.target().length(pair), maxLength))
                .toArray();
        String skipped = String.format(
                Locale.ROOT,
                "%,d of %,d pairs, which have an empty side or more than %,d words on one",
                corpus.size() - usable.length,
                corpus.size(),
                maxLength);
        if (usable.length == 0) {
            throw new BadInputException("the aligner has nothing to train on after skipping " + skipped
                    + "; give it a sentence a line, or raise aligner.max-length");
        }
        if (usable.length < corpus.size()) {
            job.note("the aligner skips " + skipped);
        }
        return usable;
    }
}
