package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.train.StemAssociation;
import bravo.mt.ibm.hmm.train.StemCooccurrences;
import bravo.mt.ibm.hmm.train.TrainingVocabularies;
import bravo.mt.ibm.hmm.train.WordStatistics;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Counts a shard's {@link StemCooccurrences}, and partitions them by source stem among {@code parts} shards. A block
 * has a row for each of its part's stems: the row's size, and then each target stem with its count.
 */
record StemCooccurrenceTask(Path vocabularies, int maxLength, int parts) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() throws IOException {
        TrainingVocabularies loaded = TrainingVocabularies.load(vocabularies);
        return (shard, content, out) -> count(loaded, content.pairs(), out);
    }

    private void count(TrainingVocabularies loaded, Corpus corpus, Outbox out) throws IOException {
        int stems = loaded.source().stemCount();
        int[] pairs = WordStatistics.usablePairs(corpus, 0, corpus.size(), maxLength);
        StemCooccurrences cooccurrences = new StemCooccurrences(loaded.read(corpus), pairs, stems);
        StemCooccurrences.Row row = new StemCooccurrences.Row(loaded.target().stemCount());
        for (int part = 0; part < parts; part++) {
            ByteWriter block = new ByteWriter();
            for (int stem = part; stem < stems; stem += parts) {
                cooccurrences.addTo(row, stem);
                block.writeVarInt(row.size());
                row.drain((other, count) -> {
                    block.writeVarInt(other);
                    block.writeVarLong(count);
                });
            }
            out.send(part, block.toArray());
        }
    }

    /** Sums a part's rows, one stem at a time, and keeps their {@link StemAssociation}. */
    record Sum(Path vocabularies, int parts) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            TrainingVocabularies loaded = TrainingVocabularies.load(vocabularies);
            return (part, blocks, out) -> {
                List<BlockReader> readers = new ArrayList<>();
                blocks.forEachRemaining(block -> readers.add(new BlockReader(block)));
                FixedPointCounts fixedPoint = new FixedPointCounts();
                StemAssociation.count(loaded, part, parts, (row, stem) -> addNextRows(readers, row))
                        .drainTo(fixedPoint.stems());
                fixedPoint.send(1, out);
            };
        }

        private static void addNextRows(List<BlockReader> blocks, StemCooccurrences.Row row) {
            for (BlockReader block : blocks) {
                for (int left = block.readVarInt(); left > 0; left--) {
                    row.add(block.readVarInt(), block.readVarLong());
                }
            }
        }
    }
}
