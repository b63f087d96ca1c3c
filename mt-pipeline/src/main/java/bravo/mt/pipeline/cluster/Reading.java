package bravo.mt.pipeline.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.shard.Task;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Bitexts;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.format.Corpora;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.settings.YamlReader;
import bravo.mt.text.download.Download;
import bravo.mt.text.io.TextFile;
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
record Reading(List<Source> sources, Languages languages, List<CorpusFormat> formats, int shards)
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
            Source.Place place = sources.get(item.source()).places().get(item.side());
            Path file = place.isDownload() ? Download.fetch(place.address(), place.sha256(), Job.silent(1)) : given;
            // The user knows the file by its address, and not by the worker's copy.
            UnaryOperator<String> wording = message -> message.replace(file.toString(), place.address());
            Reports reports = new Reports(1, wording);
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
        Source source = sources.get(item.source());
        TextFile file = new TextFile(path, source.charset());
        switch (source.form()) {
            case PAIRS -> {
                Corpora corpora = new Corpora(
                        new Catalog(List.of()).with(CorpusFormat.class, formats),
                        YamlReader.mapping("corpus", source.format()),
                        source.charset(),
                        job);
                LineRuns.send(corpora.read(path, languages.pair()), item.source(), shards, out);
            }
            case DOCUMENTS ->
                new Block.Writer(Block.Content.DOCUMENT)
                        .writeInt(item.source())
                        .writeStrings(file.readAll())
                        .send(item.source() % shards, out);
            case PARALLEL -> send(file.lines(), new LineRuns(item.source(), item.side(), shards, out));
            case TARGET -> send(file.lines(), new LineRuns(item.source(), 1, shards, out));
            case INPUT -> send(file.open().lenient(job).lines(), new LineRuns(item.source(), 0, shards, out));
        }
    }

    private static void send(Stream<String> lines, LineRuns runs) throws IOException {
        try (lines) {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                runs.add(each.next());
            }
        }
        runs.finish();
    }

    /** A document comes just before its translation, since their workers have neighbouring numbers. */
    private record Aligning(Reading reading) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                List<List<String>> sides = new ArrayList<>();
                while (blocks.hasNext()) {
                    Block block = new Block(blocks.next());
                    if (block.content() == Block.Content.DOCUMENT) {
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
            Reports reports = new Reports(1, message -> message);
            String name = reading.sources().get(source).places().get(0).address();
            Bitext pairs = Bitexts.documents(name, sides, reading.languages(), reports);
            LineRuns.send(Bitexts.pairs(pairs), source, reading.shards(), out);
            reports.send(reading.shards(), out);
        }
    }
}
