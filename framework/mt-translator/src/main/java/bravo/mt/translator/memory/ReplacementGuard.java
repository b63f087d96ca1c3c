package bravo.mt.translator.memory;

import bravo.mt.api.BadInputException;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.TemporaryPath;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Detects that a training is replacing, or has replaced, the model whose memory is open. The training writes a marker
 * file and then reads the memory; a writer changes the memory and then checks for the marker. So either the change is
 * carried over to the new model, or its writer gets an error.
 */
final class ReplacementGuard {
    static final String NOTICE = "being-replaced";

    private final Path model;
    private final Path memory;
    private final Object identity;

    ReplacementGuard(Path model, Path memory) throws IOException {
        this.model = model;
        this.memory = memory;
        identity = identity();
    }

    /**
     * Writes the marker file, which makes changes to the memory fail until the result is closed or this process ends.
     */
    static Closeable markAsBeingReplaced(Path model) throws IOException {
        Path notice = model.resolve(NOTICE);
        AtomicFiles.writeString(notice, String.valueOf(ProcessHandle.current().pid()));
        return TemporaryPath.at(notice);
    }

    /** Whether the memory's path now names another folder than when it was opened, or none. */
    boolean wasReplaced() throws IOException {
        return !identity.equals(identity());
    }

    void requireNotReplaced() throws IOException {
        if (hasNotice() || wasReplaced()) {
            throw new BadInputException(model + " has just been moved or trained again; open it anew, and repeat this");
        }
    }

    private boolean hasNotice() throws IOException {
        try {
            String owner = Files.readString(model.resolve(NOTICE));
            return owner.matches("[0-9]{1,18}")
                    && ProcessHandle.of(Long.parseLong(owner)).isPresent();
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private Object identity() throws IOException {
        try {
            BasicFileAttributes folder = Files.readAttributes(memory, BasicFileAttributes.class);
            return folder.fileKey() != null ? folder.fileKey() : folder.creationTime();
        } catch (NoSuchFileException e) {
            return "gone";
        }
    }
}
