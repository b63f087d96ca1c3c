package bravo.mt.translator.complete;

import bravo.mt.translator.model.Model;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Completes what a translator types. One instance serves a model, and is safe for many threads. It caches the searches
 * of recent sentences until the translation memory changes; the cache never changes an answer.
 */
public final class Completions {
    private static final int MAX_SENTENCES = 64;

    /** Limits the total length of the cached sentences, since a search's memory grows with its sentence. */
    private static final int MAX_CHARACTERS = 10_000;

    private final Model model;
    private final WordCompleter completer;

    /** The cache, least recently used first. */
    private final Map<String, CompletionSession> sentences = new LinkedHashMap<>(16, 0.75f, true);

    private long memoryVersion;

    public Completions(Model model) {
        this.model = model;
        completer = new WordCompleter(model.languageModel());
    }

    /** The best text to put after a prefix of a source's translation, whatever the prefix is; empty if it is whole. */
    public String complete(String source, String prefix) {
        return sentence(source).complete(prefix);
    }

    /** Aligns each word of a whole or partial translation with the source, from left to right. */
    public List<AlignedWord> align(String source, String target) {
        return sentence(source).align(target);
    }

    private CompletionSession sentence(String source) {
        long version = model.memoryVersion();
        synchronized (sentences) {
            if (version != memoryVersion) {
                sentences.clear();
                memoryVersion = version;
            }
            CompletionSession sentence =
                    sentences.computeIfAbsent(source, line -> new CompletionSession(model, completer, line));
            int characters =
                    sentences.keySet().stream().mapToInt(String::length).sum();
            Iterator<String> oldest = sentences.keySet().iterator();
            while (sentences.size() > MAX_SENTENCES || (characters > MAX_CHARACTERS && sentences.size() > 1)) {
                characters -= oldest.next().length();
                oldest.remove();
            }
            return sentence;
        }
    }
}
