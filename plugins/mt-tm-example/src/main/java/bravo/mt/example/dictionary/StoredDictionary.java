package bravo.mt.example.dictionary;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A bilingual dictionary, the user's or a learned one, as it is stored with an engine. */
public final class StoredDictionary implements BilingualDictionary {
    private static final StoredFormat FORMAT = new StoredFormat("dictionary", 1);
    private static final String FILE = "dictionary.bin";

    private final List<Entry> all;
    private final Map<String, List<Entry>> byFirstWord = new HashMap<>();

    /** A dictionary of entries in any order. */
    public StoredDictionary(List<Entry> entries) {
        all = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.direct()))
                .toList();
        for (Entry entry : all) {
            byFirstWord
                    .computeIfAbsent(entry.source().get(0), word -> new ArrayList<>())
                    .add(entry);
        }
        byFirstWord.replaceAll((word, list) -> List.copyOf(list));
    }

    /** The dictionary in a user's file or, without one, that which the corpus's word links show. */
    public static StoredDictionary of(@Nullable InputFile file, Corpus corpus, AlignmentModel alignment, Job job)
            throws IOException {
        return new StoredDictionary(
                file == null
                        ? LearnedEntries.of(corpus, alignment.over(corpus), job)
                        : DictionaryFile.read(file, corpus.target().vocabulary(), job));
    }

    public static StoredDictionary read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            List<Entry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                entries.add(new Entry(
                        WhitespaceWords.of(in.readString()),
                        WhitespaceWords.of(in.readString()),
                        in.readDouble(),
                        in.readDouble()));
            }
            return new StoredDictionary(entries);
        });
    }

    public void write(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(all.size());
            for (Entry entry : all) {
                out.writeString(String.join(" ", entry.source()));
                out.writeString(String.join(" ", entry.target()));
                out.writeDouble(entry.direct());
                out.writeDouble(entry.inverse());
            }
        });
    }

    @Override
    public List<Entry> entries(String firstWord) {
        return byFirstWord.getOrDefault(firstWord.toLowerCase(Locale.ROOT), List.of());
    }

    /** The non-empty translations of a single word, the most probable first. */
    public List<Entry> translations(String word) {
        return entries(word).stream()
                .filter(entry -> entry.source().size() == 1 && !entry.target().isEmpty())
                .toList();
    }

    /** The words that entries start with, in order. */
    public List<String> headwords() {
        return byFirstWord.keySet().stream().sorted().toList();
    }
}
