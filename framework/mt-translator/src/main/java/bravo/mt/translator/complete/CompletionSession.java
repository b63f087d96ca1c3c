package bravo.mt.translator.complete;

import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.translator.memory.Span;
import bravo.mt.translator.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search state of one source sentence, kept between keystrokes. Each part is made when it is first needed. */
final class CompletionSession {
    private final Model model;
    private final WordCompleter completer;
    private final String source;
    private final TokenSpacing spacing;
    private @Nullable Translation translation;
    private @Nullable PrefixSearch prefixSearch;

    CompletionSession(Model model, WordCompleter completer, String source) {
        this.model = model;
        this.completer = completer;
        this.source = source;
        spacing = new TokenSpacing(model.tokenizers().target());
    }

    /** The text to put after a prefix. No search is needed while the prefix agrees with the model's own translation. */
    synchronized String complete(String prefix) {
        Translation own = translation();
        Optional<String> followed = TypedTextRules.after(prefix, own.text());
        if (followed.isPresent() || own.input().isEmpty()) {
            return TypedTextRules.inStyleOf(prefix, followed.orElse(""));
        }
        Tokenizer tokenizer = model.tokenizers().target();
        TypedPrefix typed = TypedPrefix.of(prefix, tokenizer, spacing);
        PrefixSearch search = prefixSearch();
        List<CompletionHypothesis> starts = search.search(typed, completer.guesses(typed, own.input()));
        List<String> words =
                new SuffixSearch(search.options(), typed).best(starts).words();
        String text = tokenizer.detokenize(words, source);
        String head = tokenizer.detokenize(
                words.subList(0, Math.min(words.size(), typed.head().size())), source);
        return TypedTextRules.inStyleOf(prefix, TypedTextRules.beyond(head + typed.tail(), text));
    }

    synchronized List<AlignedWord> align(String target) {
        Tokenizer tokenizer = model.tokenizers().target();
        List<String> words = tokenizer.tokenize(target);
        Translation own = translation();
        if (own.input().isEmpty()) {
            return Span.ofWords(target, words).stream()
                    .map(span -> new AlignedWord(span, List.of(), List.of()))
                    .toList();
        }
        CompletionAlignment links = CompletionAlignment.of(own, words)
                .orElseGet(() -> CompletionAlignment.of(prefixSearch()
                        .search(new TypedPrefix(words, "", List.of(), spacing), Map.of())
                        .get(0)));
        return links.describe(
                Span.ofWords(source, own.input()), target, words, prefixSearch().options(), tokenizer);
    }

    private Translation translation() {
        if (translation == null) {
            translation = model.translate(source, 1, false).get(0);
        }
        return translation;
    }

    private PrefixSearch prefixSearch() {
        if (prefixSearch == null) {
            prefixSearch = new PrefixSearch(
                    model.extensibleChart(source), translation().input(), completer);
        }
        return prefixSearch;
    }
}
