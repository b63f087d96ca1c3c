package bravo.mt.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils;

/** Temporary folders on an executor's own disk, which Spark clears when the application ends. */
final class ExecutorTempFiles {
    private ExecutorTempFiles() {}

    static Path folder() throws IOException {
        return Files.createTempDirectory(
                Path.of(Utils.getLocalDir(SparkEnv.get().conf())), "bravo-");
    }

    /** A folder that is deleted when the running Spark task ends. */
    static Path forTask() throws IOException {
        Path folder = folder();
        closeAfterTask(() -> delete(folder));
        return folder;
    }

    static void delete(Path folder) {
        FileUtil.fullyDelete(folder.toFile());
    }

    static <C extends Closeable> C closeAfterTask(C resource) {
        TaskCompletionListener close = task -> {
            try {
                resource.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        TaskContext.get().addTaskCompletionListener(close);
        return resource;
    }
}
