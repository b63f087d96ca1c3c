package bravo.mt.lm.osm;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.shard.DerivedCorpus;
import bravo.mt.lm.shard.ShardMapper;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The text of operations, in shards. Each shard numbers its operations as they first occur, so the shards'
 * vocabularies, joined in order, are that of the whole. A shard has two blocks: its size and vocabulary, and its
 * sequences.
 */
final class ShardedOperationText {
    private ShardedOperationText() {}

    /** Aligns each shard once, given the files of the source's and the target's class names, or none. */
    static Blocks list(ShardedCorpus corpus, List<Path> names, Job job) throws IOException {
        try (Job.Progress progress = job.start("listing operations", corpus.size())) {
            Blocks listed =
                    corpus.shards().shuffle(new Listing(names), corpus.shards().count());
            progress.advance(corpus.size());
            return listed;
        }
    }

    /** The listed operations in one vocabulary. */
    static DerivedCorpus number(Blocks listed, Path folder) throws IOException {
        Vocabulary vocabulary = new Vocabulary();
        LongArrayList frequencies = new LongArrayList();
        LongArrayList firsts = LongArrayList.of(0);
        listed.collect(new FirstBlock(), block -> {
            BlockReader in = new BlockReader(block);
            firsts.add(firsts.topLong() + in.readVarInt());
            while (in.hasMore()) {
                int id = vocabulary.add(in.readString());
                frequencies.size(vocabulary.size());
                frequencies.set(id, frequencies.getLong(id) + in.readVarInt());
            }
        });
        frequencies.size(vocabulary.size());
        return DerivedCorpus.of(
                listed,
                new Numbering(firsts.toLongArray()),
                firsts.topLong(),
                new ShardedCorpus.Side(vocabulary, frequencies.toLongArray()),
                new Text.Builder(vocabulary).build(),
                folder);
    }

    record Listing(List<Path> names) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() throws IOException {
            UnaryOperator<List<String>> source = names(0);
            UnaryOperator<List<String>> target = names(1);
            return (shard, content, out) -> {
                Corpus pairs = content.pairs();
                Text text =
                        OperationText.of(pairs, content.alignment().get().over(pairs), source, target, Job.silent(1));
                ByteWriter block = new ByteWriter();
                block.writeVarInt(text.size());
                int[] frequencies = text.frequencies();
                for (int id = Vocabulary.UNKNOWN + 1; id < frequencies.length; id++) {
                    block.writeString(text.vocabulary().word(id));
                    block.writeVarInt(frequencies[id]);
                }
                out.send(shard, block.drain());
                for (int sentence = 0; sentence < text.size(); sentence++) {
                    block.writeVarInts(text.sentence(sentence));
                }
                out.send(shard, block.drain());
            };
        }

        private UnaryOperator<List<String>> names(int side) throws IOException {
            return names.isEmpty() ? UnaryOperator.identity() : WordClassMapper.read(names.get(side));
        }
    }

    record FirstBlock() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> out.send(shard, blocks.next());
        }
    }

    /** Reads a shard's sequences in the vocabulary of the whole, given the number of each shard's first. */
    @SuppressWarnings("ArrayRecordComponent")
    record Numbering(long[] firsts) implements ShardMapper<Iterator<byte[]>> {
        @Override
        public CorpusShard derive(int shard, Iterator<byte[]> blocks, Vocabulary vocabulary) {
            BlockReader words = new BlockReader(blocks.next());
            int size = words.readVarInt();
            IntArrayList ids = IntArrayList.of(Vocabulary.UNKNOWN);
            while (words.hasMore()) {
                ids.add(vocabulary.id(words.readString()));
                words.readVarInt();
            }
            BlockReader sequences = new BlockReader(blocks.next());
            Text.Builder text = new Text.Builder(vocabulary);
            for (int sentence = 0; sentence < size; sentence++) {
                for (int left = sequences.readVarInt(); left > 0; left--) {
                    text.addWord(ids.getInt(sequences.readVarInt()));
                }
                text.endSentence();
            }
            return DerivedCorpus.shard(firsts[shard], text.build());
        }
    }
}
