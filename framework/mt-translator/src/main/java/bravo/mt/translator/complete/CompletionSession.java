package bravo.mt.translator.complete;

import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.translator.memory.Span;
import bravo.mt.translator.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is kept of one source sentence between keys. Each part is made when it is first needed. */
final class CompletionSession {
    private final Model model;
    private final WordCompleter speller;
    private final String source;
    private final TokenSpacing spacing;
    private @Nullable Translation translation;
    private @Nullable PrefixSearch graph;

    CompletionSession(Model model, WordCompleter speller, String source) {
        this.model = model;
        this.speller = speller;
        this.source = source;
        spacing = new TokenSpacing(model.tokenizers().target());
    }

    /** The model's own translation stands as long as the translator follows it, be it the memory's or the decoder's. */
    synchronized String complete(String prefix) {
        Translation own = translation();
        Optional<String> followed = TypedTextRules.after(prefix, own.text());
        if (followed.isPresent() || own.input().isEmpty()) {
            return TypedTextRules.inStyleOf(prefix, followed.orElse(""));
        }
        Tokenizer tokenizer = model.tokenizers().target();
        TypedPrefix typed = TypedPrefix.of(prefix, tokenizer, spacing);
        PrefixSearch kept = graph();
        List<CompletionHypothesis> starts = kept.search(typed, speller.guesses(typed, own.input()));
        List<String> words = new SuffixSearch(kept.moves(), typed).best(starts).words();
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
                .orElseGet(() -> CompletionAlignment.of(graph().search(new TypedPrefix(words, "", List.of(), spacing), Map.of())
                        .get(0)));
        return links.describe(Span.ofWords(source, own.input()), target, words, graph().moves(), tokenizer);
    }

    private Translation translation() {
        if (translation == null) {
            translation = model.translate(source, 1, false).get(0);
        }
        return translation;
    }

    private PrefixSearch graph() {
        if (graph == null) {
            graph = new PrefixSearch(model.extensibleChart(source), translation().input(), speller);
        }
        return graph;
    }
}
