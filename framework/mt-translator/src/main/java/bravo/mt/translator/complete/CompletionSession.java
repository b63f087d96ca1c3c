package bravo.mt.translator.complete;

import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.shield.MaskedSentence;
import bravo.mt.shield.ShieldedLine;
import bravo.mt.shield.SourceSentence;
import bravo.mt.shield.span.Span;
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

    /** The source without its markup; null if it has none, or if tags divide it, which are then words of the search. */
    private final @Nullable ShieldedLine shielded;

    /** The text whose translations are searched, and its words. */
    private final String searched;

    private final List<String> input;
    private @Nullable Translation translation;
    private @Nullable PrefixSearch prefixSearch;

    CompletionSession(Model model, WordCompleter completer, String source) {
        this.model = model;
        this.completer = completer;
        this.source = source;
        spacing = new TokenSpacing(model.tokenizers().target());
        ShieldedLine line = model.shield(SourceSentence.of(source));
        shielded = line.isPlain() || line.sentences().size() != 1 ? null : line;
        searched = shielded == null ? source : line.sentences().get(0).text();
        input = model.tokenizers().source().tokenize(searched);
    }

    /** The text to put after a prefix. No search is needed while the prefix agrees with the model's own translation. */
    synchronized String complete(String prefix) {
        Translation own = translation();
        Optional<String> followed = TypedTextRules.after(prefix, own.text());
        if (followed.isPresent() || own.input().isEmpty()) {
            return TypedTextRules.inStyleOf(prefix, followed.orElse(""));
        }
        return shielded == null ? search(prefix) : shielded.complete(prefix, this::search, model::link);
    }

    private String search(String prefix) {
        Tokenizer tokenizer = model.tokenizers().target();
        TypedPrefix typed = TypedPrefix.of(prefix, tokenizer, spacing);
        PrefixSearch search = prefixSearch();
        List<CompletionHypothesis> starts = search.search(typed, completer.guesses(typed, input));
        List<String> words =
                new SuffixSearch(search.options(), typed).best(starts).words();
        String text = tokenizer.detokenize(words, searched);
        String head = tokenizer.detokenize(
                words.subList(0, Math.min(words.size(), typed.head().size())), searched);
        return TypedTextRules.inStyleOf(prefix, TypedTextRules.beyond(head + typed.tail(), text));
    }

    synchronized List<AlignedWord> align(String target) {
        Tokenizer tokenizer = model.tokenizers().target();
        Translation own = translation();
        if (own.input().isEmpty()) {
            return Span.ofWords(target, tokenizer.tokenize(target)).stream()
                    .map(span -> new AlignedWord(span, List.of(), List.of()))
                    .toList();
        }
        if (shielded == null) {
            List<String> words = tokenizer.tokenize(target);
            return links(input, words, words)
                    .describe(
                            Span.ofWords(source, input),
                            target,
                            words,
                            prefixSearch().options(),
                            tokenizer,
                            word -> false);
        }
        MaskedSentence sentence = shielded.sentences().get(0);
        ShieldedLine typed = model.shield(SourceSentence.of(target));
        List<String> words = typed.words(tokenizer);
        List<String> sourceWords = shielded.words(model.tokenizers().source());
        return links(sourceWords, words, words.stream().map(sentence::mask).toList())
                .describe(
                        Span.ofWords(shielded.withBlankTags(), sourceWords),
                        typed.withBlankTags(),
                        words,
                        prefixSearch().options(),
                        tokenizer,
                        word -> sentence.literalOf(word) != null);
    }

    /** The links of the model's own translation if it has these words, or else of a search for the masked ones. */
    private CompletionAlignment links(List<String> sourceWords, List<String> words, List<String> masked) {
        return CompletionAlignment.of(translation(), words)
                .filter(links -> translation().input().equals(sourceWords))
                .orElseGet(() -> CompletionAlignment.of(prefixSearch()
                        .search(new TypedPrefix(masked, "", List.of(), spacing), Map.of())
                        .get(0)));
    }

    private Translation translation() {
        if (translation == null) {
            translation = model.translate(source, 1, false).get(0);
        }
        return translation;
    }

    private PrefixSearch prefixSearch() {
        if (prefixSearch == null) {
            prefixSearch = new PrefixSearch(model.extensibleChart(searched), input, completer);
        }
        return prefixSearch;
    }
}
