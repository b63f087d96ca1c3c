package bravo.mt.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.FolderTransfer;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.support.TemporaryPath;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a memory from one shard that has all the pairs. Their text waits on the worker's disk, not in its heap.
 *
 * @param tokenizers the folder that they are under, or null if the shard has the pairs' ids as well
 */
record CreateMemoryTask(
        ModelSettings settings, Path vocabularies, @Nullable Path tokenizers, int threads)
        implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return (shard, blocks, out) -> {
            try (TemporaryPath spool = TemporaryPath.folder("bravo-worker")) {
                FolderTransfer.make(threads, out, (folder, job) -> create(blocks, spool.path(), folder, job));
            }
        };
    }

    private void create(Iterator<byte[]> blocks, Path spool, Path folder, Job job) throws IOException {
        PairCollector ids = new PairCollector(Vocabularies.load(vocabularies));
        List<Path> files = new ArrayList<>();
        while (blocks.hasNext()) {
            byte[] bytes = blocks.next();
            BlockMessage block = new BlockMessage(bytes);
            if (block.content() == BlockMessage.Content.IDS) {
                ids.add(block);
            } else {
                files.add(Files.write(spool.resolve(Integer.toString(files.size())), bytes));
            }
        }
        Pairs written = action -> {
            for (Path file : files) {
                RawBitexts.pairs(new BlockMessage(Files.readAllBytes(file)).readBitext())
                        .forEach(action);
            }
        };
        Corpus words = tokenizers == null
                ? ids.pairs()
                : Tokenizers.load(settings, tokenizers).words(written);
        settings.memory().create(settings.languages().pair(), written, words, folder, job);
    }
}
