package bravo.mt.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.io.ParallelFiles;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The lines of some sources, read and counted on the cluster, in batches of one side each. {@link #cut} brings the two
 * sides of each pair together in shards of equal size.
 */
public final class ScatteredLines implements Closeable {
    private static final int SHARDS_PER_CORE = 2;

    private final List<Blocks> parts = new ArrayList<>();
    private final long[] sizes;

    private ScatteredLines(int sources) {
        sizes = new long[sources];
    }

    /** Reads a text. Parallel files of unequal length are refused. */
    public static ScatteredLines of(
            ClusterContext context,
            List<TextSource> sources,
            TranslationDirection languages,
            List<CorpusFormat> formats,
            Job job)
            throws IOException {
        List<String> addresses = new ArrayList<>();
        for (TextSource source : sources) {
            for (TextSource.Place place : source.places()) {
                addresses.add(place.isDownload() ? context.emptyFile() : place.address());
            }
        }
        ReadSourcesTask reading = new ReadSourcesTask(
                sources, languages, formats, SHARDS_PER_CORE * context.cluster().cores());
        ScatteredLines read = new ScatteredLines(sources.size());
        read.parts.add(context.cluster().files(addresses).shuffle(reading, reading.shards() + 1));
        if (sources.stream().anyMatch(source -> source.form() == TextSource.Form.DOCUMENTS)) {
            read.parts.add(read.parts.get(0).shuffle(reading.aligning(), reading.shards() + 1));
        }
        read.measure(reading, job);
        return read;
    }

    /** The number of pairs, or of lines if there is one side. */
    public long size() {
        return Arrays.stream(sizes).sum();
    }

    /** The first {@code size} pairs, in shards of {@code shardPairs} that {@link RawShard} reads. */
    public Blocks cut(long size, int shardPairs) throws IOException {
        long[] starts = new long[sizes.length + 1];
        for (int source = 0; source < sizes.length; source++) {
            starts[source + 1] = Math.min(size, starts[source] + sizes[source]);
        }
        return all().shuffle(new Cut(starts, shardPairs), shardsFor(size, shardPairs));
    }

    @Override
    public void close() throws IOException {
        for (Blocks part : parts) {
            part.close();
        }
    }

    public static int shardsFor(long size, int shardPairs) {
        return Math.toIntExact(Math.max(1, (size + shardPairs - 1) / shardPairs));
    }

    private Blocks all() {
        return parts.stream().reduce(Blocks::and).orElseThrow();
    }

    private void measure(ReadSourcesTask reading, Job job) throws IOException {
        SortedMap<Integer, List<ParallelFiles.Length>> lengths = new TreeMap<>();
        all().collect(new LastShard(reading.shards()), bytes -> {
            BlockMessage block = new BlockMessage(bytes);
            WorkerJob.replay(block, job);
            if (block.content() == BlockMessage.Content.LENGTH) {
                int source = block.readInt();
                List<TextSource.Place> places = reading.sources().get(source).places();
                String name =
                        places.get(Math.min(block.readInt(), places.size() - 1)).address();
                lengths.computeIfAbsent(source, key -> new ArrayList<>())
                        .add(new ParallelFiles.Length(name, block.readInt(), block.readInt()));
            }
        });
        lengths.forEach((source, sides) -> sizes[source] = ParallelFiles.shared(sides));
    }

    private record LastShard(int last) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                while (shard == last && blocks.hasNext()) {
                    out.send(0, blocks.next());
                }
            };
        }
    }

    /** Source {@code s} gives the pairs from {@code starts[s]} up to {@code starts[s + 1]}. */
    private record Cut(long[] starts, int shardPairs) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                while (blocks.hasNext()) {
                    BlockMessage block = new BlockMessage(blocks.next());
                    if (block.content() == BlockMessage.Content.LINES) {
                        send(block, out);
                    }
                }
            };
        }

        private void send(BlockMessage run, Outbox out) throws IOException {
            int source = run.readInt();
            int side = run.readInt();
            long first = starts[source] + run.readInt();
            List<String> lines = run.readStrings();
            long end = Math.min(starts[source + 1], first + lines.size());
            for (long from = first, to; from < end; from = to) {
                long shardFirst = from - from % shardPairs;
                to = Math.min(end, shardFirst + shardPairs);
                new BlockMessage.Writer(BlockMessage.Content.LINES)
                        .writeLong(shardFirst)
                        .writeInt(side)
                        .writeInt((int) (from - shardFirst))
                        .writeStrings(lines.subList((int) (from - first), (int) (to - first)))
                        .send((int) (from / shardPairs), out);
            }
        }
    }
}
