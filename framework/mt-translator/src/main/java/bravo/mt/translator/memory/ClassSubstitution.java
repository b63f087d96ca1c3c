package bravo.mt.translator.memory;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Verbatim;
import bravo.mt.shield.span.Span;
import bravo.mt.text.token.Ordinals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Adapts an example to an input that differs from its source only in members of word classes, such as numbers and
 * months: replaces their translations in the target, and leaves the rest as written.
 */
final class ClassSubstitution {
    private final Memory memory;
    private final String language;
    private final Example example;
    private final UnaryOperator<String> numbers;
    private final List<Span> spans;
    private final BitSet claimed = new BitSet();
    private final List<Edit> edits = new ArrayList<>();

    /** The target words {@code [from, to)}, which spell a form of a class member, and what takes their place. */
    private record Edit(int from, int to, String text) {}

    private ClassSubstitution(Memory memory, String language, Example example, UnaryOperator<String> numbers) {
        this.numbers = numbers;
        this.language = language;
        this.memory = memory;
        this.example = example;
        spans = Span.ofWords(example.target(), example.targetWords());
    }

    /** The adapted target; empty if the translation of a word that differs is not found in the example's target. */
    static Optional<String> of(
            Memory memory, String language, Example example, List<String> input, UnaryOperator<String> numbers) {
        List<String> source = example.sourceWords();
        ClassSubstitution substitution = new ClassSubstitution(memory, language, example, numbers);
        Set<String> changed = new HashSet<>();
        for (int at = 0; at < input.size(); at++) {
            if (!source.get(at).equalsIgnoreCase(input.get(at))) {
                changed.add(source.get(at));
            }
        }
        // If a word occurs twice and only one occurrence changes, the other claims its own translation too.
        for (int at = 0; at < input.size(); at++) {
            if (changed.contains(source.get(at)) && !substitution.replace(at, input.get(at))) {
                return Optional.empty();
            }
        }
        return Optional.of(substitution.text());
    }

    static String capitalized(String text) {
        int second = text.offsetByCodePoints(0, 1);
        return text.substring(0, second).toUpperCase(Locale.ROOT) + text.substring(second);
    }

    private boolean replace(int position, String word) {
        String old = example.sourceWords().get(position);
        return replace(position, word, memory.counterparts(old), memory.counterparts(numbers.apply(word)))
                || replace(position, word, ordinal(old), ordinal(word));
    }

    /** A number's ordinal form, since a cardinal may be translated by one, as in "le 3 mai" and "May 3rd". */
    private List<List<String>> ordinal(String word) {
        return Ordinals.of(word, language).map(List::of).stream().toList();
    }

    private boolean replace(int position, String word, List<List<String>> oldForms, List<List<String>> newForms) {
        String old = example.sourceWords().get(position);
        Edit best = null;
        int highest = -1;
        for (int form = 0; form < oldForms.size() && !newForms.isEmpty(); form++) {
            List<String> words = oldForms.get(form);
            // If both words have equally many translations, those at the same index are of one kind, such as digits.
            String fresh = spelled(newForms.get(newForms.size() == oldForms.size() ? form : 0));
            for (int from = 0; from + words.size() <= spans.size(); from++) {
                int rank = standsAt(from, words) ? 2 * words.size() + (isLinked(position, from) ? 1 : 0) : -1;
                if (rank > highest) {
                    highest = rank;
                    String written = written(from, from + words.size()).in(example.target());
                    String text = old.equalsIgnoreCase(word) ? written : inCaseOf(written, spelled(words), fresh);
                    best = new Edit(from, from + words.size(), text);
                }
            }
        }
        if (best != null) {
            claimed.set(best.from, best.to);
            edits.add(best);
        }
        return best != null;
    }

    private boolean standsAt(int from, List<String> words) {
        return !words.isEmpty()
                && IntStream.range(from, from + words.size())
                        .allMatch(at -> !claimed.get(at)
                                && spans.get(at).to() > spans.get(at).from()
                                && example.targetWords().get(at).equalsIgnoreCase(words.get(at - from)));
    }

    private boolean isLinked(int source, int target) {
        return example.links().contains(new Link(source, target));
    }

    private Span written(int from, int to) {
        return new Span(spans.get(from).from(), spans.get(to - 1).to());
    }

    private static String spelled(List<String> words) {
        return String.join(" ", words).replace(Verbatim.INNER_SPACE, ' ');
    }

    /** A new form, with its case changed as the old one's was. */
    private static String inCaseOf(String written, String listed, String fresh) {
        if (written.equals(listed)) {
            return fresh;
        }
        if (written.equals(written.toLowerCase(Locale.ROOT))) {
            return fresh.toLowerCase(Locale.ROOT);
        }
        return written.equals(written.toUpperCase(Locale.ROOT)) ? fresh.toUpperCase(Locale.ROOT) : capitalized(fresh);
    }

    private String text() {
        StringBuilder text = new StringBuilder(example.target());
        edits.sort(Comparator.comparingInt(Edit::from).reversed());
        for (Edit edit : edits) {
            Span span = written(edit.from, edit.to);
            text.replace(span.from(), span.to(), edit.text);
        }
        return text.toString();
    }
}
