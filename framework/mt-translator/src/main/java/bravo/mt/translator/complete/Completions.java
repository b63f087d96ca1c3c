package bravo.mt.translator.complete;

import bravo.mt.translator.model.Model;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Completes what a translator types. One serves a model, and is safe for many threads. It keeps the searches of the
 * latest sentences until the memory changes; no answer depends on what is kept.
 */
public final class Completions {
    private static final int MOST_SENTENCES = 64;

    /** A search's size goes with its sentence's length, so that is bounded too. */
    private static final int MOST_CHARACTERS = 10_000;

    private final Model model;
    private final WordCompleter speller;

    /** The one used longest ago comes first. */
    private final Map<String, CompletionSession> sentences = new LinkedHashMap<>(16, 0.75f, true);

    private long memoryVersion;

    public Completions(Model model) {
        this.model = model;
        speller = new WordCompleter(model.languageModel());
    }

    /** The best text to put after a prefix of a source's translation, whatever the prefix is; empty if it is whole. */
    public String complete(String source, String prefix) {
        return sentence(source).complete(prefix);
    }

    /** The words of any translation of a source, whole or not, from left to right. */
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
                    sentences.computeIfAbsent(source, line -> new CompletionSession(model, speller, line));
            int characters =
                    sentences.keySet().stream().mapToInt(String::length).sum();
            Iterator<String> oldest = sentences.keySet().iterator();
            while (sentences.size() > MOST_SENTENCES || (characters > MOST_CHARACTERS && sentences.size() > 1)) {
                characters -= oldest.next().length();
                oldest.remove();
            }
            return sentence;
        }
    }
}
