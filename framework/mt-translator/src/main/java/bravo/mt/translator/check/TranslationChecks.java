package bravo.mt.translator.check;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.translator.document.Document;
import bravo.mt.translator.model.Model;
import bravo.mt.words.Language;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a translation with its source: numbers, tags, placeholders, glossary terms and untranslated words. It needs
 * only the two texts, so it serves for a person's translation too. Safe for many threads.
 */
public final class TranslationChecks {
    private final ProtectedText protectedText;
    private final Function<String, List<GlossaryMatch>> glossary;
    private final NumberCheck numbers;
    private final TermCheck terms;
    private final UntranslatedWordCheck words;

    TranslationChecks(
            LanguagePair languages,
            ProtectedText protectedText,
            Function<String, List<GlossaryMatch>> glossary,
            @Nullable TrainingWords training) {
        this.protectedText = protectedText;
        this.glossary = glossary;
        Language target = new Language(languages.target());
        numbers = new NumberCheck(languages);
        terms = new TermCheck(target);
        words = new UntranslatedWordCheck(new Language(languages.source()), target, training);
    }

    /** With a model's languages, glossaries, protected patterns and training text. */
    public static TranslationChecks of(Model model) {
        TrainingWords training = new TrainingWords(
                model.languageModel().vocabulary(),
                model.memory().withoutAddedPairs().store());
        return new TranslationChecks(model.languages(), model.protectedText(), model::glossaryMatches, training);
    }

    /** The findings for a line; none if it passes. */
    public List<Finding> check(String source, String translation) {
        return check(source, translation, List.of());
    }

    /** The same for a sentence of a document, with its {@linkplain Document#literals literals}. */
    public List<Finding> check(String source, String translation, List<String> literals) {
        return check(source, translation, literals, List.of());
    }

    /** The findings for a segment's target or, if that is blank, for the translation that the file has. */
    public List<Finding> check(Document document, int index, Document.Target target) {
        Document.Segment segment = document.segments().get(index);
        String text = target.text().isBlank() ? Objects.requireNonNullElse(segment.existing(), "") : target.text();
        return text.isBlank() ? List.of() : check(segment.source(), text, document.literals(index));
    }

    /** A word that a reference has is not counted as untranslated. */
    List<Finding> check(String source, String translation, List<String> literals, List<String> references) {
        CheckedText from = CheckedText.of(source, protectedText, literals);
        CheckedText to = CheckedText.of(translation, protectedText, literals);
        List<GlossaryMatch> matches = glossary.apply(from.untaggedProse());
        List<String> accepted = Stream.concat(matches.stream().map(GlossaryMatch::target), references.stream())
                .toList();
        return Stream.of(
                        numbers.findings(from, to),
                        TagCheck.findings(from, to),
                        placeholders(from, to),
                        terms.findings(matches, to),
                        words.findings(from, to, accepted, !references.isEmpty()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Finding> placeholders(CheckedText source, CheckedText translation) {
        Function<CheckedText, List<String>> counted = text ->
                source.hasBranches() ? text.placeholders().stream().distinct().toList() : text.placeholders();
        // To reorder printf's arguments, a translator numbers them.
        return Differences.between(counted.apply(source), counted.apply(translation), Function.identity())
                .withoutMatches((one, other) -> one.equals(other.replaceFirst("^%\\d+\\$", "%")))
                .findings(Finding.Kind.PLACEHOLDER, Function.identity());
    }
}
