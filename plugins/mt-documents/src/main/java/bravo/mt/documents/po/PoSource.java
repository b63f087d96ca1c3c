package bravo.mt.documents.po;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Piece;
import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Accelerator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;

/** A msgid or msgid_plural, cut into pieces for translation: without its accelerator, and with its placeholders. */
final class PoSource {
    /** Shows where the accelerator's word went in a translation. No message can hold this character. */
    private static final String KEY_WORD = "\0";

    private final String text;
    private final List<Placeholders> formats;
    private final Optional<Accelerator> accelerator;

    /** @param formats one for each of the entry's format flags */
    PoSource(String text, List<Placeholders> formats, Predicate<String> isWord) {
        this.text = text;
        this.formats = formats;
        accelerator = Accelerator.in(text, isWord);
    }

    String text() {
        return text;
    }

    List<Piece> pieces() {
        String label = accelerator.map(Accelerator::label).orElse(text);
        BitSet inTags = inTags(label);
        List<MatchResult> placeholders = formats.stream()
                .flatMap(format -> format.in(label).stream())
                .filter(each -> !inTags.get(each.start()))
                .sorted(Comparator.comparingInt(MatchResult::start))
                .toList();
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (MatchResult placeholder : placeholders) {
            if (placeholder.start() >= done) {
                addText(label, done, placeholder.start(), pieces);
                pieces.add(Piece.placeholder(placeholder.group()));
                done = placeholder.end();
            }
        }
        addText(label, done, label.length(), pieces);
        return pieces;
    }

    /** A translation of the pieces as a msgstr has it: with the accelerator, and with its format's escapes. */
    String written(String translation, String language) {
        String plain = translation.replace(KEY_WORD, "");
        String written = accelerator
                .filter(any -> translation.contains(KEY_WORD))
                .map(key -> key.putInto(plain, translation.indexOf(KEY_WORD), language))
                .orElse(plain);
        for (Placeholders format : formats) {
            written = format.escape(text, written);
        }
        return written;
    }

    private void addText(String label, int from, int to, List<Piece> pieces) {
        int word = accelerator.map(Accelerator::wordStart).orElse(-1);
        boolean hasKey = from <= word && word < to;
        if (hasKey) {
            pieces.add(unescaped(label.substring(from, word)));
            pieces.add(Piece.standalone(Markup.of(KEY_WORD)));
        }
        pieces.add(unescaped(label.substring(hasKey ? word : from, to)));
    }

    private Piece unescaped(String words) {
        String plain = words;
        for (Placeholders format : formats) {
            plain = format.unescape(plain);
        }
        return Piece.text(plain);
    }

    /** The characters of tags. A placeholder in an attribute is not cut out of its tag, but moves with it. */
    private static BitSet inTags(String text) {
        BitSet inside = new BitSet();
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            inside.set(at, Verbatim.end(text, at));
        }
        return inside;
    }
}
