package bravo.mt.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.shard.Task;
import bravo.mt.corpus.RawBitexts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Sends the lines of one side of a source in batches, round-robin over some shards, each batch with the number of its
 * first line. Last it sends the number of lines.
 */
final class LineBatchSender {
    private static final int MOST_LINES = 2048;
    private static final int MOST_CHARACTERS = 1 << 20;

    private final int source;
    private final int side;
    private final int shards;
    private final Task.Outbox out;
    private final List<String> batch = new ArrayList<>();
    private int characters;
    private int batches;
    private int lines;
    private int filled;

    /** The length goes to the shard after those that get lines. */
    LineBatchSender(int source, int side, int shards, Task.Outbox out) {
        this.source = source;
        this.side = side;
        this.shards = shards;
        this.out = out;
    }

    static void send(Pairs pairs, int source, int shards, Task.Outbox out) throws IOException {
        LineBatchSender sources = new LineBatchSender(source, 0, shards, out);
        LineBatchSender targets = new LineBatchSender(source, 1, shards, out);
        pairs.forEach(pair -> {
            sources.add(RawBitexts.oneLine(pair.source()));
            targets.add(RawBitexts.oneLine(pair.target()));
        });
        sources.finish();
        targets.finish();
    }

    void add(String line) throws IOException {
        if (lines == Integer.MAX_VALUE) {
            throw new BadInputException("a file has more than 2 billion lines; cut it, and name its parts in a list");
        }
        batch.add(line);
        characters += line.length();
        lines++;
        filled = line.isBlank() ? filled : lines;
        if (batch.size() == MOST_LINES || characters >= MOST_CHARACTERS) {
            flush();
        }
    }

    void finish() throws IOException {
        flush();
        start(BlockMessage.Content.LENGTH).writeInt(lines).writeInt(filled).send(shards, out);
    }

    private void flush() throws IOException {
        start(BlockMessage.Content.LINES)
                .writeInt(lines - batch.size())
                .writeStrings(batch)
                .send((source + batches++) % shards, out);
        batch.clear();
        characters = 0;
    }

    private BlockMessage.Writer start(BlockMessage.Content content) {
        return new BlockMessage.Writer(content).writeInt(source).writeInt(side);
    }
}
