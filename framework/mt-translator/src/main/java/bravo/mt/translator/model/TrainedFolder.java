package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.support.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder of a model, a saved aligner or a language model. Training again replaces Bravo's files in it, and keeps
 * all others where they are.
 *
 * @param settingsName the file that shows that the folder is Bravo's, such as {@code model.yaml}
 * @param kind what messages call the folder, such as "a model"
 */
public record TrainedFolder(Path path, String settingsName, String kind) {
    /** What file managers leave in a folder that they show. */
    private static final Pattern DESKTOP_FILE =
            Pattern.compile("\\.DS_Store|\\._.*|\\.directory|\\.localized|(?i:thumbs\\.db|desktop\\.ini)");

    /** The files that a model gains after its training, and that {@link WrittenFiles} therefore does not list. */
    private static final Pattern ADDED_LATER = Pattern.compile("memory(/(log|lock|settings|segment-\\d+-\\d+))?"
            + "|glossary(/inventory\\.bin)?"
            + "|removed(/\\p{XDigit}{16}\\.bin)?|\\.?being-replaced|(.*/)?\\.[^/]*\\.partial-\\d+(/.*)?");

    /**
     * Bravo's files in an older folder that has no {@link WrittenFiles} list. A plugin's count only if the settings
     * name it.
     */
    private static final Pattern UNLISTED = Pattern.compile("dropped\\.tsv"
            + "|glossary/\\d+"
            + "|engines|morphology|scorers"
            + "|(?:tokenizer|language-model|aligner|reverse-aligner"
            + "|(?:engines/|morphology/|scorers/\\d+-)(?<plugin>[^/]+))"
            + "(/(source|target|guide|sequence|alignment|part-\\d+))*"
            + "(/(conventions|ngrams|(source-|target-)?classes|(test-)?weights|model[1-4]|diagonal|hmm|shortlists"
            + "|phrases|counts|scores|context|words"
            + "|joint-(left-to-right|right-to-left|target-to-source|lexical)"
            + "|glossary|guide-words|forms|dictionary|languages|links)\\.bin)?");

    /** The folder of a translator. */
    public static TrainedFolder ofModel(Path path) {
        return new TrainedFolder(path, "model.yaml", "a model");
    }

    /** Refuses a place that is neither new, nor empty, nor a folder of this kind. */
    public void requireReplaceable() throws IOException {
        AtomicFiles.recover(path);
        if (!Files.exists(path) || settings().isOurs()) {
            return;
        }
        if (!Files.isDirectory(path)) {
            throw new BadInputException(path + " is a file, and " + kind + " is a folder; choose another place");
        }
        try (Stream<Path> entries = Files.list(path)) {
            Optional<Path> foreign = entries.filter(entry -> !DESKTOP_FILE
                            .matcher(entry.getFileName().toString())
                            .matches())
                    .sorted()
                    .findFirst();
            if (foreign.isPresent()) {
                throw new BadInputException(path + " holds something other than " + kind + ", such as " + foreign.get()
                        + ", so it is not replaced; move that, or choose another folder");
            }
        }
    }

    /** Writes the folder, whole or not at all, with what the filler makes and the user's files. */
    public void replace(AtomicFiles.Filler filler) throws IOException {
        Path place = Files.exists(path) ? path.toRealPath() : path;
        AtomicFiles.writeFolder(place, fresh -> {
            filler.fill(fresh);
            new WrittenFiles(fresh).write(namesIn(fresh));
            // Files may have arrived during the training.
            requireReplaceable();
            if (Files.exists(place)) {
                keepUsersFiles(place, fresh);
            }
        });
    }

    private void keepUsersFiles(Path old, Path fresh) throws IOException {
        Set<String> listed = new WrittenFiles(old).read();
        String settings = settings().exists() ? settings().text() : "";
        List<String> glossaries = listed.isEmpty() ? new ModelFolder(old).glossaryNames() : List.of();
        for (String name : namesIn(old)) {
            Path file = old.resolve(name);
            Path copy = fresh.resolve(name);
            boolean ours = name.equals(WrittenFiles.NAME)
                    || glossaries.contains(name)
                    || ADDED_LATER.matcher(name).matches()
                    || (listed.isEmpty() ? isUnlistedPart(name, settings) : listed.contains(name));
            if (ours || (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(copy))) {
                continue;
            }
            if (!Files.exists(copy)) {
                if (name.startsWith("glossary/")) {
                    new ModelFolder(fresh).createGlossaries();
                }
                Files.createDirectories(copy.getParent());
                keep(file, copy);
            } else if (!listed.isEmpty() && !name.startsWith("memory/")) {
                // A file that the new model also has is the user's only if a list exists and lacks it. The memory's
                // files change after the list is written, so they never count.
                throw WrittenFiles.refusal(file);
            }
        }
    }

    private static boolean isUnlistedPart(String name, String settings) {
        Matcher part = UNLISTED.matcher(name);
        return part.matches() && (part.group("plugin") == null || settings.contains(part.group("plugin")));
    }

    /** A hard link costs no space, and keeps the file's owner and times. */
    private static void keep(Path file, Path copy) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Files.createLink(copy, file);
            } catch (UnsupportedOperationException | FileSystemException e) {
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        } else {
            Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS);
        }
    }

    /** The paths within a folder, each after the folder that holds it. */
    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.skip(1)
                    .map(each -> folder.relativize(each).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }

    private SettingsFile settings() {
        return new SettingsFile(path.resolve(settingsName));
    }
}
