package bravo.mt.cluster.spark;

import bravo.mt.api.shard.Task;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A task, ready to travel. The other machine gets copies of the files, and unpacks the same bytes with their paths.
 *
 * @param paths the files and folders that the task names
 * @param jars the users' jars that its records come from
 */
public record PackedTask(byte[] bytes, List<Path> paths, List<Path> jars) {
    public static PackedTask of(Task<?> task) throws IOException {
        return new TaskWriter().pack(task);
    }

    public Task<?> unpack() throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        return new TaskReader(in, paths, new PluginCatalog(jars).loader()).task();
    }
}
