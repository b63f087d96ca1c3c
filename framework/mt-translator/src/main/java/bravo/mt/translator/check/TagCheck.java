package bravo.mt.translator.check;

import bravo.mt.api.document.Piece;
import bravo.mt.shield.InlineTag;
import bravo.mt.shield.TagScanner;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks that a translation has the tags of its source, and that their pairs are still nested and not empty. */
final class TagCheck {
    /** A tag in a line. Of those that are paired, the opening and the closing one have the same name. */
    record Tag(Span span, String text, Piece.Kind kind, String name) {
        boolean closes() {
            return kind == Piece.Kind.CLOSE;
        }
    }

    private TagCheck() {}

    /** The tags of a line from left to right, less those that start inside another. */
    static List<Tag> find(String line) {
        List<InlineTag> all = new ArrayList<>(TagScanner.scan(line));
        all.sort(Comparator.comparingInt(tag -> tag.span().from()));
        List<Tag> tags = new ArrayList<>();
        int done = 0;
        for (InlineTag tag : all) {
            if (tag.span().from() >= done) {
                tags.add(new Tag(tag.span(), tag.span().in(line), tag.kind(), tag.name()));
                done = tag.span().to();
            }
        }
        return tags;
    }

    static List<Finding> findings(CheckedText source, CheckedText translation) {
        boolean once = source.hasBranches();
        Differences<String> unpaired =
                Differences.between(texts(source, once), texts(translation, once), Function.identity());
        List<Finding> findings = new Differences<>(
                        notIn(translation, unpaired.missing()), notIn(source, unpaired.added()))
                .findings(Finding.Kind.TAG, Function.identity());
        if (!findings.isEmpty()) {
            return findings;
        }
        Set<String> ofSource = new HashSet<>(faults(source));
        return faults(translation).stream()
                .distinct()
                .filter(fault -> !ofSource.contains(fault))
                .map(fault -> new Finding(Finding.Kind.TAG, fault))
                .toList();
    }

    /** Markdown's marks are not recognized next to a letter, where they stand in a script without spaces. */
    private static List<String> notIn(CheckedText text, List<String> tags) {
        return tags.stream()
                .distinct()
                .filter(tag -> tag.startsWith("<") || !text.prose().contains(tag))
                .toList();
    }

    private static List<String> texts(CheckedText text, boolean once) {
        return (once
                        ? text.tags().stream().map(Tag::text).distinct()
                        : text.tags().stream().map(Tag::text))
                .toList();
    }

    /** The closing tags that do not close the innermost open tag, and the pairs with nothing in them. */
    private static List<String> faults(CheckedText text) {
        Set<String> closed =
                text.tags().stream().filter(Tag::closes).map(Tag::name).collect(Collectors.toSet());
        List<String> faults = new ArrayList<>();
        Deque<Tag> open = new ArrayDeque<>();
        for (Tag tag : text.tags()) {
            if (!tag.closes()) {
                if (tag.kind() == Piece.Kind.OPEN && closed.contains(tag.name())) {
                    open.push(tag);
                }
            } else if (open.isEmpty() || !open.element().name().equals(tag.name())) {
                faults.add("the tag '" + tag.text() + "' is out of order");
            } else {
                Tag opening = open.pop();
                if (Characters.skip(text.prose(), opening.span().to(), Characters::isSpace)
                        == tag.span().from()) {
                    faults.add("the tag '" + opening.text() + "' encloses nothing");
                }
            }
        }
        return faults;
    }
}
