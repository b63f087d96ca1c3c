package bravo.mt.ibm.hmm.cluster;

import static bravo.mt.api.shard.ShardedCorpus.GRAIN;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.ibm.hmm.infer.EmissionTable;
import bravo.mt.ibm.hmm.infer.HmmInference;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.DirectionCounts;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.ibm.hmm.text.StemmedBitext;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;
import bravo.mt.ibm.hmm.train.HmmCountCollector;
import bravo.mt.ibm.hmm.train.TrainingVocabularies;
import bravo.mt.ibm.hmm.train.WordStatistics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The E step on one shard: sums its expected counts, and partitions them by source word among {@code parts} shards. */
record HmmExpectationTask(Path vocabularies, Path model, HmmStage stage, boolean agree, int maxLength, int parts)
        implements Task<CorpusShard> {
    static final StoredFormat MODEL = new StoredFormat("hmm-round", 1);

    /** Counts are sent whenever this many pairs of ids have one, which bounds the memory that a large shard needs. */
    private static final int MOST_HELD = 4_000_000;

    @Override
    public Worker<CorpusShard> open() throws IOException {
        TrainingVocabularies loaded = TrainingVocabularies.load(vocabularies);
        EmissionTable emissionTable = new EmissionTable(MODEL.read(model, HmmParameters::load));
        return (shard, content, out) -> {
            StemmedBitext bitext = loaded.read(content.pairs());
            int next = 0;
            while (next < content.pairs().size()) {
                next = count(emissionTable, bitext, next, out);
            }
        };
    }

    /** Counts and sends pairs from {@code first} on, and returns the number of the next. */
    private int count(EmissionTable emissionTable, StemmedBitext bitext, int first, Outbox out) throws IOException {
        StemmedVocabulary source = emissionTable.model().source();
        StemmedVocabulary target = emissionTable.model().target();
        HmmInference inference = new HmmInference(emissionTable, false);
        HmmCountCollector shard = new HmmCountCollector(source, target, agree);
        HmmCounts counts = HmmCounts.of(source, target, new PairCountTable(0));
        double logLikelihood = 0;
        int next = first;
        while (next < bitext.corpus().size()
                && counts.words().size() + counts.stems().size() < MOST_HELD) {
            for (int pair : WordStatistics.usablePairs(bitext.corpus(), next, next + GRAIN, maxLength)) {
                shard.count(inference, stage, bitext.source(pair), bitext.target(pair));
            }
            logLikelihood += shard.drainTo(counts);
            next += GRAIN;
        }
        FixedPointCounts fixedPoint = new FixedPointCounts(counts);
        fixedPoint.addVectors(vectors(counts, new double[] {logLikelihood}).stream()
                .map(vector -> Arrays.stream(vector)
                        .mapToLong(count -> Math.round(count * DirectionCounts.UNIT))
                        .toArray())
                .toList());
        fixedPoint.send(parts, out);
        return next;
    }

    /** Sets the directions' counts from the sum of what was sent, and returns the log likelihood. */
    static double read(FixedPointCounts fixedPoint, HmmCounts total) {
        double[] logLikelihood = {0};
        List<double[]> vectors = vectors(total, logLikelihood);
        List<long[]> sums = fixedPoint.vectors(
                vectors.stream().mapToInt(vector -> vector.length).toArray());
        for (int each = 0; each < sums.size(); each++) {
            long[] sum = sums.get(each);
            Arrays.setAll(vectors.get(each), cell -> sum[cell] / DirectionCounts.UNIT);
        }
        return logLikelihood[0];
    }

    private static List<double[]> vectors(HmmCounts counts, double[] logLikelihood) {
        List<double[]> vectors = new ArrayList<>(counts.forward().vectors());
        vectors.addAll(counts.reverse().vectors());
        vectors.add(logLikelihood);
        return vectors;
    }

    /** Sums one partition, and prunes the pairs that the M step would prune. */
    record Sum(Path vocabularies) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            TrainingVocabularies loaded = TrainingVocabularies.load(vocabularies);
            StemmedVocabulary source = loaded.source();
            StemmedVocabulary target = loaded.target();
            return (part, blocks, out) -> {
                FixedPointCounts sum = FixedPointCounts.of(blocks);
                new FixedPointCounts(
                                sum.words().filter(HmmParameters.keepsWords(source, target)),
                                sum.stems().filter(HmmParameters.keepsStems(source, target)),
                                sum.cells())
                        .send(1, out);
            };
        }
    }
}
