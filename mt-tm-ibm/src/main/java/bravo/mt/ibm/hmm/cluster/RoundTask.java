package bravo.mt.ibm.hmm.cluster;

import static bravo.mt.api.shard.ShardedCorpus.GRAIN;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.ibm.hmm.infer.Inference;
import bravo.mt.ibm.hmm.infer.Lexicon;
import bravo.mt.ibm.hmm.infer.Stage;
import bravo.mt.ibm.hmm.table.Counts;
import bravo.mt.ibm.hmm.table.DirectionCounts;
import bravo.mt.ibm.hmm.table.PairTable;
import bravo.mt.ibm.hmm.table.Parameters;
import bravo.mt.ibm.hmm.text.Bitext;
import bravo.mt.ibm.hmm.text.Language;
import bravo.mt.ibm.hmm.train.Census;
import bravo.mt.ibm.hmm.train.Languages;
import bravo.mt.ibm.hmm.train.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Sums a shard's expected counts under a model, and deals them out by source word to {@code parts} shards. */
record RoundTask(Path languages, Path model, Stage stage, boolean agree, int maxLength, int parts)
        implements Task<CorpusShard> {
    static final StoredFormat MODEL = new StoredFormat("hmm-round", 1);

    /** Counts are sent once they are of this many pairs of ids, so a large shard needs no more memory than that. */
    private static final int MOST_HELD = 4_000_000;

    @Override
    public Worker<CorpusShard> open() throws IOException {
        Languages loaded = Languages.load(languages);
        Lexicon lexicon = new Lexicon(MODEL.read(model, Parameters::load));
        return (shard, content, out) -> {
            Bitext bitext = loaded.read(content.pairs());
            int next = 0;
            while (next < content.pairs().size()) {
                next = count(lexicon, bitext, next, out);
            }
        };
    }

    /** Counts and sends pairs from {@code first} on, and returns the number of the next. */
    private int count(Lexicon lexicon, Bitext bitext, int first, Outbox out) throws IOException {
        Language source = lexicon.model().source();
        Language target = lexicon.model().target();
        Inference inference = new Inference(lexicon, false);
        Shard shard = new Shard(source, target, agree);
        Counts counts = Counts.of(source, target, new PairTable(0));
        double logLikelihood = 0;
        int next = first;
        while (next < bitext.corpus().size()
                && counts.words().size() + counts.stems().size() < MOST_HELD) {
            for (int pair : Census.usablePairs(bitext.corpus(), next, next + GRAIN, maxLength)) {
                shard.count(inference, stage, bitext.source(pair), bitext.target(pair));
            }
            logLikelihood += shard.drainTo(counts);
            next += GRAIN;
        }
        Tally tally = new Tally(counts);
        tally.addVectors(vectors(counts, new double[] {logLikelihood}).stream()
                .map(vector -> Arrays.stream(vector)
                        .mapToLong(count -> Math.round(count * DirectionCounts.UNIT))
                        .toArray())
                .toList());
        tally.send(parts, out);
        return next;
    }

    /** Sets the directions' counts from the sum of what was sent, and returns the log likelihood. */
    static double read(Tally tally, Counts total) {
        double[] logLikelihood = {0};
        List<double[]> vectors = vectors(total, logLikelihood);
        List<long[]> sums =
                tally.vectors(vectors.stream().mapToInt(vector -> vector.length).toArray());
        for (int each = 0; each < sums.size(); each++) {
            long[] sum = sums.get(each);
            Arrays.setAll(vectors.get(each), cell -> sum[cell] / DirectionCounts.UNIT);
        }
        return logLikelihood[0];
    }

    private static List<double[]> vectors(Counts counts, double[] logLikelihood) {
        List<double[]> vectors = new ArrayList<>(counts.forward().vectors());
        vectors.addAll(counts.reverse().vectors());
        vectors.add(logLikelihood);
        return vectors;
    }

    /** Sums a part, and drops the pairs that the next model would. */
    record Sum(Path languages) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Languages loaded = Languages.load(languages);
            Language source = loaded.source();
            Language target = loaded.target();
            return (part, blocks, out) -> {
                Tally sum = Tally.of(blocks);
                new Tally(
                                sum.words().filter(Parameters.keepsWords(source, target)),
                                sum.stems().filter(Parameters.keepsStems(source, target)),
                                sum.cells())
                        .send(1, out);
            };
        }
    }
}
