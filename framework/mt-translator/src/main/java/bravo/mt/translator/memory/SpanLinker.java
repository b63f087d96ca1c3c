package bravo.mt.translator.memory;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Example;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Word-aligns a sentence and its translation with a model's aligner, and gives the links as character spans. */
public final class SpanLinker {
    /** Longer sentences take the aligner too long, and are linked along the diagonal. */
    private static final int MAX_WORDS = 200;

    private final ExampleFactory examples;

    SpanLinker(ExampleFactory examples) {
        this.examples = examples;
    }

    public List<SpanLink> link(String source, String target) throws IOException {
        List<String> from = examples.sourceWords(source);
        List<String> to = examples.target().tokenize(ExampleFactory.normalized(target));
        if (from.isEmpty() || to.isEmpty()) {
            return List.of();
        }
        List<Link> links = new ArrayList<>();
        if (Math.max(from.size(), to.size()) > MAX_WORDS) {
            IntStream.range(0, to.size())
                    .forEach(at -> links.add(new Link((int) ((long) at * from.size() / to.size()), at)));
        } else {
            links.addAll(examples.links(new Example(source, target, from, to, List.of())));
            linkIdenticalWords(from, to, links);
        }
        List<Span> sources = Span.ofWords(source, from);
        List<Span> targets = Span.ofWords(target, to);
        return links.stream()
                .map(link -> new SpanLink(sources.get(link.source()), targets.get(link.target())))
                .filter(pair -> pair.source().to() > pair.source().from()
                        && pair.target().to() > pair.target().from())
                .toList();
    }

    /** A name or a number that each side has once is its own translation, though the aligner may never have seen it. */
    private static void linkIdenticalWords(List<String> from, List<String> to, List<Link> links) {
        for (String word : from) {
            Link identical = new Link(from.indexOf(word), to.indexOf(word));
            boolean distinctive = word.length() > 3 || !word.chars().allMatch(Character::isLetter);
            if (distinctive
                    && identical.target() >= 0
                    && identical.equals(new Link(from.lastIndexOf(word), to.lastIndexOf(word)))) {
                links.removeIf(link -> link.source() == identical.source() || link.target() == identical.target());
                links.add(identical);
            }
        }
    }
}
