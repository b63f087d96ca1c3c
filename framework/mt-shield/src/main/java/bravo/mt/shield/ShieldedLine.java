package bravo.mt.shield;

import bravo.mt.api.document.Piece;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line as the engines see it: without its tags and leading marks, and with its literals masked. It is one sentence,
 * unless tags such as {@code <br>} divide it.
 */
public final class ShieldedLine {
    /** The marks of a heading, a list item, a quotation or a turn of dialogue. */
    private static final Pattern LEADING_MARKS =
            Pattern.compile("(?:(?:#{1,6}|[-*+•–—]|>+|[0-9]{1,3}[.)]|\\[[ xX]])\\h++){1,8}(?=\\S)");

    private final LineMarkup markup;
    private final TaggedText tagged;
    private final List<Span> spans = new ArrayList<>();
    private final List<MaskedSentence> sentences = new ArrayList<>();

    /** A translation of the line, and where the literals that its document marks stand in it. */
    public record Restored(Translation translation, TargetSentence target) {
        /** A translation that does not tell where the literals stand. */
        public static Restored of(Translation translation) {
            return new Restored(translation, TargetSentence.of(translation.text()));
        }
    }

    /**
     * Takes a line apart.
     *
     * @param finder finds protected text
     * @param tokenized whether the line is cut into words already, as its translation then is
     */
    public ShieldedLine(SourceSentence source, Function<String, List<Span>> finder, boolean tokenized) {
        markup = new LineMarkup(source, finder, tokenized);
        tagged = new TaggedText(markup.passage());
        int from = afterOptions();
        for (int to : tagged.cuts(markup.breaks()).tailSet(from)) {
            addSentence(from, to);
            from = to;
        }
    }

    /** The texts to translate; none if the line is only markup. */
    public List<MaskedSentence> sentences() {
        return sentences;
    }

    /** Whether nothing was taken out of the line. */
    public boolean isPlain() {
        return markup.passage().pieces().size() == 1
                && (spans.isEmpty()
                        || tagged.text().substring(0, spans.get(0).from()).isBlank());
    }

    /**
     * The line's translations, best first. The nth is made of each sentence's nth, or its last.
     *
     * @param translator gives the translations of a sentence, best first
     * @param aligner links the words of a sentence whose translation does not tell its links
     */
    public List<Restored> translate(Function<MaskedSentence, List<Translation>> translator, WordLinker aligner) {
        List<List<Translation>> lists = sentences.stream().map(translator).toList();
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(1))
                .mapToObj(rank -> restore(
                        lists.stream()
                                .map(list -> list.get(Math.min(rank, list.size() - 1)))
                                .toList(),
                        aligner))
                .filter(each -> seen.add(each.target.text()))
                .toList();
    }

    /**
     * What follows a typed prefix in a translation of a line of one sentence.
     *
     * @param completer gives what follows a prefix in a translation of the masked sentence
     */
    public String complete(String prefix, UnaryOperator<String> completer, WordLinker aligner) {
        TypedLine typed = new TypedLine(prefix, markup);
        MaskedSentence sentence = sentences.get(0);
        String lead = tagged.text().substring(0, spans.get(0).from());
        boolean hasLead = typed.plain().stripLeading().startsWith(lead.strip());
        String masked = sentence.mask(
                hasLead
                        ? typed.plain()
                                .stripLeading()
                                .substring(lead.strip().length())
                                .stripLeading()
                        : typed.plain());
        TargetSentence target = sentence.restore(masked + completer.apply(masked));
        Span span = hasLead ? spans.get(0) : new Span(0, spans.get(0).to());
        return typed.rest(tagged.translated(List.of(span), List.of(target), List.of(aligner)));
    }

    /** The line's words as a translation lists them: without tags and leading marks, and each literal as one. */
    public List<String> words(Tokenizer tokenizer) {
        return sentences.stream()
                .flatMap(each -> each.restore(tokenizer.tokenize(each.text())).stream())
                .toList();
    }

    /** The line with spaces in the place of its tags, in which its {@link #words} can be found. */
    public String withBlankTags() {
        return markup.withBlankTags();
    }

    private Restored restore(List<Translation> translations, WordLinker aligner) {
        List<TargetSentence> targets = new ArrayList<>();
        List<Translation> unmasked = new ArrayList<>();
        List<WordLinker> linkers = new ArrayList<>();
        for (int index = 0; index < sentences.size(); index++) {
            TargetSentence target =
                    sentences.get(index).restore(translations.get(index).text());
            Translation translation = sentences.get(index).restore(translations.get(index), target.text());
            targets.add(target);
            unmasked.add(translation);
            linkers.add(Translations.linker(translation, aligner));
        }
        TargetSentence line = markup.write(tagged.translated(spans, targets, linkers));
        return new Restored(Translations.joined(unmasked, line.text()), line);
    }

    /** Where the text starts in a line of a program's help, whose column of options stays first; else 0. */
    private int afterOptions() {
        String text = tagged.text();
        int start = Characters.skip(text, 0, Characters::isSpace);
        Piece options = text.startsWith("-", start)
                ? tagged.literalsIn(new Span(start, start + 1)).get(start)
                : null;
        int end = options == null ? 0 : start + options.text().length();
        return text.startsWith("  ", end) ? end : 0;
    }

    private void addSentence(int from, int to) {
        String text = tagged.text();
        int start = Math.min(to, Characters.skip(text, from, Characters::isSpace));
        int end = to;
        while (end > start && Characters.isSpace(text.charAt(end - 1))) {
            end--;
        }
        Matcher marks = LEADING_MARKS.matcher(text).region(start, end);
        Span span = tagged.withWholeLiterals(new Span(marks.lookingAt() ? marks.end() : start, end), from);
        if (span.length() > 0) {
            spans.add(span);
            sentences.add(new MaskedSentence(
                    span.in(text),
                    tagged.literalsIn(span).entrySet().stream()
                            .map(each ->
                                    new Span(0, each.getValue().text().length()).shifted(each.getKey() - span.from()))
                            .toList()));
        }
    }
}
