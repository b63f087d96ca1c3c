package bravo.mt.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Task;
import bravo.mt.config.plugin.PluginFailure;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Translates a file of lines on a cluster.
 *
 * @param folder the model's, which travels to each machine once
 * @param glossaries further ones, a later before an earlier
 */
public record ShardedTranslation(Path folder, ModelSettings settings, List<InputFile> glossaries)
        implements Task<Iterator<byte[]>> {
    private static final int SHARDS_PER_CORE = 8;
    private static final int MOST_LINES = 2048;

    /**
     * Gives the translation of each line of a file, in order. A line that fails is copied, with a warning.
     *
     * @return how many failed
     */
    public long translate(
            ClusterConnection connection, String file, @Nullable Charset encoding, Consumer<String> out, Job job)
            throws IOException {
        String address = ClusterConnection.addressOf(file);
        ClusterContext context = new ClusterContext(connection, connection.reaching(address), address);
        if (context.cluster().fingerprint(address).isEmpty()) {
            throw new BadInputException(file + " does not exist; check the path");
        }
        TextSource source = new TextSource(
                TextSource.Form.INPUT,
                List.of(TextSource.Place.at(address)),
                "{}",
                encoding == null ? "" : encoding.name());
        long[] failed = {0};
        try (ScatteredLines lines = ScatteredLines.of(context, List.of(source), settings.languages(), List.of(), job);
                Blocks shards = lines.cut(lines.size(), shardLines(lines.size(), context.cluster()));
                Job.Progress progress = job.start("translating", lines.size())) {
            shards.collect(this, bytes -> {
                BlockMessage block = new BlockMessage(bytes);
                block.readStrings().forEach(job::warn);
                List<String> translations = block.readStrings();
                translations.forEach(out);
                progress.advance(translations.size());
                List<String> warnings = block.readStrings();
                warnings.forEach(job::warn);
                failed[0] += warnings.size();
            });
        }
        return failed[0];
    }

    @Override
    public Worker<Iterator<byte[]>> open() throws IOException {
        Model model = new Model(new ModelFolder(folder), settings).withGlossaries(glossaries);
        return (number, blocks, out) -> {
            RawShard shard = RawShard.of(blocks);
            List<String> lines = new ArrayList<>(shard.text().source());
            List<String> warnings = new ArrayList<>();
            for (int at = 0; at < lines.size(); at++) {
                try {
                    lines.set(
                            at, model.translate(lines.get(at), 1, false).get(0).text());
                } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                    String why = PluginFailure.of(e).map(PluginFailure::message).orElse(e.toString());
                    warnings.add("line " + (shard.first() + at + 1) + " is copied, not translated: " + why);
                }
            }
            new BlockMessage.Writer(BlockMessage.Content.VALUES)
                    .writeStrings(number == 0 ? model.glossaryWarnings() : List.of())
                    .writeStrings(lines)
                    .writeStrings(warnings)
                    .send(0, out);
        };
    }

    /** Shards are small enough to keep all cores busy to the end. */
    public static int shardLines(long lines, Cluster cluster) {
        return (int) Math.min(MOST_LINES, 1 + lines / ((long) SHARDS_PER_CORE * cluster.cores()));
    }
}
