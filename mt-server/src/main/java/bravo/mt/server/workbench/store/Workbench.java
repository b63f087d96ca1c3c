package bravo.mt.server.workbench.store;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.memory.MemoryEntry;
import bravo.mt.translator.memory.TranslationMemory;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A translator's documents, in a folder that is made when the first is added. A change is on disk when its call
 * returns. Safe for many threads, and for several processes.
 */
public final class Workbench {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private final Path folder;

    /**
     * The outcome of saving an edit.
     *
     * @param replaced the text that stood there
     * @param warning why the memory did not take a confirmed pair; empty if it did
     * @param version the sentence's version now, which its next edit names
     */
    public record Saved(String replaced, String warning, int version) {}

    private interface Change<T> {
        T make() throws IOException;
    }

    public Workbench(Path folder) {
        this.folder = folder;
    }

    /** The usual folder for a model's documents: beside it, or beside its run, where no training replaces them. */
    public static Path folderFor(Path model) {
        Path path = model.toAbsolutePath().normalize();
        boolean inRun = path.endsWith("model") && Files.exists(path.resolveSibling("experiment.yaml"));
        Path owner = inRun ? Objects.requireNonNull(path.getParent()) : path;
        return owner.resolveSibling(owner.getFileName() + ".workbench");
    }

    /** Keeps a file and its sentences, and returns the new document's id. */
    public String add(OriginalFile file, List<DraftSentence> sentences) throws IOException {
        String id = UUID.randomUUID().toString();
        new DraftFolder(folder.resolve(id)).create(file, sentences);
        return id;
    }

    /** The documents, the last changed first. One that is damaged says so, and hides no other. */
    public synchronized List<DraftSummary> list() throws IOException {
        List<DraftSummary> summaries = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                for (String id :
                        entries.map(each -> each.getFileName().toString()).toList()) {
                    if (ID.matcher(id).matches()) {
                        summaries.add(summary(id));
                    }
                }
            }
        }
        summaries.sort(Comparator.comparingLong(DraftSummary::changed).reversed());
        return summaries;
    }

    public Draft open(String id) throws IOException {
        DraftFolder draft = find(id);
        DraftFolder.About about = draft.about();
        LanguagePair languages = about.languages();
        return new Draft(id, about.name(), languages.source(), languages.target(), draft.sentences());
    }

    public OriginalFile original(String id) throws IOException {
        DraftFolder draft = find(id);
        DraftFolder.About about = draft.about();
        return new OriginalFile(about.name(), about.languages(), draft.original());
    }

    /**
     * Saves an edit and then, if it confirms the sentence, adds the pair to the memory for the document's languages.
     * Saving the same edit again changes nothing.
     *
     * @throws StaleEditException if the edit would replace a version other than the one that it was made from
     */
    public Saved save(
            String id,
            int index,
            SentenceEdit edit,
            BiFunction<LanguagePair, DraftSentence, TranslationMemory> memories)
            throws IOException {
        DraftFolder draft = find(id);
        return alone(() -> {
            DraftSentence old = draft.sentence(index);
            if (old.conflictsWith(edit)) {
                throw new StaleEditException(old);
            }
            DraftSentence sentence = old.with(edit);
            draft.put(index, sentence);
            try {
                if (sentence.confirmed() && !sentence.text().equals(sentence.taught())) {
                    teach(memories.apply(draft.about().languages(), sentence), sentence);
                    draft.put(index, sentence.asTaught());
                }
                return new Saved(old.text(), "", sentence.version());
            } catch (BadInputException e) {
                return new Saved(old.text(), String.valueOf(e.getMessage()), sentence.version());
            }
        });
    }

    /** Removes a document. The pairs that it added to the memory stay. */
    public void delete(String id) throws IOException {
        Path path = find(id).path();
        Path doomed = folder.resolve("." + id + ".deleted");
        AtomicFiles.delete(alone(() -> Files.move(path, doomed, StandardCopyOption.ATOMIC_MOVE)));
    }

    /**
     * When a confirmed translation is corrected, the new pair replaces the one that this sentence added to the memory
     * before.
     */
    private static void teach(TranslationMemory memory, DraftSentence sentence) throws IOException {
        Optional<MemoryEntry> mistaken = sentence.taught().isEmpty()
                ? Optional.empty()
                : memory.find(sentence.source(), sentence.taught()).stream()
                        .filter(MemoryEntry::added)
                        .findFirst();
        memory.add(sentence.source(), sentence.text());
        memory.remove(mistaken.map(MemoryEntry::number).stream().toList());
    }

    private DraftSummary summary(String id) throws IOException {
        long changed = Files.getLastModifiedTime(folder.resolve(id)).toMillis();
        try {
            Draft draft = open(id);
            List<DraftSentence> all = draft.sentences();
            int confirmed = (int) all.stream().filter(DraftSentence::confirmed).count();
            return new DraftSummary(
                    id, draft.name(), draft.source(), draft.target(), all.size(), confirmed, changed, "");
        } catch (BadInputException e) {
            return new DraftSummary(id, "A damaged document", "", "", 0, 0, changed, String.valueOf(e.getMessage()));
        }
    }

    private DraftFolder find(String id) {
        if (!ID.matcher(id).matches() || !Files.isDirectory(folder.resolve(id))) {
            throw new BadInputException("there is no such document; it may have been deleted");
        }
        return new DraftFolder(folder.resolve(id));
    }

    private synchronized <T> T alone(Change<T> change) throws IOException {
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            return change.make();
        }
    }
}
