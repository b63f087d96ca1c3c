package bravo.mt.translator.memory;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.store.StoredFormat;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The hashes of the pairs that were removed from a model, so that training it again removes them again. Each removal
 * has its own file, so that writers need no lock.
 */
record RemovedPairs(Path model) {
    static final String FOLDER = "removed";
    private static final StoredFormat FORMAT = new StoredFormat("removed-pairs", 1);

    void record(List<Example> examples) throws IOException {
        if (examples.isEmpty()) {
            return;
        }
        long[] hashes = examples.stream().mapToLong(RemovedPairs::hash).toArray();
        String name = HexFormat.of().toHexDigits(LongStream.of(hashes).reduce(0, (sum, hash) -> 31 * sum + hash));
        FORMAT.write(model.resolve(FOLDER).resolve(name + ".bin"), out -> {
            out.writeInt(hashes.length);
            for (long hash : hashes) {
                out.writeLong(hash);
            }
        });
    }

    /**
     * Repeats the removals in the memory of a new model, and returns how many pairs that took out. As many copies of a
     * pair stay as the old memory still has, since only its duplicates may have been removed.
     */
    int reapply(Memory old, Memory fresh, RemovedPairs newRemovals) throws IOException {
        Long2IntMap copies = new Long2IntOpenHashMap();
        for (Path file : files()) {
            FORMAT.read(file, in -> {
                for (int left = in.readInt(); left > 0; left--) {
                    copies.put(in.readLong(), 0);
                }
                return copies;
            });
            Files.copy(
                    file,
                    Files.createDirectories(newRemovals.model.resolve(FOLDER)).resolve(file.getFileName()));
        }
        if (copies.isEmpty()) {
            return 0;
        }
        for (int index = 0; index < old.trained(); index++) {
            old.example(index).ifPresent(example -> copies.computeIfPresent(hash(example), (hash, count) -> count + 1));
        }
        List<Integer> unwanted = new ArrayList<>();
        for (int index = fresh.trained() - 1; index >= 0; index--) {
            long hash = hash(fresh.example(index).orElseThrow());
            if (copies.containsKey(hash) && copies.put(hash, copies.get(hash) - 1) <= 0) {
                unwanted.add(index);
            }
        }
        if (!unwanted.isEmpty()) {
            fresh.remove(unwanted);
        }
        return unwanted.size();
    }

    /** Whether training pairs were removed from a memory, and no record of any is left. */
    boolean areLost(Memory memory) throws IOException {
        return files().isEmpty()
                && IntStream.range(0, memory.trained())
                        .anyMatch(index -> memory.example(index).isEmpty());
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(model.resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(model.resolve(FOLDER))) {
            return files.filter(file -> file.toString().endsWith(".bin")).toList();
        }
    }

    private static long hash(Example example) {
        UUID digest =
                UUID.nameUUIDFromBytes((example.source() + '\0' + example.target()).getBytes(StandardCharsets.UTF_8));
        return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
    }
}
