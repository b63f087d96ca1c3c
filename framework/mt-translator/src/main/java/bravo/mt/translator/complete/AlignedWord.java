package bravo.mt.translator.complete;

import bravo.mt.shield.span.Span;
import java.util.List;

/**
 * A word of a translation, and where it comes from.
 *
 * @param target where it stands in the translation
 * @param sources where the words that it translates stand in the source, from left to right; perhaps nowhere
 * @param alternatives other raw text for those source words, best first
 */
public record AlignedWord(Span target, List<Span> sources, List<String> alternatives) {}
