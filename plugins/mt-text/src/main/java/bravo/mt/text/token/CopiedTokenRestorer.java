package bravo.mt.text.token;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Restores the input's spelling and spacing of the tokens that a translation copied: names, numbers, tags and the like.
 */
final class CopiedTokenRestorer {
    private static final Pattern NUMBER_MARKS = Pattern.compile("[.,␣]");
    private static final int MAX_CANDIDATES = 8;

    private final List<Token> input;
    private final Truecaser truecaser;

    /** Where each word, in lower case, stands in the input and has not yet been matched. */
    private final Map<String, Deque<Integer>> places = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    CopiedTokenRestorer(List<Token> input, Truecaser truecaser) {
        this.input = input;
        this.truecaser = truecaser;
        for (int i = 0; i < input.size(); i++) {
            Token token = input.get(i);
            places.computeIfAbsent(placeKey(token), word -> new ArrayDeque<>()).add(i);
            if (token.type() == TokenType.WORD) {
                spellings.put(truecaser.lower(token.word()), token.text());
                // The input is cut by the output language's rules, which may leave a clitic on a name.
                int apostrophe = token.word().lastIndexOf(Token.APOSTROPHE);
                if (apostrophe > 0) {
                    String host = token.word().substring(0, apostrophe);
                    spellings.putIfAbsent(truecaser.lower(host), host);
                }
            }
        }
    }

    List<Token> restore(List<Token> output) {
        List<Token> restored = new ArrayList<>(output.size());
        CopiedTokenSpacing spacing = new CopiedTokenSpacing(input, this::isCopied);
        int previous = -1;
        for (int i = 0; i < output.size(); i++) {
            Token token = output.get(i);
            String key = truecaser.lower(token.word());
            int place = takePlace(output, i, previous);
            String text = token.text();
            if (token.type() == TokenType.WORD && !truecaser.knows(key) && key.equals(token.word())) {
                text = spellings.getOrDefault(key, text);
            } else if (place >= 0 && input.get(place).word().equals(token.word()) && isCopied(token)) {
                text = input.get(place).text();
            }
            String gap =
                    restored.isEmpty() ? "" : spacing.gap(previous, place, restored.get(restored.size() - 1), token);
            restored.add(token.withText(text).withGap(gap));
            previous = place;
        }
        return restored;
    }

    /** A number is the same whatever its decimal and thousands marks. */
    private String placeKey(Token token) {
        String word = truecaser.lower(token.word());
        return token.type() == TokenType.NUMBER ? NUMBER_MARKS.matcher(word).replaceAll("") : word;
    }

    /** An output token's index in the input, or -1. Of the next few, it prefers one with the same neighbour. */
    private int takePlace(List<Token> output, int index, int previous) {
        Deque<Integer> free = places.get(placeKey(output.get(index)));
        if (free == null || free.isEmpty()) {
            return -1;
        }
        String next = index + 1 < output.size() ? placeKey(output.get(index + 1)) : "";
        Integer place = free.size() == 1
                ? free.element()
                : free.stream()
                        .limit(MAX_CANDIDATES)
                        .filter(each -> (previous >= 0 && each == previous + 1)
                                || (each + 1 < input.size()
                                        && placeKey(input.get(each + 1)).equals(next)))
                        .findFirst()
                        .orElse(free.element());
        free.removeFirstOccurrence(place);
        return place;
    }

    private boolean isCopied(Token token) {
        return token.type().isVerbatim()
                || token.type() == TokenType.UNSPACED
                || (token.type() == TokenType.WORD && !truecaser.knows(token.word()));
    }
}
