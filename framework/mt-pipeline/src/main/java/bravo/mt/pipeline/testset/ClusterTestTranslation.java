package bravo.mt.pipeline.testset;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.FolderTransfer;
import bravo.mt.corpus.RawBitext;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Translates a test set on a cluster, {@code lines} sentences to a shard. */
record ClusterTestTranslation(Path model, ModelSettings settings, Path memory, RawBitext test, int lines)
        implements Task<Iterator<byte[]>> {
    /** What {@link TestTranslation#translate} would give. */
    List<SentenceOutcome> translate(ClusterContext context, Job job) throws IOException {
        Path results = Files.createDirectory(context.connection().scratch("test"));
        List<SentenceOutcome> outcomes = new ArrayList<>();
        try (Blocks shards = context.emptyShards((test.size() + lines - 1) / lines)) {
            job.note(String.format(Locale.ROOT, "test: translating %,d sentences on the cluster", test.size()));
            shards.collect(this, FolderTransfer.into(results, job));
            for (int shard = 0; shard < shards.count(); shard++) {
                outcomes.addAll(TestTranslation.load(results.resolve(Integer.toString(shard))));
            }
        }
        return outcomes;
    }

    @Override
    public Worker<Iterator<byte[]>> open() throws IOException {
        Model opened = new Model(new ModelFolder(model), settings, memory);
        return (shard, nothing, out) -> FolderTransfer.make(1, out, (folder, job) -> {
            RawBitext part = test.filter(pair -> pair / lines == shard);
            TestTranslation.save(
                    TestTranslation.translate(opened, part.source(), part.target(), job),
                    Files.createDirectory(folder.resolve(Integer.toString(shard))));
        });
    }
}
