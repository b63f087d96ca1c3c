package bravo.mt.pipeline.train.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.corpus.ClusterCorpus;
import bravo.mt.cluster.corpus.TokenizedShards;
import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.cluster.corpus.WordCounts;
import bravo.mt.cluster.corpus.WordIdShards;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What the corpus step leaves on a cluster. Its folder has the vocabularies, the counts and the pairs set aside.
 *
 * @param target for the language model: every pair, even those that the vocabularies rule out
 * @param written the pairs as they were written, for the memory
 * @param read the number of pairs before any were dropped
 */
record ClusterText(
        ClusterCorpus pairs, ClusterCorpus target, Blocks written, long read, CorpusPreparation.HeldOut heldOutPairs) {
    static final StoredFormat FORMAT = new StoredFormat("sharded-text", 1);

    private static final String FILE = "sharded.bin";
    private static final String VOCABULARIES = "vocabularies.bin";
    private static final String PAIRS = "pairs";
    private static final String TARGET = "target";
    private static final String WRITTEN = "written";

    /** What is saved; {@code target} is {@code pairs} unless it has more. */
    record Parts(TokenizedShards text, Vocabularies words, WordIdShards pairs, WordIdShards target) {
        void save(Cluster cluster, String address, long read, CorpusPreparation.HeldOut heldOutPairs, Path folder)
                throws IOException {
            keep(cluster, pairs.cut(0), ClusterConnection.join(address, PAIRS));
            if (target.counts().pairs() != pairs.counts().pairs()) {
                keep(cluster, target.cut(0), ClusterConnection.join(address, TARGET));
            }
            keep(cluster, text.written(), ClusterConnection.join(address, WRITTEN));
            words.save(folder.resolve(VOCABULARIES));
            FORMAT.write(folder.resolve(FILE), out -> {
                out.writeLong(read);
                heldOutPairs.dev().write(out);
                heldOutPairs.test().write(out);
                pairs.counts().write(out);
                target.counts().write(out);
            });
        }

        private static void keep(Cluster cluster, Blocks blocks, String address) throws IOException {
            try (blocks) {
                cluster.save(blocks, address);
            }
        }
    }

    static ClusterText load(ClusterContext context, String address, ModelSettings settings, Path folder)
            throws IOException {
        Path file = folder.resolve(VOCABULARIES);
        Vocabularies words = Vocabularies.load(file);
        Tokenizer tokenizer = Tokenizers.load(settings, folder).target();
        return FORMAT.read(folder.resolve(FILE), in -> {
            long read = in.readLong();
            CorpusPreparation.HeldOut heldOutPairs =
                    new CorpusPreparation.HeldOut(RawBitext.read(in), RawBitext.read(in));
            Text heldOut = Tokenizers.words(heldOutPairs.dev().target(), tokenizer, units -> {});
            ClusterCorpus pairs = new ClusterCorpus(
                    context, find(context, address, PAIRS), WordCounts.read(in), words, file, heldOut);
            WordCounts all = WordCounts.read(in);
            ClusterCorpus target = all.pairs() == pairs.counts().pairs()
                    ? pairs
                    : new ClusterCorpus(context, find(context, address, TARGET), all, words, file, heldOut);
            return new ClusterText(pairs, target, find(context, address, WRITTEN), read, heldOutPairs);
        });
    }

    private static Blocks find(ClusterContext context, String folder, String name) throws IOException {
        String address = ClusterConnection.join(folder, name);
        return context.cluster()
                .load(address)
                .orElseThrow(() -> new BadInputException(
                        "the shards at " + address + " are missing; if the machines do not share that folder,"
                                + " name one that they do in cluster.folder"));
    }
}
