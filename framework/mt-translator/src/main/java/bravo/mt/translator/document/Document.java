package bravo.mt.translator.document;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.Layout;
import bravo.mt.documents.Passage;
import bravo.mt.documents.Rendering;
import bravo.mt.documents.Stretch;
import bravo.mt.documents.WordLinker;
import bravo.mt.io.LanguageCodes;
import bravo.mt.text.token.SentenceSplitter;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as sentences of plain text, which can be written again with their translations. Safe for many threads. */
public final class Document {
    private final DocumentFormat format;
    private final Layout layout;
    private final LanguagePair languages;
    private final WordLinker linker;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Shield> shields = new ArrayList<>();
    private final BitSet forReview = new BitSet();
    private final Map<Passage, Division> divisions = new HashMap<>();

    /**
     * A sentence to translate. A message that the file has a translation of is one segment, however long.
     *
     * @param existing the translation that the file has
     * @param paragraph the same number for the sentences of one paragraph, cell or message
     */
    public record Segment(String source, @Nullable String existing, int paragraph) {}

    /**
     * A segment's translation.
     *
     * @param text plain text; if it is blank, the segment is left as the file has it
     * @param confirmed whether a person has confirmed it, so that it is not marked for review
     */
    public record Target(String text, boolean confirmed) {}

    /** A passage's sentences, and the index of the first one's segment. */
    private record Division(int first, List<Stretch> sentences) {}

    Document(DocumentFormat format, Layout layout, LanguagePair languages, WordLinker linker) {
        this.format = format;
        this.layout = layout;
        this.languages = languages;
        this.linker = linker;
        SentenceSplitter splitter = new SentenceSplitter(languages.source());
        int paragraph = 0;
        for (Passage passage : layout.passages()) {
            List<Stretch> sentences = passage.sentences(splitter);
            divisions.put(passage, new Division(segments.size(), sentences));
            String existing = passage.existing();
            for (Stretch sentence : sentences) {
                String source = sentence.in(passage.text());
                forReview.set(segments.size(), passage.needsReview());
                segments.add(new Segment(composed(source), existing == null ? null : existing.strip(), paragraph));
                shields.add(new Shield(source, passage.literals(sentence)));
            }
            paragraph += sentences.isEmpty() ? 0 : 1;
        }
    }

    public DocumentFormat format() {
        return format;
    }

    /** In reading order. */
    public List<Segment> segments() {
        return Collections.unmodifiableList(segments);
    }

    /** Whether the file marks the translation that it has of a segment for review. */
    public boolean needsReview(int segment) {
        return forReview.get(segment);
    }

    /** The code and placeholders in a segment, which its translation must keep, from left to right. */
    public List<String> literals(int segment) {
        Shield shield = shields.get(segment);
        return shield.literals().stream()
                .map(each -> composed(each.in(shield.sentence())))
                .toList();
    }

    /** Where the languages that the file names are not the model's; a line each. */
    public List<String> warnings() {
        LanguagePair declared = layout.declared();
        return Stream.concat(
                        mismatch("from", declared.source(), languages.source()).stream(),
                        mismatch("into", declared.target(), languages.target()).stream())
                .toList();
    }

    /** The file with a translation for each segment. Inline tags go around the words that translate theirs. */
    public byte[] write(List<Target> targets) {
        if (targets.size() != segments.size()) {
            throw new BadInputException("the document has " + segments.size() + " segments, but " + targets.size()
                    + " translations were given; give one for each");
        }
        return layout.write(passage -> render(passage, targets));
    }

    Shield shield(int segment) {
        return shields.get(segment);
    }

    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private Rendering render(Passage passage, List<Target> targets) {
        Division division = Objects.requireNonNull(divisions.get(passage));
        List<String> texts = new ArrayList<>();
        boolean changed = false;
        boolean confirmed = !division.sentences().isEmpty();
        for (Stretch sentence : division.sentences()) {
            int index = division.first() + texts.size();
            String text = targets.get(index).text().strip();
            changed |= !text.isEmpty() && !text.equals(segments.get(index).existing());
            confirmed &= !text.isEmpty() && targets.get(index).confirmed();
            texts.add(text.isEmpty() ? sentence.in(passage.text()) : text);
        }
        return new Rendering(changed ? passage.translated(division.sentences(), texts, linker) : List.of(), confirmed);
    }

    private static Optional<String> mismatch(String direction, String declared, String ours) {
        return declared.matches("[\\w-]{2,20}")
                        && !declared.equals(LanguagePair.UNKNOWN)
                        && LanguageCodes.closeness(ours, declared) == 0
                ? Optional.of("the file is to be translated " + direction + " " + declared
                        + ", but the model translates " + direction + " " + ours)
                : Optional.empty();
    }
}
