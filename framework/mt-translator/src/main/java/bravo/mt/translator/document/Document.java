package bravo.mt.translator.document;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.io.LanguageCodes;
import bravo.mt.shield.MaskedSentence;
import bravo.mt.shield.SentencePart;
import bravo.mt.shield.SourceSentence;
import bravo.mt.shield.TaggedText;
import bravo.mt.shield.TargetSentence;
import bravo.mt.shield.WordLinker;
import bravo.mt.shield.span.Span;
import bravo.mt.text.token.SentenceSplitter;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as sentences of plain text, which can be written again with their translations. Safe for many threads. */
public final class Document {
    private final DocumentFormat format;
    private final ParsedDocument parsed;
    private final LanguagePair languages;
    private final WordLinker linker;
    private final List<Segment> segments = new ArrayList<>();
    private final List<SourceSentence> sources = new ArrayList<>();
    private final BitSet forReview = new BitSet();
    private final Map<Passage, PassageSegments> byPassage = new HashMap<>();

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
    private record PassageSegments(TaggedText text, int first, List<Span> sentences) {}

    /** Reads a file in a format. The linker tells where tags go in a translation. */
    public Document(DocumentFormat format, InputFile file, LanguagePair languages, WordLinker linker)
            throws IOException {
        this.format = format;
        parsed = format.read(new FileInput(file, languages));
        this.languages = languages;
        this.linker = linker;
        SentenceSplitter splitter = new SentenceSplitter(languages.source());
        int paragraph = 0;
        for (Passage passage : parsed.passages()) {
            TaggedText tagged = new TaggedText(passage);
            List<Span> sentences = tagged.sentences(splitter);
            byPassage.put(passage, new PassageSegments(tagged, segments.size(), sentences));
            String existing = passage.existingTranslation();
            for (Span sentence : sentences) {
                String source = sentence.in(passage.text());
                forReview.set(segments.size(), passage.needsReview());
                segments.add(new Segment(composed(source), existing == null ? null : existing.strip(), paragraph));
                sources.add(tagged.source(sentence));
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
        SourceSentence sentence = sources.get(segment);
        return sentence.literals().stream()
                .filter(each -> !each.isFootnote())
                .map(each -> composed(each.span().in(sentence.text())))
                .toList();
    }

    /** A warning for each language that the file declares and that is not the model's, and those of its format. */
    public List<String> warnings() {
        LanguagePair declared = parsed.declaredLanguages();
        return Stream.of(
                        mismatch("from", declared.source(), languages.source()).stream(),
                        mismatch("into", declared.target(), languages.target()).stream(),
                        parsed.warnings().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** The file with a translation for each segment. Inline tags go around the words that translate theirs. */
    public byte[] write(List<Target> targets) {
        if (targets.size() != segments.size()) {
            throw new BadInputException("the document has " + segments.size() + " segments, but " + targets.size()
                    + " translations were given; give one for each");
        }
        return write(targets, Map.of());
    }

    /** The same with a model's translations of some sentences, which tell where their literals stand. */
    byte[] write(List<Target> targets, Map<SourceSentence, TargetSentence> translated) {
        return parsed.write(passage -> translationOf(passage, targets, translated));
    }

    /** One segment put through a translator, which does not see its code and placeholders. */
    public String translate(int segment, UnaryOperator<String> translator) {
        SourceSentence source = sources.get(segment);
        MaskedSentence masked = new MaskedSentence(
                source.text(),
                source.literals().stream().map(SourceSentence.Literal::span).toList());
        return masked.restore(translator.apply(masked.text())).text();
    }

    SourceSentence source(int segment) {
        return sources.get(segment);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private PassageTranslation translationOf(
            Passage passage, List<Target> targets, Map<SourceSentence, TargetSentence> translated) {
        PassageSegments passageSegments = Objects.requireNonNull(
                byPassage.get(passage), "a format must write the same Passage objects that it lists");
        List<TargetSentence> texts = new ArrayList<>();
        boolean changed = false;
        boolean confirmed = !passageSegments.sentences().isEmpty();
        for (Span sentence : passageSegments.sentences()) {
            int index = passageSegments.first() + texts.size();
            String text = targets.get(index).text().strip();
            changed |= !text.isEmpty() && !text.equals(segments.get(index).existing());
            confirmed &= !text.isEmpty() && targets.get(index).confirmed();
            texts.add(
                    text.isEmpty()
                            ? TargetSentence.of(sentence.in(passage.text()))
                            : translated.getOrDefault(sources.get(index), TargetSentence.of(text)));
        }
        return new PassageTranslation(changed ? withTags(passageSegments, texts) : List.of(), confirmed);
    }

    private List<Piece> withTags(PassageSegments passage, List<TargetSentence> texts) {
        List<SentencePart> parts = new ArrayList<>();
        for (int index = 0; index < texts.size(); index++) {
            parts.addAll(new SentencePart(passage.sentences().get(index), texts.get(index)).branches(passage.text()));
        }
        return passage.text()
                .translated(
                        parts.stream().map(SentencePart::span).toList(),
                        parts.stream().map(SentencePart::target).toList(),
                        Collections.nCopies(parts.size(), linker));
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
