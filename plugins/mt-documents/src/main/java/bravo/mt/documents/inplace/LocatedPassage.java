package bravo.mt.documents.inplace;

import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import java.util.function.BiFunction;

/**
 * A passage that stands at the characters {@code [from, to)} of a file.
 *
 * @param writer gives a translation in the file's syntax, to replace those characters
 */
public record LocatedPassage(
        Passage passage, int from, int to, BiFunction<PassageTranslation, TextEdits, String> writer) {}
