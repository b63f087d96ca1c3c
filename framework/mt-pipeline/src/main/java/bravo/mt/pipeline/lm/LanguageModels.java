package bravo.mt.pipeline.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a language model in whichever form a user has it. */
public final class LanguageModels {
    private LanguageModels() {}

    /** Opens a file of any format, a folder that {@code lm train} wrote, or the language model of a translator. */
    public static LanguageModel open(Path path, PluginCatalog catalog, Job job) throws IOException {
        if (Files.isDirectory(path)) {
            return new LanguageModelFolder(path).load(catalog);
        }
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path
                    + (Files.exists(path) ? " is a pipe; name the file itself" : " does not exist; check the path"));
        }
        TextFile file = new TextFile(path);
        for (Object plugin : catalog.plugins(LanguageModelFormat.class).values()) {
            if (plugin instanceof LanguageModelFormat format && format.recognizes(file)) {
                return format.read(file, job);
            }
        }
        throw new BadInputException(path + " is neither an ARPA file, which has a line \\data\\, nor a binary model of "
                + "Bravo's; check the path, and in place of another tool's binary model name its ARPA file");
    }

    /** Whether a file's name asks for the ARPA format. */
    public static boolean isNamedArpa(Path file) {
        return file.toString().matches("(?is).*\\.arpa(\\.gz)?");
    }

    /** Refuses, before any work, a place that a file cannot take. */
    public static void requireFilePlace(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " is a folder or a device; give --out the name of a file");
        }
    }
}
