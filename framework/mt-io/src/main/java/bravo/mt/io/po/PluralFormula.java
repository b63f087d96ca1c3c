package bravo.mt.io.po;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Parses the formula of a Plural-Forms field: an expression of C in the variable n. */
final class PluralFormula {
    private static final Pattern TOKEN = Pattern.compile("\\d+|[=!<>]=|&&|\\|\\||\\S");

    /** The binary operators, from those that bind least to those that bind most. */
    private static final List<List<String>> PRECEDENCE = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    /** Bounds the depth of recursion. The longest formulas in use have some 150 tokens. */
    private static final int MAX_TOKENS = 400;

    private final List<String> tokens;
    private int next;

    private PluralFormula(String formula) {
        tokens = TOKEN.matcher(formula).results().map(MatchResult::group).toList();
    }

    /** @throws IllegalArgumentException if the text is no formula */
    static LongUnaryOperator parse(String formula) {
        PluralFormula parser = new PluralFormula(formula);
        require(parser.tokens.size() <= MAX_TOKENS);
        LongUnaryOperator whole = parser.conditional();
        require(parser.next == parser.tokens.size());
        return whole;
    }

    private LongUnaryOperator conditional() {
        LongUnaryOperator condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        LongUnaryOperator then = conditional();
        require(accept(":"));
        LongUnaryOperator otherwise = conditional();
        return n -> (condition.applyAsLong(n) != 0 ? then : otherwise).applyAsLong(n);
    }

    private LongUnaryOperator binary(int level) {
        if (level == PRECEDENCE.size()) {
            return operand();
        }
        LongUnaryOperator left = binary(level + 1);
        while (next < tokens.size() && PRECEDENCE.get(level).contains(tokens.get(next))) {
            String operator = tokens.get(next++);
            left = combine(operator, left, binary(level + 1));
        }
        return left;
    }

    private LongUnaryOperator operand() {
        if (accept("n")) {
            return n -> n;
        }
        if (accept("!")) {
            return combine("==", operand(), n -> 0);
        }
        if (accept("(")) {
            LongUnaryOperator inner = conditional();
            require(accept(")"));
            return inner;
        }
        require(next < tokens.size());
        long number = Long.parseLong(tokens.get(next++));
        return n -> number;
    }

    private static LongUnaryOperator combine(String operator, LongUnaryOperator left, LongUnaryOperator right) {
        return switch (operator) {
            case "||" -> n -> left.applyAsLong(n) != 0 || right.applyAsLong(n) != 0 ? 1 : 0;
            case "&&" -> n -> left.applyAsLong(n) != 0 && right.applyAsLong(n) != 0 ? 1 : 0;
            case "+" -> n -> left.applyAsLong(n) + right.applyAsLong(n);
            case "-" -> n -> left.applyAsLong(n) - right.applyAsLong(n);
            case "*" -> n -> left.applyAsLong(n) * right.applyAsLong(n);
            case "/" -> n -> Long.divideUnsigned(left.applyAsLong(n), right.applyAsLong(n));
            case "%" -> n -> Long.remainderUnsigned(left.applyAsLong(n), right.applyAsLong(n));
            default -> n -> holds(operator, Long.compareUnsigned(left.applyAsLong(n), right.applyAsLong(n))) ? 1 : 0;
        };
    }

    private static boolean holds(String comparison, int order) {
        return comparison.equals("!=") ? order != 0 : comparison.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    private boolean accept(String token) {
        boolean found = next < tokens.size() && tokens.get(next).equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("no plural formula");
        }
    }
}
