package bravo.mt.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder with a file for each shard. It counts as saved only once its manifest, which is written last, is there. */
record SavedBlocks(String address) implements Serializable {
    private static final String FORMAT = "bravo blocks 1 ";
    private static final Pattern MANIFEST = Pattern.compile(FORMAT + "(\\d{1,9})\n");
    private static final int MANIFEST_BYTES = 64;

    void begin(HadoopFiles storage) throws IOException {
        storage.delete(manifest());
    }

    void write(HadoopFiles storage, int shard, Iterator<byte[]> blocks) throws IOException {
        storage.write(fileOf(shard), out -> {
            try (BlockFile.Writer writer = new BlockFile.Writer(out)) {
                while (blocks.hasNext()) {
                    writer.write(blocks.next());
                }
            }
        });
    }

    void commit(HadoopFiles storage, int count) throws IOException {
        storage.write(manifest(), out -> out.write((FORMAT + count + "\n").getBytes(UTF_8)));
    }

    /** The number of shards; nothing if they are not all there in this format, so that they are made again. */
    Optional<Integer> count(HadoopFiles storage) throws IOException {
        if (storage.status(manifest()).isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = storage.open(manifest())) {
            Matcher manifest = MANIFEST.matcher(new String(in.readNBytes(MANIFEST_BYTES), UTF_8));
            if (!manifest.matches()) {
                return Optional.empty();
            }
            int count = Integer.parseInt(manifest.group(1));
            for (int shard = 0; shard < count; shard++) {
                if (storage.status(fileOf(shard)).isEmpty()) {
                    return Optional.empty();
                }
            }
            return Optional.of(count);
        }
    }

    Iterator<byte[]> read(HadoopFiles storage, int shard) throws IOException {
        return new BlockFile.Reader(ExecutorTempFiles.closeAfterTask(storage.open(fileOf(shard))), address);
    }

    private String manifest() {
        return address + "/manifest";
    }

    private String fileOf(int shard) {
        return address + "/shard-" + shard;
    }
}
