package bravo.mt.example.align;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.ChunkAlignerTrainer;
import bravo.mt.api.memory.Example;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import it.unimi.dsi.fastutil.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Aligns a chunk by word links, an alternative that section 9 suggests. The training pairs' links are stored here; an
 * added pair has its own.
 */
@Plugin(name = "links", description = "Aligns a chunk by the word links of the model's own aligner")
public record LinkAlignerTrainer() implements ChunkAlignerTrainer {
    private static final StoredFormat FORMAT = new StoredFormat("example-links", 1);
    private static final String FILE = "links.bin";
    private static final int POSITIONS = 256;

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, BilingualDictionary dictionary, Path folder, Job job)
            throws IOException {
        CorpusAlignment links = alignment.over(corpus);
        ByteArrayOutputStream ends = new ByteArrayOutputStream();
        IntArrayList starts = IntArrayList.of(0);
        Parallel.stream(IntStream.range(0, corpus.size()).iterator(), job.threads(), links::links, found -> {
            if (found.stream().allMatch(link -> Math.max(link.source(), link.target()) < POSITIONS)) {
                for (Link link : found) {
                    ends.write(link.source());
                    ends.write(link.target());
                }
            }
            starts.add(ends.size());
        });
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeBytes(ends.toByteArray());
            out.writeInts(starts.toIntArray());
            for (int pair = 0; pair < corpus.size(); pair++) {
                out.writeLong(key(corpus.source().words(pair), corpus.target().words(pair)));
            }
        });
    }

    @Override
    public ChunkAligner load(Path folder, BilingualDictionary dictionary) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            byte[] ends = in.readBytes();
            int[] starts = in.readInts();
            Long2IntOpenHashMap pairs = new Long2IntOpenHashMap(starts.length);
            for (int pair = 0; pair + 1 < starts.length; pair++) {
                pairs.put(in.readLong(), pair);
            }
            return new Stored(ends, starts, pairs);
        });
    }

    /** A pair is known by its words, since the memory need not number the pairs as the corpus does. */
    private static long key(List<String> source, List<String> target) {
        return (long) source.hashCode() << Integer.SIZE | Integer.toUnsignedLong(target.hashCode());
    }

    /** Pair {@code p}'s links are {@code ends[starts[p]..starts[p + 1])}: source, target, source, target. */
    private record Stored(byte[] ends, int[] starts, Long2IntOpenHashMap pairs) implements ChunkAligner {
        @Override
        public Pair prepare(Example example) {
            int pair = pairs.getOrDefault(key(example.sourceWords(), example.targetWords()), -1);
            if (pair < 0) {
                return new LinkedPair(example.links());
            }
            List<Link> links = new ArrayList<>();
            for (int at = starts[pair]; at < starts[pair + 1]; at += 2) {
                links.add(new Link(Byte.toUnsignedInt(ends[at]), Byte.toUnsignedInt(ends[at + 1])));
            }
            return new LinkedPair(links);
        }
    }
}
