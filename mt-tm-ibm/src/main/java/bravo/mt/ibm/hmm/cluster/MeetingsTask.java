package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.train.Association;
import bravo.mt.ibm.hmm.train.Census;
import bravo.mt.ibm.hmm.train.Languages;
import bravo.mt.ibm.hmm.train.Meetings;
import bravo.mt.ibm.table.Varints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Counts a shard's {@link Meetings}, and deals them out by source stem to {@code parts} shards. A block has a row for
 * each of its part's stems: the row's size, and then each target stem with its count.
 */
record MeetingsTask(Path languages, int maxLength, int parts) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() throws IOException {
        Languages loaded = Languages.load(languages);
        return (shard, content, out) -> count(loaded, content.pairs(), out);
    }

    private void count(Languages loaded, Corpus corpus, Outbox out) throws IOException {
        int stems = loaded.source().stemCount();
        int[] pairs = Census.usablePairs(corpus, 0, corpus.size(), maxLength);
        Meetings meetings = new Meetings(loaded.read(corpus), pairs, stems);
        Meetings.Row row = new Meetings.Row(loaded.target().stemCount());
        for (int part = 0; part < parts; part++) {
            Varints.Writer block = new Varints.Writer();
            for (int stem = part; stem < stems; stem += parts) {
                meetings.addTo(row, stem);
                block.write(row.size());
                row.drain((other, count) -> block.write(other).write(count));
            }
            out.send(part, block.toBytes());
        }
    }

    /** Sums a part's rows, one stem at a time, and keeps their {@link Association}. */
    record Sum(Path languages, int parts) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Languages loaded = Languages.load(languages);
            return (part, blocks, out) -> {
                List<Varints.Reader> readers = new ArrayList<>();
                blocks.forEachRemaining(block -> readers.add(new Varints.Reader(block)));
                Tally tally = new Tally();
                Association.count(loaded, part, parts, (row, stem) -> addNextRows(readers, row))
                        .drainTo(tally.stems());
                tally.send(1, out);
            };
        }

        private static void addNextRows(List<Varints.Reader> blocks, Meetings.Row row) {
            for (Varints.Reader block : blocks) {
                for (int left = block.readInt(); left > 0; left--) {
                    row.add(block.readInt(), block.read());
                }
            }
        }
    }
}
