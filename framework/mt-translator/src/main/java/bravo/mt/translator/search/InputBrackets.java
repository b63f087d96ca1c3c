package bravo.mt.translator.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Option;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The brackets and quotation marks of an input: how they pair, and how the translation writes each. It allows only
 * options that keep them, whatever the training pairs did.
 */
final class InputBrackets {
    private static final int MAX_DEPTH = 20;

    /** In a pattern of marks, stands for one or more words. */
    private static final String WORDS = "w";

    private static final Pattern ENDING = Pattern.compile("\\(\\p{Ll}{1,2}\\)");

    private final List<String> input;
    private final LanguageModel model;

    /** The target's mark for each position that has one. */
    private final Map<Integer, String> marks = new HashMap<>();

    /** The positions after an opening mark, up to its closing mark and with it. */
    private final BitSet enclosed = new BitSet();

    InputBrackets(List<String> input, LanguageModel model) {
        this.input = input;
        this.model = model;
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < input.size(); at++) {
            String word = input.get(at);
            Bracket kind = Bracket.of(word);
            if (kind != null && !close(kind, at, open)) {
                if (kind.opens(word)) {
                    open.push(at);
                }
                // Without a partner, a single quote may be an apostrophe.
                if (kind != Bracket.SINGLE_QUOTE) {
                    marks.put(at, kind.opens(word) ? opener(kind, word) : closer(kind, kind.openerOf(word)));
                }
            }
            if (open.size() > MAX_DEPTH) {
                open.removeLast();
            }
        }
    }

    /** The target's mark for a position; null if it has none. */
    @Nullable
    String markAt(int position) {
        return marks.get(position);
    }

    /** Whether a position is after an opening mark, and not after its closing mark. */
    boolean isEnclosed(int position) {
        return enclosed.get(position);
    }

    /** Whether a position opens the optional ending of the word before it, as in "file(s)". */
    boolean opensEnding(int position) {
        return position > 0
                && position + 2 < input.size()
                && !marks.containsKey(position - 1)
                && ENDING.matcher(String.join("", input.subList(position, position + 3)))
                        .matches();
    }

    boolean hasPairs() {
        return !enclosed.isEmpty();
    }

    /**
     * Whether an option writes the marks that it covers, with words between the same ones, and no others. Where the
     * input has no marks, an option may add a whole pair. Its piece starts at {@code offset} in the input.
     */
    boolean allows(Option option, int offset) {
        if (marks.isEmpty()) {
            return isBalanced(option.words());
        }
        int[] positions = option.positions();
        List<String> expected = new ArrayList<>();
        boolean covers = false;
        for (int position : positions) {
            covers |= marks.containsKey(offset + position);
            expected.add(marks.getOrDefault(offset + position, input.get(offset + position)));
        }
        if (positions.length > 0 && !isContiguous(positions)) {
            for (int at = positions[0]; at <= positions[positions.length - 1]; at++) {
                if (marks.containsKey(offset + at)) {
                    return false;
                }
            }
        }
        if (covers) {
            boolean single = expected.contains("'");
            return pattern(expected, single).equals(pattern(option.words(), single))
                    && staysOnItsSide(option, expected, single);
        }
        boolean emptiesPair = option.words().isEmpty()
                && positions.length > 0
                && marks.containsKey(offset + positions[0] - 1)
                && marks.containsKey(offset + positions[positions.length - 1] + 1);
        return !emptiesPair && option.words().stream().noneMatch(word -> isMark(word, false));
    }

    /** Pairs a mark with the nearest open one that it closes, if there is one. */
    private boolean close(Bracket kind, int at, Deque<Integer> open) {
        String word = input.get(at);
        for (int start : open) {
            String first = input.get(start);
            if (Bracket.of(first) == kind && (kind.closerOf(first).equals(word) || !kind.opens(word))) {
                open.removeIf(inner -> inner >= start);
                // Single quotes become double ones where the target prefers those, but not inside other quotes.
                boolean doubled = kind == Bracket.SINGLE_QUOTE
                        && open.stream().noneMatch(outer -> Bracket.of(input.get(outer)) == Bracket.QUOTE)
                        && !opener(Bracket.QUOTE, first).equals(first);
                Bracket written = doubled ? Bracket.QUOTE : kind;
                marks.put(start, opener(written, first));
                marks.put(at, closer(written, first));
                enclosed.set(start + 1, at + 1);
                return true;
            }
        }
        return false;
    }

    /** Of the source's opening mark and the usual ones of its kind, the commonest in the target language. */
    private String opener(Bracket kind, String own) {
        String best = own;
        for (String other : kind.usualOpeners()) {
            best = logProbability(other) > logProbability(best) ? other : best;
        }
        return best;
    }

    private String closer(Bracket kind, String ownOpener) {
        return kind.closerOf(opener(kind, ownOpener));
    }

    private double logProbability(String word) {
        int id = model.vocabulary().id(word);
        int[] state = new int[model.stateSize()];
        model.startAnywhere(state, 0);
        return id == Vocabulary.UNKNOWN ? Double.NEGATIVE_INFINITY : model.advance(state, 0, id);
    }

    private static boolean isContiguous(int[] positions) {
        return positions[positions.length - 1] - positions[0] == positions.length - 1;
    }

    private static boolean isMark(String word, boolean singleQuotes) {
        Bracket kind = Bracket.of(word);
        return kind != null && (singleQuotes || !word.equals("'"));
    }

    /** The marks among some words, and where words stand between them. Punctuation may change sides. */
    private static String pattern(List<String> words, boolean singleQuotes) {
        StringBuilder pattern = new StringBuilder();
        for (String word : words) {
            if (isMark(word, singleQuotes)) {
                pattern.append(word);
            } else if (hasLetters(word) && !pattern.toString().endsWith(WORDS)) {
                pattern.append(WORDS);
            }
        }
        return pattern.toString();
    }

    /** Whether each output word that has links has one to a word on its own side of every mark. */
    private static boolean staysOnItsSide(Option option, List<String> source, boolean singleQuotes) {
        BitSet crossing = new BitSet();
        BitSet staying = new BitSet();
        option.links().forEach(link -> {
            boolean stays = marksBefore(source, link.source(), singleQuotes)
                    == marksBefore(option.words(), link.target(), singleQuotes);
            (stays || !hasLetters(option.words().get(link.target())) ? staying : crossing).set(link.target());
        });
        crossing.andNot(staying);
        return crossing.isEmpty();
    }

    private static long marksBefore(List<String> words, int index, boolean singleQuotes) {
        return words.stream()
                .limit(index)
                .filter(word -> isMark(word, singleQuotes))
                .count();
    }

    private static boolean hasLetters(String word) {
        return word.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    private static boolean isBalanced(List<String> words) {
        String awaited = null;
        for (String word : words) {
            Bracket kind = Bracket.of(word);
            if (word.equals(awaited)) {
                awaited = null;
            } else if (kind != null && kind != Bracket.SINGLE_QUOTE) {
                if (awaited != null || !kind.opens(word)) {
                    return false;
                }
                awaited = kind.closerOf(word);
            }
        }
        return awaited == null;
    }
}
