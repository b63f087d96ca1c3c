package bravo.mt.shield;

import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Verbatim;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A sentence whose literals are replaced by the masks {0}, {1} and so on, which every tokenizer keeps whole. Each mask
 * occurs once, so its place in a translation is its literal's place.
 */
public final class MaskedSentence {
    private static final Pattern MASK = Pattern.compile("\\{[0-9]+}");

    /** What joins two literals into one word, as in {@code %s/%s} and {@code %d:%d}. */
    private static final Pattern JOINT = Pattern.compile("[-+*/\\\\:.,_=@#|~x×]{0,3}");

    /** A consonant that ends a literal, as in {@code Widget}s and figure {@code 3}b. A vowel may be a word. */
    private static final Pattern ENDING = Pattern.compile("[b-df-hj-np-tv-xz](?![\\p{L}\\p{M}'’])");

    private final String sentence;
    private final List<Span> literals;
    private final String text;

    /** What each mask stands for, from left to right. */
    private final Map<String, Span> hidden = new LinkedHashMap<>();

    /** Takes the literals from left to right. */
    public MaskedSentence(String sentence, List<Span> literals) {
        this.sentence = sentence;
        this.literals = literals;
        Set<String> taken = masksIn(sentence);
        StringBuilder masked = new StringBuilder();
        int done = 0;
        int number = 0;
        for (Span span : joined()) {
            while (taken.contains("{" + number + "}")) {
                number++;
            }
            String mask = "{" + number++ + "}";
            hidden.put(mask, span);
            masked.append(sentence, done, span.from())
                    .append(touchesWord(span.from() - 1) ? " " : "")
                    .append(mask)
                    .append(touchesWord(span.to()) ? " " : "");
            done = span.to();
        }
        text = masked + sentence.substring(done);
    }

    /** The sentence with its masks. */
    public String text() {
        return text;
    }

    /** The text that a word stands for, if it is a mask; else null. */
    public @Nullable String literalOf(String word) {
        Span span = hidden.get(word);
        return span == null ? null : span.in(sentence);
    }

    /** A translation that a person wrote, with masks for the literals that it has. */
    public String mask(String translation) {
        String masked = translation;
        List<String> longestFirst = hidden.keySet().stream()
                .sorted(Comparator.comparingInt(
                        mask -> -Objects.requireNonNull(hidden.get(mask)).length()))
                .toList();
        for (String mask : longestFirst) {
            masked = Pattern.compile(Objects.requireNonNull(literalOf(mask)), Pattern.LITERAL)
                    .matcher(masked)
                    .replaceFirst(mask);
        }
        return masked;
    }

    /** A translation of {@link #text} with each literal once. One whose mask is missing is added at the end. */
    public TargetSentence restore(String translation) {
        Set<String> kept = masksIn(translation);
        return unmask(hidden.keySet().stream()
                .filter(mask -> !kept.contains(mask))
                .map(mask -> " " + mask)
                .collect(Collectors.joining("", translation, "")));
    }

    /** The same translation with the literals in its input and its parts, each as one word, and with another text. */
    Translation restore(Translation translation, String restoredText) {
        List<Translation.Part> parts = translation.parts().stream()
                .map(part -> new Translation.Part(
                        part.engine(),
                        part.positions(),
                        restore(part.words()),
                        part.links(),
                        part.score(),
                        part.note(),
                        part.factors(),
                        part.alternatives().stream()
                                .map(other -> new Translation.Alternative(restore(other.words()), other.difference()))
                                .toList()))
                .toList();
        return new Translation(
                restoredText,
                translation.score(),
                translation.features(),
                restore(translation.input()),
                parts,
                translation.closing());
    }

    /** Some words, with each mask replaced by its literal as one word. */
    List<String> restore(List<String> words) {
        return words.stream()
                .map(word -> hidden.containsKey(word)
                        ? Objects.requireNonNull(literalOf(word)).replaceAll("\\s", "" + Verbatim.INNER_SPACE)
                        : word)
                .toList();
    }

    /** Replaces the masks. A literal that touched a word in the source touches the word on that side again. */
    private TargetSentence unmask(String translation) {
        StringBuilder restored = new StringBuilder();
        Map<String, Span> left = new HashMap<>(hidden);
        NavigableMap<Integer, Integer> shifts = new TreeMap<>();
        int done = 0;
        for (Matcher mask = MASK.matcher(translation); mask.find(); ) {
            Span span = left.remove(mask.group());
            if (span != null) {
                boolean joinsLeft = touchesWord(span.from() - 1) && isSpaceBeside(translation, mask.start() - 1, -1);
                restored.append(translation, done, mask.start() - (joinsLeft ? 1 : 0));
                shifts.put(span.from(), restored.length() - span.from());
                restored.append(span.in(sentence));
                done = mask.end() + (touchesWord(span.to()) && isSpaceBeside(translation, mask.end(), 1) ? 1 : 0);
            }
        }
        return new TargetSentence(
                restored + translation.substring(done),
                literals.stream()
                        .map(literal -> literal.from()
                                + Objects.requireNonNull(shifts.floorEntry(literal.from()))
                                        .getValue())
                        .toList());
    }

    /** Whether there is a space at an index, with a word one step beyond it. */
    private static boolean isSpaceBeside(String text, int index, int step) {
        return Characters.isInWord(Characters.at(text, index + step)) && text.charAt(index) == ' ';
    }

    private boolean touchesWord(int index) {
        return Characters.isInWord(Characters.at(sentence, index));
    }

    /** The spans to mask: the literals, with their endings, and as one where they make one word. */
    private List<Span> joined() {
        List<Span> spans = new ArrayList<>();
        for (Span literal : literals) {
            int last = spans.size() - 1;
            int from = literal.from();
            if (last >= 0
                    && JOINT.matcher(sentence)
                            .region(Math.min(from, spans.get(last).to()), from)
                            .matches()) {
                from = spans.remove(last).from();
            }
            boolean hasEnding = ENDING.matcher(sentence)
                    .region(literal.to(), sentence.length())
                    .lookingAt();
            spans.add(new Span(from, literal.to() + (hasEnding ? 1 : 0)));
        }
        return spans;
    }

    private static Set<String> masksIn(String text) {
        return MASK.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
