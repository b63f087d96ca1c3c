package bravo.mt.cluster.corpus;

import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.cluster.BlockMessage;

/** Collects pairs from blocks {@code IDS}, each of which has the number of its first pair and then sentences. */
final class PairCollector {
    private final Text.Builder source;
    private final Text.Builder target;
    private long first = -1;

    PairCollector(Vocabularies words) {
        source = new Text.Builder(words.source());
        target = new Text.Builder(words.target());
    }

    /** A block of the pairs {@code from..to}, the first of which has the number {@code first} in the whole. */
    static BlockMessage.Writer block(long first, Corpus pairs, int from, int to) {
        BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.IDS).writeLong(first);
        for (int pair = from; pair < to; pair++) {
            block.writeInts(pairs.source().sentence(pair))
                    .writeInts(pairs.target().sentence(pair));
        }
        return block;
    }

    void add(BlockMessage block) {
        long start = block.readLong();
        first = first < 0 ? start : first;
        while (block.hasMore()) {
            source.add(block.readInts());
            target.add(block.readInts());
        }
    }

    long first() {
        return Math.max(0, first);
    }

    Corpus pairs() {
        return new Corpus(source.build(), target.build());
    }
}
