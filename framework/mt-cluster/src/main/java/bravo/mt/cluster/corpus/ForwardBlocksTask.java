package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;

/** Passes on the blocks with some contents: each to the shard of its own number, or all to the first. */
record ForwardBlocksTask(List<BlockMessage.Content> contents, boolean gather) implements Task<Iterator<byte[]>> {
    static ForwardBlocksTask of(BlockMessage.Content... contents) {
        return new ForwardBlocksTask(List.of(contents), false);
    }

    /** One shard that has all the blocks with a content, in order. */
    static Blocks gather(Blocks blocks, BlockMessage.Content content) throws IOException {
        return blocks.shuffle(new ForwardBlocksTask(List.of(content), true), 1);
    }

    @Override
    public Worker<Iterator<byte[]>> open() {
        return (shard, blocks, out) -> {
            while (blocks.hasNext()) {
                byte[] block = blocks.next();
                if (contents.contains(new BlockMessage(block).content())) {
                    out.send(gather ? 0 : shard, block);
                }
            }
        };
    }
}
