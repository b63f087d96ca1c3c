package bravo.mt.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.shard.Task;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.YamlReader;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.io.TextFile;
import bravo.mt.io.download.Download;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Streams the files of some sources, one to a worker, through the readers that a local run uses.
 *
 * @param shards how many shards get lines; the one after them gets lengths and reports
 */
record ReadSourcesTask(List<TextSource> sources, TranslationDirection languages, List<CorpusFormat> formats, int shards)
        implements Task<Path> {
    private record Item(int source, int side) {}

    @Override
    public Worker<Path> open() {
        List<Item> items = new ArrayList<>();
        for (int source = 0; source < sources.size(); source++) {
            for (int side = 0; side < sources.get(source).places().size(); side++) {
                items.add(new Item(source, side));
            }
        }
        return (shard, given, out) -> {
            Item item = items.get(shard);
            TextSource.Place place = sources.get(item.source()).places().get(item.side());
            Path file = place.isDownload() ? Download.fetch(place.address(), place.sha256(), Job.silent(1)) : given;
            // The user knows the file by its address, and not by the worker's copy.
            UnaryOperator<String> wording = message -> message.replace(file.toString(), place.address());
            WorkerJob reports = new WorkerJob(1, wording);
            try {
                read(item, file, reports, out);
            } catch (BadInputException e) {
                throw new BadInputException(wording.apply(String.valueOf(e.getMessage())), e);
            }
            reports.send(shards, out);
        };
    }

    /** The task that turns the documents that were read into pairs. */
    Task<Iterator<byte[]>> aligning() {
        return new Aligning(this);
    }

    private void read(Item item, Path path, Job job, Outbox out) throws IOException {
        TextSource source = sources.get(item.source());
        TextFile file = new TextFile(path, source.charset());
        switch (source.form()) {
            case PAIRS -> {
                Corpora corpora = new Corpora(
                        new PluginCatalog(List.of()).with(CorpusFormat.class, formats),
                        YamlReader.mapping("corpus", source.format()),
                        source.charset(),
                        job);
                LineBatchSender.send(corpora.read(path, languages.pair()), item.source(), shards, out);
            }
            case DOCUMENTS ->
                new BlockMessage.Writer(BlockMessage.Content.DOCUMENT)
                        .writeInt(item.source())
                        .writeStrings(file.readAll())
                        .send(item.source() % shards, out);
            case PARALLEL -> send(file.lines(), new LineBatchSender(item.source(), item.side(), shards, out));
            case TARGET -> send(file.lines(), new LineBatchSender(item.source(), 1, shards, out));
            case INPUT -> send(file.open().lenient(job).lines(), new LineBatchSender(item.source(), 0, shards, out));
        }
    }

    private static void send(Stream<String> lines, LineBatchSender runs) throws IOException {
        try (lines) {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                runs.add(each.next());
            }
        }
        runs.finish();
    }

    /** A document comes just before its translation, since their workers have neighbouring numbers. */
    private record Aligning(ReadSourcesTask reading) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                List<List<String>> sides = new ArrayList<>();
                while (blocks.hasNext()) {
                    BlockMessage block = new BlockMessage(blocks.next());
                    if (block.content() == BlockMessage.Content.DOCUMENT) {
                        int source = block.readInt();
                        sides.add(block.readStrings());
                        if (sides.size() == 2) {
                            align(source, sides, out);
                            sides.clear();
                        }
                    }
                }
            };
        }

        private void align(int source, List<List<String>> sides, Outbox out) throws IOException {
            WorkerJob reports = new WorkerJob(1, message -> message);
            String name = reading.sources().get(source).places().get(0).address();
            RawBitext pairs = RawBitexts.documents(name, sides, reading.languages(), reports);
            LineBatchSender.send(RawBitexts.pairs(pairs), source, reading.shards(), out);
            reports.send(reading.shards(), out);
        }
    }
}
