package bravo.mt.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Task;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/**
 * The {@link Job} of code that runs on a worker. It collects notes and warnings, which the driver then shows to the
 * user.
 */
final class WorkerJob implements Job {
    private final int threads;
    private final UnaryOperator<String> wording;
    private final List<BlockMessage.Writer> reports = new CopyOnWriteArrayList<>();

    WorkerJob(int threads, UnaryOperator<String> wording) {
        this.threads = Math.min(threads, Runtime.getRuntime().availableProcessors());
        this.wording = wording;
    }

    /** Passes on a block to a job, if it is a report. */
    static void replay(BlockMessage block, Job job) {
        switch (block.content()) {
            case NOTE -> job.note(block.readString());
            case WARNING -> job.warn(block.readString());
            case ROUND -> job.round(block.readString(), block.readInt(), Double.longBitsToDouble(block.readLong()));
            default -> {}
        }
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void note(String message) {
        reports.add(new BlockMessage.Writer(BlockMessage.Content.NOTE).writeString(wording.apply(message)));
    }

    @Override
    public void warn(String message) {
        reports.add(new BlockMessage.Writer(BlockMessage.Content.WARNING).writeString(wording.apply(message)));
    }

    @Override
    public void round(String model, int round, double perplexity) {
        reports.add(new BlockMessage.Writer(BlockMessage.Content.ROUND)
                .writeString(model)
                .writeInt(round)
                .writeLong(Double.doubleToLongBits(perplexity)));
    }

    void send(int shard, Task.Outbox out) throws IOException {
        for (BlockMessage.Writer report : reports) {
            report.send(shard, out);
        }
    }
}
