package bravo.mt.server.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Copying a model that has no memory log over one that has leaves the old log in place, though it describes other
 * training pairs.
 */
final class LeftoverLog {
    private static final String LOG = "log";
    private static final String TRAINING_SEGMENT = ModelFiles.SEGMENT + "0-";

    private LeftoverLog() {}

    /** Moves any such log, and the segments that were merged from it, to a new folder beside the model. */
    static Optional<Path> moveAside(ModelFiles old, ModelFiles now) throws IOException {
        Path memory = old.folder().memory();
        if (!old.isUnchanged(memory.resolve(LOG)) || !hasOtherTrainingPairs(old, now)) {
            return Optional.empty();
        }
        Path model = old.folder().path().toRealPath();
        Path aside = Files.createTempDirectory(
                Objects.requireNonNull(model.getParent()), model.getFileName() + ".old-memory-");
        for (Path file : old.stamps().keySet()) {
            String name = ModelFiles.name(file);
            boolean merged = name.startsWith(ModelFiles.SEGMENT) && !name.startsWith(TRAINING_SEGMENT);
            if (file.startsWith(memory) && (merged || name.equals(LOG)) && old.isUnchanged(file)) {
                Files.move(file, aside.resolve(name));
            }
        }
        return Optional.of(aside);
    }

    private static boolean hasOtherTrainingPairs(ModelFiles old, ModelFiles now) {
        return now.stamps().entrySet().stream().anyMatch(each -> {
            ModelFiles.Stamp then = old.stamps().get(each.getKey());
            return ModelFiles.name(each.getKey()).startsWith(TRAINING_SEGMENT)
                    && (then == null || then.size() != each.getValue().size());
        });
    }
}
