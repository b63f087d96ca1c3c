package bravo.mt.pipeline.trial;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.pipeline.cluster.Folders;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.report.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Translates a test set on a cluster, {@code lines} sentences to a shard. */
record ClusterTesting(Path model, ModelSettings settings, Path memory, Bitext test, int lines)
        implements Task<Iterator<byte[]>> {
    /** What {@link Testing#translate} would give. */
    List<Outcome> translate(Workplace workplace, Job job) throws IOException {
        Path results = Files.createDirectory(workplace.connection().scratch("test"));
        List<Outcome> outcomes = new ArrayList<>();
        try (Blocks shards = workplace.emptyShards((test.size() + lines - 1) / lines)) {
            job.note(String.format(Locale.ROOT, "test: translating %,d sentences on the cluster", test.size()));
            shards.collect(this, Folders.into(results, job));
            for (int shard = 0; shard < shards.count(); shard++) {
                outcomes.addAll(Testing.load(results.resolve(Integer.toString(shard))));
            }
        }
        return outcomes;
    }

    @Override
    public Worker<Iterator<byte[]>> open() throws IOException {
        Model opened = new Model(new ModelFolder(model), settings, memory);
        return (shard, nothing, out) -> Folders.make(1, out, (folder, job) -> {
            Bitext part = test.filter(pair -> pair / lines == shard);
            Testing.save(
                    Testing.translate(opened, part.source(), part.target(), job),
                    Files.createDirectory(folder.resolve(Integer.toString(shard))));
        });
    }
}
