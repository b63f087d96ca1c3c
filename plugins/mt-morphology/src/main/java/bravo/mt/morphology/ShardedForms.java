package bravo.mt.morphology;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gathers from shards what {@link FormTables} are made of. A block is a run of entries, each a source id, a length and
 * that many numbers.
 */
@SuppressWarnings("ArrayRecordComponent") // Tasks are never compared.
final class ShardedForms {
    private ShardedForms() {}

    static void write(ShardedCorpus corpus, FormTables.RelationTableWriter relations, Path folder) throws IOException {
        Vocabulary source = corpus.source().vocabulary();
        int[] frequencies = capped(corpus.source().frequencies());
        FormTranslationCounts counts = new FormTranslationCounts(
                source,
                frequencies,
                corpus.target().vocabulary(),
                capped(corpus.target().frequencies()));
        int parts = corpus.shards().count();
        try (Blocks samples = corpus.shards().shuffle(new SampleTask(counts.groups(), parts), parts)) {
            samples.collect(new KeepFirstTask(counts.groups()), block -> read(block, counts::add));
        }
        int[] balances = new int[source.size()];
        corpus.shards()
                .collect(
                        new NameFollowerTask(frequencies),
                        block -> read(block, (word, balance) -> balances[word] += balance.getInt(0)));
        FormTables.write(counts, ProperNameDetector.followers(source, balances), relations, folder);
    }

    /** Samples a shard's word occurrences, and partitions them by word. */
    record SampleTask(int[] groups, int parts) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                List<IntArrayList> blocks =
                        Stream.generate(IntArrayList::new).limit(parts).toList();
                new WordTranslationSampler(
                                groups, (group, translation) -> append(blocks.get(group % parts), group, translation))
                        .read(content.pairs(), content.alignment().get(), 1);
                for (int part = 0; part < parts; part++) {
                    out.send(part, bytes(blocks.get(part)));
                }
            };
        }
    }

    /** Keeps only the occurrences that are among each word's first in the whole corpus. */
    record KeepFirstTask(int[] groups) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (part, blocks, out) -> {
                IntArrayList kept = new IntArrayList();
                WordTranslationSampler samples =
                        new WordTranslationSampler(groups, (group, translation) -> append(kept, group, translation));
                blocks.forEachRemaining(block -> read(block, samples::offer));
                out.send(0, bytes(kept));
            };
        }
    }

    /** Sends a shard's {@linkplain ProperNameDetector#balances balances}, few of which are not zero. */
    record NameFollowerTask(int[] frequencies) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                int[] balances = ProperNameDetector.balances(content.pairs(), frequencies);
                IntArrayList block = new IntArrayList();
                for (int word = 0; word < balances.length; word++) {
                    if (balances[word] != 0) {
                        append(block, word, IntList.of(balances[word]));
                    }
                }
                out.send(0, bytes(block));
            };
        }
    }

    private static void append(IntArrayList block, int word, IntList numbers) {
        block.add(word);
        block.add(numbers.size());
        block.addAll(numbers);
    }

    private static byte[] bytes(IntArrayList block) {
        ByteBuffer bytes = ByteBuffer.allocate(block.size() * Integer.BYTES);
        bytes.asIntBuffer().put(block.elements(), 0, block.size());
        return bytes.array();
    }

    private static void read(byte[] block, WordTranslationSampler.Visitor entries) {
        IntBuffer in = ByteBuffer.wrap(block).asIntBuffer();
        while (in.hasRemaining()) {
            int word = in.get();
            int[] numbers = new int[in.get()];
            in.get(numbers);
            entries.visit(word, IntList.of(numbers));
        }
    }

    private static int[] capped(long[] frequencies) {
        return Arrays.stream(frequencies)
                .mapToInt(frequency -> (int) Math.min(frequency, Integer.MAX_VALUE))
                .toArray();
    }
}
