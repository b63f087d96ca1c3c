package bravo.mt.shield.span;

/** Two words that translate each other, by their places in a sentence and in its translation. */
public record SpanLink(Span source, Span target) {}
