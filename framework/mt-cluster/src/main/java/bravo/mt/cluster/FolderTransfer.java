package bravo.mt.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.config.step.Step;
import bravo.mt.support.TemporaryPath;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** Streams the files that workers make, and what they report, to the driver. */
public final class FolderTransfer {
    private static final int PIECE_BYTES = 1 << 22;

    private FolderTransfer() {}

    /** In a worker: does some work in an empty folder, and sends what it leaves there. */
    public static void make(int threads, Task.Outbox out, Step.Maker work) throws IOException {
        try (TemporaryPath folder = TemporaryPath.folder("bravo-worker")) {
            WorkerJob reports = new WorkerJob(threads, message -> message);
            work.make(folder.path(), reports);
            reports.send(0, out);
            try (Stream<Path> tree = Files.walk(folder.path())) {
                for (Path each : tree.sorted().toList()) {
                    send(each, folder.path().relativize(each).toString().replace(File.separatorChar, '/'), out);
                }
            }
        }
    }

    /** In the driver: puts what workers made in a folder. */
    public static Shards.Receiver into(Path folder, Job job) {
        return bytes -> {
            BlockMessage block = new BlockMessage(bytes);
            switch (block.content()) {
                case FOLDER -> Files.createDirectories(folder.resolve(block.readString()));
                case FILE ->
                    Files.write(
                            folder.resolve(block.readString()),
                            block.readBytes(),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND);
                default -> WorkerJob.replay(block, job);
            }
        };
    }

    private static void send(Path path, String name, Task.Outbox out) throws IOException {
        if (Files.isDirectory(path)) {
            new BlockMessage.Writer(BlockMessage.Content.FOLDER)
                    .writeString(name)
                    .send(0, out);
            return;
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] piece;
            do {
                piece = in.readNBytes(PIECE_BYTES);
                new BlockMessage.Writer(BlockMessage.Content.FILE)
                        .writeString(name)
                        .writeBytes(piece)
                        .send(0, out);
            } while (piece.length == PIECE_BYTES);
        }
    }
}
