package bravo.mt.documents;

import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** A passage's translation, in which each character knows the stretch of the source that it comes from. */
final class Origins {
    private final Passage passage;
    private final StringBuilder text = new StringBuilder();

    /** A word that has no link comes from its whole sentence. */
    private final List<Stretch> origins = new ArrayList<>();

    /** The places of the source whose places in the translation are certain: all but those inside a sentence. */
    private final NavigableMap<Integer, Integer> certain = new TreeMap<>();

    private final NavigableMap<Integer, Piece> frozen = new TreeMap<>();
    private final NavigableSet<Integer> tagEdges = new TreeSet<>();

    Origins(Passage passage, List<Stretch> sentences, List<String> translations, WordLinker linker) {
        this.passage = passage;
        addEdges(passage.inlines());
        int done = 0;
        for (int index = 0; index < sentences.size(); index++) {
            Stretch sentence = sentences.get(index);
            if (!sentence.in(passage.text()).equals(translations.get(index))) {
                copy(new Stretch(done, sentence.from()));
                translate(sentence, translations.get(index), linker);
                done = sentence.to();
            }
        }
        copy(new Stretch(done, passage.text().length()));
    }

    String text() {
        return text.toString();
    }

    Stretch of(int index) {
        return origins.get(index);
    }

    /** The frozen pieces, by their places in the translation. */
    NavigableMap<Integer, Piece> frozen() {
        return frozen;
    }

    /** The part of the translation outside which nothing comes from a stretch of the source. */
    Stretch window(Stretch source) {
        return new Stretch(
                Objects.requireNonNull(certain.floorEntry(source.from())).getValue(),
                Objects.requireNonNull(certain.ceilingEntry(source.to())).getValue());
    }

    private void addEdges(List<Inline> inlines) {
        for (Inline inline : inlines) {
            tagEdges.add(inline.stretch().from());
            tagEdges.add(inline.stretch().to());
            addEdges(inline.children());
        }
    }

    private void copy(Stretch gap) {
        int shift = text.length() - gap.from();
        passage.literalsIn(gap).forEach((from, piece) -> {
            if (piece.kind() == Piece.Kind.FROZEN) {
                frozen.put(from + shift, piece);
            }
        });
        for (int at = gap.from(); at < gap.to(); at++) {
            certain.put(at, at + shift);
            origins.add(new Stretch(at, at + 1));
        }
        certain.put(gap.to(), gap.to() + shift);
        text.append(gap.in(passage.text()));
    }

    private void translate(Stretch sentence, String translation, WordLinker linker) {
        int start = text.length();
        text.append(translation);
        origins.addAll(Collections.nCopies(translation.length(), sentence));
        if (!tagEdges.subSet(sentence.from(), false, sentence.to(), false).isEmpty()) {
            // Of a word's several sources the longest counts, being the likeliest to carry its meaning.
            linker.link(sentence.in(passage.text()), translation).stream()
                    .sorted(Comparator.comparingInt(pair -> pair.source().length()))
                    .forEach(pair -> link(
                            pair.source().shifted(sentence.from()),
                            pair.target().shifted(start)));
        }
        passage.literalsIn(sentence).entrySet().stream()
                .filter(each -> each.getValue().kind() == Piece.Kind.FROZEN)
                .sorted(Comparator.comparingInt(each -> -each.getValue().text().length()))
                .forEach(each -> freeze(each.getKey(), each.getValue(), start));
    }

    /** Words of one length go letter by letter, which keeps the raised ending of 1er in 1st. */
    private void link(Stretch source, Stretch target) {
        boolean byLetter = source.length() == target.length()
                && passage.text().charAt(source.from()) == text.charAt(target.from())
                && target.length() == text.codePointCount(target.from(), target.to());
        for (int at = 0; at < target.length(); at++) {
            int origin = source.from() + (byLetter ? at : source.length() / 2);
            origins.set(target.from() + at, new Stretch(origin, origin + 1));
        }
    }

    /** Finds a frozen piece's text in the last sentence. If the translation has left it out, it goes at the end. */
    private void freeze(int from, Piece piece, int start) {
        String literal = piece.text();
        Stretch origin = new Stretch(from, from + literal.length());
        int at = text.indexOf(literal, start);
        while (at >= 0 && !isFree(new Stretch(at, at + literal.length()))) {
            at = text.indexOf(literal, at + 1);
        }
        if (at < 0) {
            at = text.length() + 1;
            text.append(' ').append(literal);
            origins.addAll(Collections.nCopies(literal.length() + 1, origin));
        }
        Collections.fill(origins.subList(at, at + literal.length()), origin);
        frozen.put(at, piece);
    }

    private boolean isFree(Stretch place) {
        Map.Entry<Integer, Piece> before = frozen.lowerEntry(place.to());
        return (before == null || before.getKey() + before.getValue().text().length() <= place.from())
                && !cutsWord(place.from())
                && !cutsWord(place.to());
    }

    private boolean cutsWord(int at) {
        return at > 0
                && at < text.length()
                && Characters.isInWord(text.charAt(at - 1))
                && Characters.isInWord(text.charAt(at));
    }
}
