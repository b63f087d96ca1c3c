package bravo.mt.translator.complete;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Parallel;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.translator.model.Model;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A simulated translator, who has a translation in mind and uses the workbench's keys. Before each key they read the
 * completion. If it ends the translation rightly, they confirm. If its next word is right, they take it, and delete a
 * space that came with it wrongly. Else they type the next letter.
 */
public final class SimulatedTypist {
    /**
     * Accepting a word and deleting the space after it takes two keys, so a word of up to two letters is typed instead.
     */
    private static final int SHORT_WORD = 2;

    /** A line takes a search for each key, and each search grows with the line, so long lines are refused. */
    private static final int MAX_WORDS = 200;

    private static final int MAX_CHARACTERS = 2000;

    /** What Tab takes: a word by Unicode's rules for spaced scripts, which keep "don't" and "3.5" whole, or a mark. */
    private static final Pattern WORD = Pattern.compile(
            "(?:\\w|(?<=\\p{L})['’.](?=\\p{L})|(?<=\\d)[.,;'’](?=\\d))++|\\S", Pattern.UNICODE_CHARACTER_CLASS);

    private final BinaryOperator<String> completer;

    /** Takes the function from a source and a prefix to the rest. */
    SimulatedTypist(BinaryOperator<String> completer) {
        this.completer = completer;
    }

    /**
     * The keystrokes that each line's reference takes with a model's completions. The model learns nothing from them.
     */
    public static List<TypingEffort> simulate(Model model, List<String> sources, List<String> references, int threads) {
        Tokenizer target = model.tokenizers().target();
        for (int line = 0; line < sources.size(); line++) {
            requireShort(line, "source", sources.get(line), model.tokenizers().source());
            requireShort(line, "reference", references.get(line), target);
        }
        SimulatedTypist typist = new SimulatedTypist(new Completions(model)::complete);
        List<TypingEffort> efforts = new ArrayList<>();
        Parallel.stream(
                IntStream.range(0, sources.size()).iterator(),
                threads,
                line -> typist.write(sources.get(line), target.comparable(references.get(line))),
                efforts::add);
        return efforts;
    }

    /** The keystrokes that it takes to write the translation {@code wanted} of a source. */
    TypingEffort write(String source, String wanted) {
        DoubleList milliseconds = new DoubleArrayList();
        int letters = 0;
        int acceptances = 0;
        for (int at = 0; at < wanted.length(); ) {
            String prefix = wanted.substring(0, at);
            long start = System.nanoTime();
            String proposal = prefix + completer.apply(source, prefix);
            milliseconds.add((System.nanoTime() - start) / 1e6);
            if (proposal.equals(wanted)) {
                break;
            }
            int wordEnd = wordEnd(proposal, at);
            int end = wordEnd
                    + (int) proposal.substring(wordEnd)
                            .chars()
                            .takeWhile(TypedTextRules::isSpace)
                            .count();
            if (end > at && wanted.startsWith(proposal.substring(0, end))) {
                acceptances++;
                at = end;
            } else if (wordEnd - at > SHORT_WORD && wanted.startsWith(proposal.substring(0, wordEnd))) {
                acceptances++;
                letters += end - wordEnd;
                at = wordEnd;
            } else {
                letters++;
                at = wanted.offsetByCodePoints(at, 1);
            }
        }
        return new TypingEffort(wanted.codePointCount(0, wanted.length()), letters, acceptances, milliseconds);
    }

    private static void requireShort(int line, String side, String text, Tokenizer tokenizer) {
        int words = tokenizer.tokenize(text).size();
        int characters = text.codePointCount(0, text.length());
        if (words > MAX_WORDS || characters > MAX_CHARACTERS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "line %d of the %s is too long to simulate typing (words and marks: %,d, at most %,d;"
                            + " characters: %,d, at most %,d); split it into sentences, or leave it out",
                    line + 1,
                    side,
                    words,
                    MAX_WORDS,
                    characters,
                    MAX_CHARACTERS));
        }
    }

    private static int wordEnd(String proposal, int typed) {
        return WORD.matcher(proposal)
                .results()
                .mapToInt(word -> word.end())
                .filter(end -> end > typed)
                .findFirst()
                .orElse(proposal.length());
    }
}
