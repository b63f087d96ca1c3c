package bravo.mt.pipeline.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.shard.Task;
import bravo.mt.pipeline.corpus.Bitexts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sends one side of a source in numbered runs of lines, dealt out over some shards, and then its length. */
final class LineRuns {
    private static final int MOST_LINES = 2048;
    private static final int MOST_CHARACTERS = 1 << 20;

    private final int source;
    private final int side;
    private final int shards;
    private final Task.Outbox out;
    private final List<String> run = new ArrayList<>();
    private int characters;
    private int runs;
    private int lines;
    private int filled;

    /** The length goes to the shard after those that get lines. */
    LineRuns(int source, int side, int shards, Task.Outbox out) {
        this.source = source;
        this.side = side;
        this.shards = shards;
        this.out = out;
    }

    static void send(Pairs pairs, int source, int shards, Task.Outbox out) throws IOException {
        LineRuns sources = new LineRuns(source, 0, shards, out);
        LineRuns targets = new LineRuns(source, 1, shards, out);
        pairs.forEach(pair -> {
            sources.add(Bitexts.oneLine(pair.source()));
            targets.add(Bitexts.oneLine(pair.target()));
        });
        sources.finish();
        targets.finish();
    }

    void add(String line) throws IOException {
        if (lines == Integer.MAX_VALUE) {
            throw new BadInputException("a file has more than 2 billion lines; cut it, and name its parts in a list");
        }
        run.add(line);
        characters += line.length();
        lines++;
        filled = line.isBlank() ? filled : lines;
        if (run.size() == MOST_LINES || characters >= MOST_CHARACTERS) {
            flush();
        }
    }

    void finish() throws IOException {
        flush();
        start(Block.Content.LENGTH).writeInt(lines).writeInt(filled).send(shards, out);
    }

    private void flush() throws IOException {
        start(Block.Content.LINES)
                .writeInt(lines - run.size())
                .writeStrings(run)
                .send((source + runs++) % shards, out);
        run.clear();
        characters = 0;
    }

    private Block.Writer start(Block.Content content) {
        return new Block.Writer(content).writeInt(source).writeInt(side);
    }
}
