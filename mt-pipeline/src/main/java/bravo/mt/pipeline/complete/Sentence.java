package bravo.mt.pipeline.complete;

import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.pipeline.memory.Span;
import bravo.mt.pipeline.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is kept of one source sentence between keys. Each part is made when it is first needed. */
final class Sentence {
    private final Model model;
    private final Speller speller;
    private final String source;
    private final Spacing spacing;
    private @Nullable Translation translation;
    private @Nullable Graph graph;

    Sentence(Model model, Speller speller, String source) {
        this.model = model;
        this.speller = speller;
        this.source = source;
        spacing = new Spacing(model.tokenizers().target());
    }

    /** The model's own translation stands as long as the translator follows it, be it the memory's or the decoder's. */
    synchronized String complete(String prefix) {
        Translation own = translation();
        Optional<String> followed = Typing.after(prefix, own.text());
        if (followed.isPresent() || own.input().isEmpty()) {
            return Typing.inStyleOf(prefix, followed.orElse(""));
        }
        Tokenizer tokenizer = model.tokenizers().target();
        Typed typed = Typed.of(prefix, tokenizer, spacing);
        Graph kept = graph();
        List<Hypothesis> starts = kept.follow(typed, speller.guesses(typed, own.input()));
        List<String> words = new RestSearch(kept.moves(), typed).best(starts).words();
        String text = tokenizer.detokenize(words, source);
        String head = tokenizer.detokenize(
                words.subList(0, Math.min(words.size(), typed.head().size())), source);
        return Typing.inStyleOf(prefix, Typing.beyond(head + typed.tail(), text));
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
        WordLinks links = WordLinks.of(own, words)
                .orElseGet(() -> WordLinks.of(graph().follow(new Typed(words, "", List.of(), spacing), Map.of())
                        .get(0)));
        return links.describe(Span.ofWords(source, own.input()), target, words, graph().moves(), tokenizer);
    }

    private Translation translation() {
        if (translation == null) {
            translation = model.translate(source, 1, false).get(0);
        }
        return translation;
    }

    private Graph graph() {
        if (graph == null) {
            graph = new Graph(model.charts(source), translation().input(), speller);
        }
        return graph;
    }
}
