package bravo.mt.glossary.aligned;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.words.WordRoles;
import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One language of a corpus as a single array of word ids, with an index of each word's positions and its role. Id 0
 * stands before and after every sentence.
 */
final class IndexedText {
    /** Stands for a gap in a pattern of word ids. */
    static final int GAP = -1;

    /** The most words that a gap holds. */
    static final int WIDEST_GAP = 3;

    private static final int SAMPLE_WORDS = 100_000;
    private static final Set<Role> INTRODUCING = Set.of(Role.ARTICLE, Role.PREPOSITION, Role.FREQUENT);

    private final Vocabulary vocabulary;
    private final int[] words;
    private final int[] starts;
    private final Role[] roles;
    private final int genitive;

    /** The positions of each word, ascending. */
    private final int[][] positions;

    private final Map<IntList, Integer> counts = new HashMap<>();

    IndexedText(Text text) {
        vocabulary = text.vocabulary();
        words = new int[Math.toIntExact(text.tokens() + text.size() + 1)];
        starts = new int[text.size() + 1];
        starts[0] = 1;
        for (int sentence = 0; sentence < text.size(); sentence++) {
            System.arraycopy(text.sentence(sentence), 0, words, starts[sentence], text.length(sentence));
            starts[sentence + 1] = starts[sentence] + text.length(sentence) + 1;
        }
        WordRoles known = new WordRoles(Arrays.stream(words)
                .filter(word -> word != 0)
                .limit(SAMPLE_WORDS)
                .mapToObj(vocabulary::word)
                .toList());
        roles = new Role[vocabulary.size()];
        Arrays.setAll(roles, word -> word == 0 ? Role.SYMBOL : known.of(vocabulary.word(word)));
        int[] left = text.frequencies();
        positions = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int at = words.length - 1; at >= 0; at--) {
            if (words[at] != 0) {
                positions[words[at]][--left[words[at]]] = at;
            }
        }
        genitive = IntStream.range(0, roles.length)
                .filter(word -> roles[word] == Role.PREPOSITION)
                .reduce((one, other) -> positions[one].length >= positions[other].length ? one : other)
                .orElse(GAP);
    }

    int size() {
        return words.length;
    }

    /** The word at a position; 0 outside the text. */
    int word(int at) {
        return at < 0 || at >= words.length ? 0 : words[at];
    }

    IntList words(int first, int last) {
        return new IntArrayList(words, first, last - first + 1);
    }

    Role role(int word) {
        return roles[word];
    }

    Role roleAt(int at) {
        return roles[word(at)];
    }

    String spelling(int word) {
        return vocabulary.word(word);
    }

    /** Whether a content word is a lone letter of an alphabet, or has a digit: what is left of a word that was cut. */
    boolean isWordFragment(int word) {
        String spelling = spelling(word);
        return roles[word] == Role.CONTENT
                && ((spelling.length() == 1 && Character.isLowerCase(spelling.charAt(0)))
                        || spelling.chars().anyMatch(Character::isDigit));
    }

    /** Whether a word is the text's commonest preposition, which mostly just joins two nouns. */
    boolean isGenitive(int word) {
        return word == genitive;
    }

    /** The share of a word's occurrences that have a content word one step away: -1 is before, and 1 after. */
    double contentNeighbourShare(int word, int step) {
        return share(word, at -> roleAt(at + step) == Role.CONTENT);
    }

    /** The share of a word's occurrences that follow an article or a preposition, or what may be one. */
    double introducedShare(int word) {
        return share(word, at -> INTRODUCING.contains(roleAt(at - 1)));
    }

    int frequency(int word) {
        return positions[word].length;
    }

    int start(int sentence) {
        return starts[sentence];
    }

    int sentenceAt(int at) {
        int found = Arrays.binarySearch(starts, at);
        return found >= 0 ? found : -found - 2;
    }

    /** How often a pattern stands in the text. */
    int count(IntList pattern) {
        return counts.computeIfAbsent(pattern, this::search);
    }

    Locution locution(IntList pattern) {
        List<List<String>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (int word : pattern.toIntArray()) {
            if (word == GAP) {
                runs.add(new ArrayList<>());
            } else {
                runs.get(runs.size() - 1).add(vocabulary.word(word));
            }
        }
        return new Locution(runs);
    }

    private double share(int word, IntPredicate test) {
        return Arrays.stream(positions[word]).filter(test).count() / (double) frequency(word);
    }

    private int search(IntList pattern) {
        int rarest = 0;
        for (int i = 1; i < pattern.size(); i++) {
            if (pattern.getInt(i) != GAP && frequency(pattern.getInt(i)) < frequency(pattern.getInt(rarest))) {
                rarest = i;
            }
        }
        int count = 0;
        for (int at : positions[pattern.getInt(rarest)]) {
            count += matches(pattern, rarest, at, -1) && matches(pattern, rarest, at, 1) ? 1 : 0;
        }
        return count;
    }

    /** Whether the pattern, from an index to one of its ends, stands from a position on. */
    private boolean matches(IntList pattern, int index, int at, int step) {
        if (index < 0 || index == pattern.size()) {
            return true;
        }
        if (pattern.getInt(index) != GAP) {
            return word(at) == pattern.getInt(index) && matches(pattern, index + step, at + step, step);
        }
        for (int width = 1; width <= WIDEST_GAP && word(at + (width - 1) * step) != 0; width++) {
            if (matches(pattern, index + step, at + width * step, step)) {
                return true;
            }
        }
        return false;
    }
}
