package bravo.mt.shield.quantity;

import bravo.mt.api.search.Option;
import bravo.mt.api.text.Verbatim;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which options, and which orders of them, keep the numbers, units and symbols of one input. */
public final class InputConstraints {
    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}+");
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\d[\\d.,␣-]*\\d(?![\\d:/])");
    private static final Pattern ORDINAL_ENDING = Pattern.compile("[-.]?\\p{L}{0,4}");

    private final QuantityRules rules;
    private final List<String> input;
    private final UnitConstraints units;
    private final List<SymbolKind> kinds;

    /** The input with its numbers as the output writes them. */
    private final List<String> copies;

    /** The positions whose copies must be in the output. */
    private final BitSet copied = new BitSet();

    /** Those of them that hold the symbol of a unit or currency. */
    private final BitSet unitSymbols = new BitSet();

    private final BitSet ties = new BitSet();
    private final BitSet walls = new BitSet();

    InputConstraints(QuantityRules rules, List<String> input, IntPredicate inGlossary) {
        this.rules = rules;
        this.input = input;
        units = new UnitConstraints(rules.source().notation(), rules.target(), input);
        kinds = input.stream().map(rules::kindOf).toList();
        copies = new ArrayList<>(input);
        if (rules.isRawText()) {
            if (hasDigits(input)) {
                markQuantities();
            }
            IntStream.range(0, input.size())
                    .filter(at -> !copied.get(at) && !inGlossary.test(at))
                    .forEach(this::markSymbol);
        }
    }

    private void markQuantities() {
        int[] starts = new int[input.size()];
        Arrays.setAll(
                starts, at -> at == 0 ? 0 : starts[at - 1] + input.get(at - 1).length() + 1);
        String text = String.join(" ", input);
        int previous = -1;
        for (Quantity quantity : rules.source().findInWords(text)) {
            int first = Arrays.binarySearch(starts, quantity.from());
            int last = -Arrays.binarySearch(starts, quantity.to()) - 2;
            // It may be a part of a word, as in "4x4", or end before an abbreviation's full stop, as in "5 mm."
            if (first >= 0 && List.of("", ".").contains(input.get(last).substring(quantity.to() - starts[last]))) {
                boolean measured =
                        !quantity.sign().isEmpty() || !quantity.units().isEmpty();
                for (int at = first; at <= last; at++) {
                    boolean unit = starts[at] >= quantity.unitFrom();
                    ties.set(at, at > first);
                    copied.set(at, !(unit && quantity.spelledUnit()));
                    unitSymbols.set(at, unit || isCurrency(input.get(at)));
                    copies.set(at, converted(input.get(at), measured));
                }
                if (previous >= 0
                        && first == previous + 2
                        && rules.source().notation().symbols().rangeWords().contains(input.get(first - 1))) {
                    ties.set(first - 1, first + 1);
                }
                if (previous >= 0 && first == previous + 1) {
                    // The groups of a telephone number, or a date and its time.
                    ties.set(first);
                }
                previous = last;
            }
        }
    }

    private String converted(String word, boolean measured) {
        Matcher number = LEADING_NUMBER.matcher(word);
        return number.lookingAt() ? rules.convert(number.group(), measured) + word.substring(number.end()) : word;
    }

    private void markSymbol(int at) {
        SymbolKind kind = kinds.get(at);
        copied.set(at, kind.isCopied() || Verbatim.is(input.get(at)));
        if (kind == SymbolKind.SUFFIX && at > 0) {
            ties.set(at);
        } else if (kind == SymbolKind.SEPARATOR) {
            walls.set(at, at + 2);
        }
    }

    /** Whether a position is translated right after the one before it. */
    public boolean isTied(int position) {
        return ties.get(position);
    }

    /** Whether all positions before this one are translated before it. */
    public boolean isWall(int position) {
        return walls.get(position);
    }

    /** A word of the input as the output copies it: a number with the target's marks. */
    public String copyOf(String word) {
        return input.contains(word) ? copies.get(input.indexOf(word)) : word;
    }

    /** The output of a position for which no option is allowed. */
    public String fallback(int position) {
        return copied.get(position)
                ? copies.get(position)
                : units.name(position).orElse(input.get(position));
    }

    /**
     * Whether an option keeps what it covers, and invents no number.
     *
     * @param fromAddedPair whether it was learned from the user, who may spell a unit's symbol out
     */
    public boolean allows(Option option, boolean fromAddedPair) {
        int[] positions = option.positions();
        List<String> words = option.words();
        if (units.changesUnit(positions, words)) {
            return false;
        }
        return !rules.isRawText()
                || !(units.dropsUnit(option)
                        || turnsSymbolIntoWord(positions, words)
                        || inventsNumber(positions, words)
                        || (!copied.isEmpty() && losesCopy(positions, words, fromAddedPair)));
    }

    /** Whether a whole translation has no other unit than the input, and no number that should have been converted. */
    public boolean allowsWhole(List<String> words) {
        int[] all = IntStream.range(0, input.size()).toArray();
        return !units.changesUnit(all, words)
                && IntStream.of(all).noneMatch(at -> !copies.contains(input.get(at)) && words.contains(input.get(at)));
    }

    private boolean turnsSymbolIntoWord(int[] positions, List<String> words) {
        for (int at : positions) {
            if (kinds.get(at) == SymbolKind.FREE || kinds.get(at) == SymbolKind.VERBATIM || unitSymbols.get(at)) {
                return false;
            }
        }
        return positions.length > 0
                && words.stream().anyMatch(word -> word.codePoints().anyMatch(Character::isLetterOrDigit));
    }

    /** Whether the words have digits, or a sign before them, that the positions lack. */
    private boolean inventsNumber(int[] positions, List<String> words) {
        if (!hasDigits(words)) {
            return false;
        }
        List<String> given = IntStream.of(positions).mapToObj(copies::get).toList();
        List<String> unused = new ArrayList<>();
        given.forEach(word -> unused.addAll(digitRuns(word)));
        for (int index = 0; index < words.size(); index++) {
            String before = index == 0 ? "" : words.get(index - 1);
            if (startsWithDigit(words.get(index))
                    && (!digitRuns(words.get(index)).stream().allMatch(unused::remove)
                            || (List.of("-", "−", "+").contains(before) && !given.contains(before)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether some run of tied, copied positions is not among the words, or not next to the rest of its quantity. */
    private boolean losesCopy(int[] positions, List<String> words, boolean freeUnits) {
        BitSet used = new BitSet();
        for (int index = 0; index < positions.length; index++) {
            int from = positions[index];
            if (!isCopied(from, freeUnits)) {
                continue;
            }
            int to = from + 1;
            while (index + 1 < positions.length
                    && positions[index + 1] == to
                    && ties.get(to)
                    && isCopied(to, freeUnits)) {
                index++;
                to++;
            }
            int length = to - from;
            int last = words.size() - length;
            int latest = from == positions[0] && ties.get(from) ? Math.min(0, last) : last;
            int earliest = index == positions.length - 1 && ties.get(to) ? Math.max(0, last) : 0;
            int found = find(from, length, words, earliest, latest, used);
            if (found < 0) {
                return true;
            }
            used.set(found, found + length);
        }
        return false;
    }

    private boolean isCopied(int position, boolean freeUnits) {
        return copied.get(position) && !(freeUnits && unitSymbols.get(position));
    }

    /** The first unused index, within bounds, at which the words copy some positions; -1 if there is none. */
    private int find(int from, int length, List<String> words, int earliest, int latest, BitSet used) {
        // A currency's symbol may go to the number's other side.
        boolean price = length == 2 && (isCurrency(input.get(from)) || isCurrency(input.get(from + 1)));
        for (int index = earliest; index <= latest; index++) {
            int start = index;
            boolean inOrder = IntStream.range(0, length).allMatch(i -> isCopy(words.get(start + i), from + i));
            boolean swapped = price && isCopy(words.get(start), from + 1) && isCopy(words.get(start + 1), from);
            if (!used.get(start) && (inOrder || swapped)) {
                return start;
            }
        }
        return -1;
    }

    /** A copy may have another width, or be the ordinal of a number that stands alone: "le 3 mai" is "May 3rd". */
    private boolean isCopy(String word, int position) {
        String copy = copies.get(position);
        boolean ordinal = startsWithDigit(copy)
                && !ties.get(position)
                && !ties.get(position + 1)
                && word.startsWith(copy)
                && ORDINAL_ENDING.matcher(word.substring(copy.length())).matches();
        return ordinal
                || (kinds.get(position) == SymbolKind.SUFFIX
                        ? word.equals(copy)
                        : narrow(word).equals(narrow(copy)))
                || units.isAbbreviation(word, position);
    }

    private static List<String> digitRuns(String word) {
        return DIGITS.matcher(narrow(word)).results().map(MatchResult::group).toList();
    }

    private static String narrow(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC);
    }

    private static boolean hasDigits(List<String> words) {
        for (String word : words) {
            if (startsWithDigit(word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithDigit(String word) {
        return !word.isEmpty() && Character.isDigit(word.charAt(0));
    }

    private static boolean isCurrency(String word) {
        return word.length() == 1 && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL;
    }
}
